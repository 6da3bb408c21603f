/** Opening a file: finding it, offering to create it, and reading as much as is wanted and fits. */
import type { Document } from "../../../src/editor/document";
import { FileError, Quit, Refusal } from "../../../src/editor/errors";
import { loadDocument } from "../../../src/editor/loading";
import { baseName, folderOf, rootOf } from "../../../src/editor/paths";
import { awaitPipe, hasArrived } from "../../../src/editor/pipes";
import { Field } from "../../../src/screen/field";
import { LF, TAB } from "../../../src/text/bytes";
import { finish } from "../../../src/text/jobs";
import { compile } from "../../../src/text/pattern/compile";
import { oneOf } from "../../../src/text/pattern/expression";
import { replaceMatches } from "../../../src/text/replace-all";
import { hasLongLine } from "../editing/line-limit";
import { goToLine } from "../editing/lines";
import { goToLastPage } from "../editing/motion";
import { drawQuestion, readLine } from "../prompts/dialogues";
import type { Request } from "../settings/switches";
import { fileOf, showPrompt, type Vue } from "../state";
import { checkName, completePath, pathOf } from "./file-names";
import { NO_ROOM } from "./memory";

/** Asks for a line on an otherwise blank screen, as the program does before it shows a file. */
export function askAtStart(editor: Vue, lines: readonly string[], isHidden = false): Promise<string | undefined> {
  const field = new Field();
  return readLine(editor, field, (grid) => {
    grid.clear();
    drawQuestion(grid, isHidden ? [""] : [editor.state.dialect.messages.signOn, ...lines], 0, field);
  });
}

function read(editor: Vue, path: string, isBinary: boolean): Document {
  try {
    const document = loadDocument(editor, path, { rawLineEnds: isBinary });
    const hasFolder = editor.host.files.info(folderOf(path))?.kind === "folder";
    if (document.isNew && !hasFolder) throw new FileError(path, "ENOENT", "No such folder");
    return document;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new Refusal(`?Cannot ${editor.state.dialect.program} ${path} - ${error.reason}`);
  }
}

/** The default extensions. A Unix name, with small letters or from the root, is created as it is unless DEFAULT is set. */
export function extensionsFor({ state, invocation }: Vue, path: string): readonly string[] {
  const isUnixName = !invocation.isAuthentic && (/\p{Ll}/u.test(baseName(path)) || rootOf(path) !== "");
  return state.init.extensions ?? [...(isUnixName ? [""] : []), ...state.dialect.extensions];
}

/** The document for a file that exists or that the user wants created; undefined if the user does not. */
export async function fetchDocument(
  editor: Vue,
  specification: string,
  { switches }: Request,
): Promise<Document | undefined> {
  const { host, state } = editor;
  const { messages, program } = state.dialect;
  await awaitPipe(editor, specification);
  const isPiped = hasArrived(editor.session, specification);
  const isExact = isPiped || editor.invocation.names?.includes(specification);
  const given = isExact ? specification : pathOf(editor, specification);
  const path = isExact ? given : completePath(host, given, extensionsFor(editor, given));
  const isFolder = host.files.info(given)?.kind === "folder" && host.files.info(path)?.kind !== "file";
  const isBinary = switches.has("bin");
  if (!isPiped) checkName(editor, path, { isBinary });
  const document = read(editor, isFolder ? given : path, isBinary);
  if (!document.isNew) return document;
  if (switches.has("read")) throw new Refusal(`?Cannot ${program} ${path} - file not found`);
  const answer = await askAtStart(editor, [`${path} ${messages.offerToCreate} `], switches.has("subroutine"));
  return /^\s*y/i.test(answer ?? "") ? document : undefined;
}

function stripControls(editor: Vue): void {
  const { document, state } = editor;
  const isStripped = (code: number): boolean => code !== TAB && code !== LF && state.dialect.strips!(editor, code);
  document.adjust((text) => {
    const count = finish(replaceMatches(text, compile(oneOf(isStripped)), { from: 0, to: text.length }, () => ""));
    if (count > 0) document.loss = `${count} control characters were dropped when the file was read.`;
  });
}

/** Applies what `--authentic` does to a file as it is read, and returns any warning. */
function applyLimits(editor: Vue): string[] {
  const { dialect } = editor.state;
  const { memory, isBinary } = fileOf(editor);
  if (dialect.strips && !isBinary) stripControls(editor);
  memory.limitTo(dialect.limits.partition);
  return hasLongLine(editor) ? [dialect.messages.longLineInFile] : [];
}

/** Sets up the document that has just been put on the screen. */
export function beginFile(editor: Vue, { switches }: Request): void {
  const { state, invocation } = editor;
  const file = fileOf(editor);
  editor.document.protectsFile = switches.has("read");
  editor.document.keepsJournal = !switches.has("read") && !switches.has("nojournal");
  file.isBinary = switches.has("bin");
  const notices = invocation.isAuthentic ? applyLimits(editor) : [];
  if (switches.has("noyank") || invocation.isAuthentic) file.memory.empty();
  if (!switches.has("noyank") && !file.memory.readIn()) notices.push(NO_ROOM);
  state.output = switches.has("subroutine") ? [] : [...state.output, ...notices];
  if (state.init.startsAtEnd) goToLastPage(editor);
  else goToLine(editor, 0);
  if (state.init.startsAtPrompt) showPrompt(editor);
  state.dialect.opened?.(editor);
}

export async function openFirstFile(editor: Vue): Promise<void> {
  const { request } = editor.state;
  const specification = request.file ?? (await askAtStart(editor, ["Input file? "]))?.trim();
  const document = specification ? await fetchDocument(editor, specification, request) : undefined;
  if (!document) throw new Quit();
  editor.show(document);
  beginFile(editor, request);
}
