/** The YANK MODULE key: a menu of files to insert. */
import { FileError, Refusal } from "../../../src/editor/errors";
import { readFileText } from "../../../src/editor/loading";
import { askForChoice } from "../prompts/dialogues";
import type { Module } from "../settings/init-file";
import type { KeyCommands, Vue } from "../state";
import { otherFile } from "./file-names";
import { insertYanked } from "./yanking";

interface Template {
  readonly title: string;
  readonly lines: readonly string[];
}

function header(sign: string): string[] {
  return ["", " Name:", " Purpose:", "", " Edit history:", ""].map((line) => sign + line);
}

/** Offered while the init file names no modules. */
function templates(): Template[] {
  return [
    { title: "Module Header (M68)", lines: header(";") },
    { title: "Module Header (BASIC)", lines: header("!") },
    {
      title: "Program Skeleton (M68)",
      lines: ["\tSEARCH\tSYS", "", "\tVEDIT=100", "", "START:", "\tEXIT", "", "\tEND"],
    },
    { title: "Program Skeleton (BASIC)", lines: ["! VEDIT=100", "", "START:", "", "\tEND"] },
  ];
}

function contentOf(editor: Vue, module: Module | Template): Uint8Array | string {
  if ("lines" in module) return module.lines.join("\n") + "\n";
  try {
    return readFileText(editor, otherFile(editor, module.file));
  } catch (error) {
    throw error instanceof FileError ? new Refusal("Unable to fetch module") : error;
  }
}

function letterOf(index: number): string {
  return String.fromCharCode("A".charCodeAt(0) + index);
}

async function yankModule(editor: Vue): Promise<void> {
  const { modules } = editor.state.init;
  const offered: readonly (Module | Template)[] = modules.length > 0 ? modules : templates();
  const menu = offered.map(({ title }, index) => `${letterOf(index)}. ${title}`);
  const letter = await askForChoice(editor, menu, "Select a module:");
  if (letter === undefined) return;
  const chosen = offered.find((_, index) => letterOf(index) === letter.toUpperCase());
  if (!chosen) throw new Refusal("");
  await insertYanked(editor, contentOf(editor, chosen));
}

export const moduleCommands: KeyCommands = {
  "yank-module": { label: "yank module", description: "Insert a file from a menu", edits: true, run: yankModule },
};
