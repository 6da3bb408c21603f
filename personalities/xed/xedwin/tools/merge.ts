/** Copying several files into one, byte for byte. */
import { Refusal } from "../../../../src/editor/errors";
import { baseName } from "../../../../src/editor/paths";
import type { Commands } from "../../../../src/editor/personality";
import { askPath, confirmReplacing, END_MARK } from "../files/files";
import { type Choice, type List, ORDERING_BUTTONS, reorder, workOnList } from "../prompts/lists";
import type { WinState, XedWin } from "../state";

interface Merge {
  paths: string[];
  dropsEndMarks: boolean;
  showsFullPaths: boolean;
}

async function addFile(editor: XedWin, { paths }: Merge): Promise<number> {
  const { files } = editor.host;
  const path = await askPath(editor, "Input File");
  if (files.info(path)?.kind !== "file") throw new Refusal(`${path} is no file`);
  return paths.push(files.realPath(path)) - 1;
}

/** All are read before any is written, so the output may be one of them. */
async function copyFiles(editor: XedWin, { paths, dropsEndMarks }: Merge): Promise<"close"> {
  const { files } = editor.host;
  if (paths.length === 0) throw new Refusal("no input files");
  const output = await askPath(editor, "Output File");
  await confirmReplacing(editor, output);
  const contents = paths.map((path) => files.read(path));
  const kept = dropsEndMarks ? contents.map((bytes) => bytes.filter((byte) => byte !== END_MARK)) : contents;
  files.write(output, () => kept);
  editor.state.information = "merged";
  return "close";
}

function press(editor: XedWin, merge: Merge, choice: Choice): unknown {
  const { button = "" } = choice;
  if (Object.hasOwn(ORDERING_BUTTONS, button)) return reorder(merge.paths, choice);
  if (button === "a") return addFile(editor, merge);
  if (button === "c") return copyFiles(editor, merge);
  if (button === "l") merge.paths = [];
  if (button === "s") merge.paths.sort((a, b) => baseName(a).localeCompare(baseName(b)));
  if (button === "f") merge.showsFullPaths = !merge.showsFullPaths;
  if (button === "z") merge.dropsEndMarks = !merge.dropsEndMarks;
  return undefined;
}

function mergeFiles(editor: XedWin): Promise<void> {
  const merge: Merge = { paths: [], dropsEndMarks: false, showsFullPaths: false };
  const list = (): List => ({
    title: "Copy/Merge",
    items: merge.showsFullPaths ? merge.paths : merge.paths.map(baseName),
    buttons: {
      a: "Add a file",
      c: "Copy files",
      ...ORDERING_BUTTONS,
      s: "Sort",
      l: "Clear list",
      f: "Full paths",
      z: `Remove Ctrl-Z: ${merge.dropsEndMarks ? "yes" : "no"}`,
    },
  });
  return workOnList(editor, list, (choice) => press(editor, merge, choice));
}

export const mergeCommands: Commands<WinState> = {
  "merge-files": { description: "Copy several files into one", run: mergeFiles },
};
