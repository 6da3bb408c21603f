/**
 * RECESS: the editing environment, kept in the .JRL file until the file is next opened. The format, version 1, is a
 * first line that names it, and then lines of the form "NAME value".
 */
import { wholeLines } from "../../../src/commands/blocks";
import { moveToColumn } from "../../../src/commands/motion";
import type { Document } from "../../../src/editor/document";
import { FileError, Refusal, UsageError } from "../../../src/editor/errors";
import { isTrusted, readSettingsFile } from "../../../src/editor/init-files";
import { parseJournal } from "../../../src/editor/journal/format";
import { quietly } from "../../../src/editor/journal/store";
import { formatKeys, parseKeys } from "../../../src/editor/keys";
import { baseName, withExtension } from "../../../src/editor/paths";
import { writeText } from "../../../src/editor/saving";
import { startsWithBytes } from "../../../src/text/bytes";
import { entryOf } from "../../../src/text/tables";
import { toBytes } from "../../../src/text/utf8";
import { leave, save } from "../../vue-family/files/leaving";
import { fromCaretForm, parseMacro, toCaretForm } from "../../vue-family/language/macro-text";
import { fileOf, type Verb, type Vue } from "../../vue-family/state";
import { type MenuOption, OPTION_GROUPS, spelledValue, XED_SETTINGS } from "../settings/options";

const FIRST_LINE = "retroed recess 1";

export function journalPathOf(file: string): string {
  return withExtension(file, "jrl");
}

/** A.C and A.H share A.JRL, so whichever comes second takes a longer name, such as A.H.JRL. */
function longPathOf(file: string): string {
  return journalPathOf(`${file}.`);
}

/** Whether a .JRL file is one of RECESS's or a journal, whichever file it is for. */
export function isJournalOrRecess({ host }: Vue, path: string): boolean {
  const bytes = quietly(() => host.files.read(path));
  return (
    bytes !== undefined && (startsWithBytes(bytes, toBytes(`${FIRST_LINE}\n`)) || !!quietly(() => parseJournal(bytes)))
  );
}

/** The block, the options and the macros, which a journal keeps too. */
export function parameterLines({ state }: Vue, document: Document): string[] {
  const file = state.files.get(document);
  if (!file) return [];
  const { text } = document;
  const { options, block } = file;
  const hasValue = ({ option }: MenuOption): boolean => option !== "commentCharacter" || options[option] !== "";
  const settings = Object.values(OPTION_GROUPS).flat().filter(hasValue);
  return [
    ...(block.range ? [`BLOCK ${text.lineAt(block.range.from)} ${text.lineAt(block.range.to - 1)}`] : []),
    `CAPTURE ${formatKeys(state.captured)}`,
    ...[...state.macros].map(([name, definition]) => `MACRO ${name} ${toCaretForm(definition)}`),
    ...settings.map((setting) => `${setting.command} ${spelledValue(options, setting)}`),
  ];
}

function environmentLines(editor: Vue, path: string): string[] {
  const { view, document } = editor;
  const place = [`FILE ${toCaretForm(baseName(path))}`, `CURSOR ${view.line} ${view.column}`];
  return [FIRST_LINE, ...place, ...parameterLines(editor, document)];
}

async function recess(editor: Vue): Promise<void> {
  const path = await save(editor, "RECESS");
  const content = environmentLines(editor, path).join("\n") + "\n";
  const stored = isJournalOrRecess(editor, journalPathOf(path)) ? longPathOf(path) : journalPathOf(path);
  try {
    writeText(editor.host, stored, content, { isPrivate: true, mustBeNew: true });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const isTaken = error.code === "EEXIST";
    throw new Refusal(
      isTaken
        ? "?Cannot RECESS - There is a format mismatch in the existing .JRL file"
        : "?Error in creating a RECESS file.",
    );
  }
  leave(editor);
}

export const RECESS: Verb = { description: "Save and leave, keeping place and options", run: recess };

function restoreLine(editor: Vue, name: string, value: string): void {
  const { view, text, state } = editor;
  const { options, block } = fileOf(editor);
  const [first = 1, second = 0] = (value.match(/\d{1,15}/g) ?? []).map(Number);
  if (name === "CURSOR") moveToColumn(view, text.startOfLine(first), second);
  else if (name === "BLOCK") block.range = wholeLines(text, text.startOfLine(first), text.startOfLine(second));
  else if (name === "CAPTURE") state.captured = parseKeys(value);
  else if (name === "MACRO") {
    const macro = parseMacro(fromCaretForm(value));
    state.macros.set(macro.name, macro.definition);
  } else Object.assign(options, entryOf(XED_SETTINGS, name)?.parse(value, state.dialect.messages));
}

export function restoreLines(editor: Vue, lines: readonly string[]): void {
  for (const line of lines) restoreLine(editor, line.split(" ")[0], line.replace(/^\S* ?/, ""));
}

function resumeFrom(editor: Vue, stored: string, path: string): void {
  const { host, state } = editor;
  const [first, file, ...lines] = isTrusted(host, stored) ? readSettingsFile(host, stored) : [];
  if (first !== FIRST_LINE || file !== `FILE ${toCaretForm(baseName(path))}`) return;
  restoreLines(editor, lines);
  state.isAtPrompt = false;
  if (!editor.document.protectsFile) host.files.remove(stored);
}

/** Takes up any environment that RECESS left for this file. False if there is one that cannot be understood. */
export function resume(editor: Vue, path: string): boolean {
  try {
    for (const stored of [journalPathOf(path), longPathOf(path)]) resumeFrom(editor, stored, path);
    return true;
  } catch (error) {
    if (error instanceof Refusal || error instanceof UsageError) return false;
    throw error;
  }
}
