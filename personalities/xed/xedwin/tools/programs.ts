/** User tools: shell commands that are attached to the editor, such as a compiler. */
import { parseNumber } from "../../../../src/commands/answers";
import { runInteractively } from "../../../../src/commands/shell";
import { Refusal } from "../../../../src/editor/errors";
import { baseName, extensionOf, folderOf, joinPath, quotePath, withoutExtension } from "../../../../src/editor/paths";
import type { Commands } from "../../../../src/editor/personality";
import type { Stroke } from "../../../../src/editor/strokes";
import { moveCursor } from "../../editing/edits";
import { showPages } from "../../help/help";
import { askRequired } from "../prompts/dialogues";
import { type Choice, type List, ORDERING_BUTTONS, reorder, workOnList } from "../prompts/lists";
import { ownFolder, readNamedLines, writeStore } from "../settings/stores";
import type { NamedLine, WinState, XedWin } from "../state";

const TITLE = "External Programs";
const TITLE_WIDTH = 20;
const LINE_LABEL = "Command (%w file, %p %f %n %e %o its parts, %s save, %l go to line):";

/** The parts of the file's full name, by their letters after %. */
const PARTS: Readonly<Record<string, (path: string) => string>> = {
  w: (path) => path,
  p: folderOf,
  f: baseName,
  n: (path) => withoutExtension(baseName(path)),
  e: extensionOf,
  o: withoutExtension,
};

function toolsPath({ host }: XedWin): string {
  return joinPath(ownFolder(host), "tools.json");
}

export function storedTools(editor: XedWin): NamedLine[] {
  return editor.host.files.info(toolsPath(editor)) ? readNamedLines(editor.host, toolsPath(editor)) : [];
}

function expand({ document, host }: XedWin, line: string): string {
  return line.replace(/%([wpfneosl%])/g, (_, letter: string) => {
    if (!Object.hasOwn(PARTS, letter)) return letter === "%" ? letter : "";
    if (document.path === undefined) throw new Refusal("no file name");
    return quotePath(PARTS[letter](host.files.realPath(document.path)));
  });
}

async function runTool(editor: XedWin, { line }: NamedLine): Promise<"close"> {
  const orders: string[] = line.match(/%./g) ?? [];
  if (orders.includes("%s") && editor.document.isModified) await editor.run("save");
  const command = expand(editor, line).trim();
  const status = await runInteractively(editor, command, "Press a key to go back to XED");
  editor.state.toolLog.push(command, `  returned ${status}`);
  editor.state.information = `returned ${status}`;
  if (orders.includes("%l") && status > 0) moveCursor(editor, editor.text.startOfLine(status));
  return "close";
}

async function askTool(editor: XedWin, old: NamedLine | undefined): Promise<NamedLine> {
  const name = await askRequired(editor, TITLE, "Title:", old?.name);
  return { name, line: await askRequired(editor, TITLE, LINE_LABEL, old?.line) };
}

/** Changes the list, keeps it, and returns the tool to select. */
async function change(editor: XedWin, tools: NamedLine[], choice: Choice): Promise<number> {
  const isEditing = choice.button === "a" || choice.button === "e";
  const index = choice.button === "a" ? tools.length : choice.index;
  if (isEditing) tools[index] = await askTool(editor, tools[index]);
  const selected = isEditing ? index : reorder(tools, choice);
  writeStore(editor.host, toolsPath(editor), { lines: tools });
  return selected;
}

function showTools(editor: XedWin): Promise<void> {
  const tools = storedTools(editor);
  const list = (): List => ({
    title: `${TITLE} (Enter runs one)`,
    items: tools.map(({ name, line }) => `${name.padEnd(TITLE_WIDTH)} ${line}`),
    buttons: { a: "Add", e: "Edit", ...ORDERING_BUTTONS, l: "Log" },
  });
  return workOnList(editor, list, (choice) => {
    if (choice.button === undefined) return runTool(editor, tools[choice.index]);
    return choice.button === "l" ? showPages(editor, "Log", editor.state.toolLog) : change(editor, tools, choice);
  });
}

function runNumberedTool(editor: XedWin, { argument }: Stroke): Promise<unknown> {
  const tools = storedTools(editor);
  return runTool(editor, tools[parseNumber(argument, 1, tools.length, "no such tool") - 1]);
}

export const programCommands: Commands<WinState> = {
  "user-tools": { description: "Run or attach an external program", run: showTools },
  "run-user-tool": { description: "Run the user tool that has this number", run: runNumberedTool },
};
