import pico from "../../personalities/pico";
import { edit, launch, type LaunchOptions } from "../support/launch";

const STATUS = 21;

export const start = (options: LaunchOptions = {}) => launch(pico, options);
export const open = (text: string, args: string[] = [], options: LaunchOptions = {}) =>
  edit(pico, text, { ...options, args });

/** Opens a text and types keys. */
export async function typed(text: string, keys: string, args: string[] = [], options: LaunchOptions = {}) {
  return (await open(text, args, options)).keys(keys);
}

export const status = (editor) => editor.rows[STATUS].trim();
export const menu = (editor) => editor.rows.slice(STATUS + 1);
export const numbered = (count: number) => Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join("");

/** The characters of a row that are not in the style of plain text. */
export function highlighted(editor, row: number) {
  const { grid } = editor.display;
  return [...editor.rows[row]].filter((_, column) => grid.styleAt(row, column) !== 0).join("");
}
