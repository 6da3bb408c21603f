/** The Macro Tools: a grid of named command lines, which can be kept in files. */
import { Refusal } from "../../../../src/editor/errors";
import { extensionOf } from "../../../../src/editor/paths";
import type { Commands } from "../../../../src/editor/personality";
import { askPath, confirmReplacing } from "../files/files";
import { askText, type Buttons } from "../prompts/dialogues";
import { type Choice, type List, ORDERING_BUTTONS, reorder, workOnList } from "../prompts/lists";
import { ownFolder, readNamedLines, writeStore } from "../settings/stores";
import type { NamedLine, WinState, XedWin } from "../state";

const GRID_ROWS = 30;
const LONGEST_NAME = 20;
const LINES_SET_AT_ONCE = 10;
const EMPTY_ROW: NamedLine = { name: "", line: "" };

const BUTTONS: Buttons = {
  g: "Get command line",
  n: "Name",
  ...ORDERING_BUTTONS,
  e: "Get all",
  t: "Set all",
  "-": "Line before",
  "+": "Line after",
  l: "Load",
  s: "Save",
  a: "Save as",
};

async function askMacroFile(editor: XedWin, title: string): Promise<string> {
  const path = await askPath(editor, title, editor.state.settings.macroFolder || ownFolder(editor.host));
  return extensionOf(path) === "" ? `${path}.xed` : path;
}

async function load(editor: XedWin): Promise<void> {
  const path = await askMacroFile(editor, "Load Macros");
  editor.state.macros = readNamedLines(editor.host, path);
  editor.state.macroFile = path;
}

async function save(editor: XedWin, asksName: boolean): Promise<void> {
  const { state } = editor;
  const path = asksName ? await askMacroFile(editor, "Save Macros") : state.macroFile;
  if (path !== state.macroFile) await confirmReplacing(editor, path);
  const lastUsed = state.macros.findLastIndex(({ name, line }) => name !== "" || line !== "");
  writeStore(editor.host, path, { lines: state.macros.slice(0, lastUsed + 1) });
  state.macroFile = path;
  state.information = "saved";
}

async function rename(editor: XedWin, index: number): Promise<void> {
  const { macros } = editor.state;
  const name = await askText(editor, "Macro Tools", "Name:", macros[index].name);
  macros[index] = { ...macros[index], name: [...name].slice(0, LONGEST_NAME).join("") };
}

function setCommandLine({ macros, lines }: WinState, index: number): "close" {
  if (macros[index].line === "") throw new Refusal("no macro there");
  lines.current.set(macros[index].line);
  return "close";
}

/** The buttons that only move macros between the grid and the command lines. */
function transfer({ macros, lines }: WinState, { index, button }: Choice): void {
  const typed = lines.all.filter(({ value }) => value !== "").map(({ value }) => ({ name: "", line: value }));
  if (button === "g") macros[index] = { ...macros[index], line: lines.current.value };
  if (button === "e") macros.splice(index, 0, ...typed);
  if (button === "t") macros.slice(index, index + LINES_SET_AT_ONCE).forEach(({ line }, at) => lines.all[at].set(line));
  if (button === "-" || button === "+") lines.step(button === "+" ? 1 : -1);
}

function press(editor: XedWin, choice: Choice): unknown {
  const { state } = editor;
  const { index, button } = choice;
  if (button === undefined) return setCommandLine(state, index);
  if (Object.hasOwn(ORDERING_BUTTONS, button)) return reorder(state.macros, choice);
  if (button === "n") return rename(editor, index);
  if (button === "l") return load(editor);
  if (button === "s" || button === "a") return save(editor, button === "a" || state.macroFile === "");
  return transfer(state, choice);
}

/** Brings the grid to its size, which drops any macros that have been pushed off its end. */
function gridOf(state: WinState): List {
  state.macros = Array.from({ length: GRID_ROWS }, (_, index) => state.macros[index] ?? EMPTY_ROW);
  const items = state.macros.map(({ name, line }, index) => {
    return `${String(index + 1).padStart(2)} ${name.padEnd(LONGEST_NAME)} ${line.replaceAll("\n", "\r")}`;
  });
  return { title: `Macro Tools (Enter sets command line ${state.lines.number})`, items, buttons: BUTTONS };
}

export const macroCommands: Commands<WinState> = {
  macros: {
    description: "Name, order, save and load macros",
    run: (editor) =>
      workOnList(
        editor,
        () => gridOf(editor.state),
        (choice) => press(editor, choice),
      ),
  },
};
