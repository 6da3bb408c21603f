/** The pieces that status lines and headings are made of. */
import { clipStart, stringWidth } from "../../../src/text/width";
import { optionsOf, type Vue } from "../state";

/** Puts the file's name between two parts of a line, shortened from the left if all of it does not fit. */
export function withFileName({ document }: Vue, before: string, after: string, width: number): string {
  const name = document.path ?? "(no name)";
  const room = Math.max(1, width - before.length - after.length);
  return before + (stringWidth(name) <= room ? name : "<" + clipStart(name, room - 1)) + after;
}

/** The names of those flags that are on, with a blank between them. */
export function flagWords(flags: Readonly<Record<string, boolean | undefined>>): string {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(" ");
}

export function padded(number: number, digits: number): string {
  return String(number).padStart(digits, "0");
}

/** The column counter, and the letters of entry mode and character insert mode. */
export function cornerFlags(editor: Vue): string {
  const { columnCounter, entry, charInsert } = optionsOf(editor);
  const counter = columnCounter ? editor.view.column : "";
  return `${counter} ${flagWords({ I: entry, Q: charInsert })}`.trim();
}
