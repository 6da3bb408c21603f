/** Opening what the command line names, each file at the place or the match that comes with it. */
import { Document } from "../../../src/editor/document";
import { documentOfBytes } from "../../../src/editor/loading";
import { remember } from "../prompts/prompt";
import { mentionMistakes } from "../screen/colouring";
import { layoutOf } from "../screen/layout";
import { Importance, say, showRefusal } from "../screen/status";
import { centreCursor, rowsBetween, rowsOf, scrollCursorTo } from "../screen/viewport";
import { goToPlace, parsePlace, type Place } from "../search/places";
import { findNext } from "../search/searching";
import type { Nano } from "../state";
import { pathOf, permit } from "./access";
import { mentionBuffer } from "./buffers";
import { recalledPlace } from "./histories";
import { addBuffer, openFile, reportReading } from "./opening";

/** Where the cursor is to start. */
interface Start {
  readonly place?: Place;
  readonly sought?: string;
  readonly isBackward?: boolean;
}

const SEARCH_MODIFIERS: Readonly<Record<string, object | undefined>> = {
  c: { casesensitive: true },
  C: { casesensitive: false },
  r: { regexp: true },
  R: { regexp: false },
};

/** Reads what follows a plus sign. A fault is shown, and the file is still opened. */
function parseStart(editor: Nano, words: string): Start {
  const [, modifiers, sign, rest] = /^([a-zA-Z]*)([/?]?)(.*)$/s.exec(words)!;
  const complain = (fault: string): void => say(editor, fault, Importance.alert);
  for (const letter of modifiers) {
    if (SEARCH_MODIFIERS[letter]) Object.assign(editor.state.settings, SEARCH_MODIFIERS[letter]);
    else complain(`Invalid search modifier '${letter}'`);
  }
  if (sign !== "" && rest !== "") return { sought: rest, isBackward: sign === "?" };
  const place = words === "" ? { line: -1 } : parsePlace(words);
  if (!place) complain(sign === "" ? "Invalid line or column number" : "Empty search string");
  return { place };
}

/** Parts "NAME:LINE:COLUMN", if that is wanted. A place before the name makes it a plain name. */
function splitPlace({ state }: Nano, operand: string, start: Start): [name: string, place?: Place] {
  const { settings, edition, ownHost } = state;
  if (!settings.colonparsing || start.place) return [operand, start.place];
  const [name, numbers] = edition.splitOperand(operand, (path) => ownHost.files.info(path) !== undefined);
  return [name, numbers === undefined ? undefined : parsePlace(numbers)];
}

/** Centres the cursor, but leaves no rows empty under a text that could fill them. */
export function showPlace(editor: Nano, place: Place): void {
  const { view, text, state } = editor;
  goToPlace(view, place);
  const rows = rowsOf(editor);
  const height = layoutOf(editor).rows;
  const below = rowsBetween(rows, rows.rowAt(view.cursor), rows.rowAt(text.length), height);
  if (below < height >> 1 && !state.settings.jumpyscrolling) scrollCursorTo(editor, height - 1 - below);
  else centreCursor(editor);
}

async function goToStart(editor: Nano, { place, sought, isBackward }: Start): Promise<void> {
  const wanted = sought === undefined ? (place ?? recalledPlace(editor)) : undefined;
  if (wanted) showPlace(editor, wanted);
  if (sought === undefined) return;
  editor.state.lastSearch = sought;
  remember(editor, "search", sought);
  await findNext(editor, sought, isBackward ? -1 : 1, isBackward ? editor.text.length : 0);
}

function openStandardInput(editor: Nano, isFirst: boolean): boolean {
  const { state } = editor;
  const bytes = state.standardInput ?? new Uint8Array();
  state.standardInput = undefined;
  const document = documentOfBytes(editor, bytes, state.lineEndOptions);
  reportReading(editor, document);
  addBuffer(editor, document, isFirst);
  editor.view.cursor = document.text.length;
  if (document.text.length > 0 && !document.isReadOnly) document.markModified();
  return true;
}

/** Opens one operand, and shows what went wrong instead of stopping. */
async function openOperand(editor: Nano, operand: string, start: Start, isFirst: boolean): Promise<boolean> {
  const [name, place] = splitPlace(editor, operand, start);
  const path = pathOf(editor, name);
  let isOpen = false;
  try {
    if (name !== "-") permit(editor, path);
    isOpen = name === "-" ? openStandardInput(editor, isFirst) : await openFile(editor, path, isFirst);
    if (isOpen) await goToStart(editor, { ...start, place });
  } catch (error) {
    showRefusal(editor, error);
  }
  return isOpen;
}

/** An empty buffer with no name, in view mode too. */
export function blankDocument({ session }: Nano): Document {
  const document = new Document();
  document.isReadOnly = session.isViewOnly;
  return document;
}

export async function openOperands(editor: Nano, operands: readonly string[]): Promise<void> {
  const { state, keymap } = editor;
  let [start, hasBuffer]: [Start, boolean] = [{}, false];
  state.isStarting = true;
  for (const [index, operand] of operands.entries()) {
    const isStart = operand.startsWith("+") && index < operands.length - 1 && !state.ownHost.files.info(operand);
    if (isStart) start = parseStart(editor, operand.slice(1));
    else if (operand !== "") {
      hasBuffer = (await openOperand(editor, operand, start, !hasBuffer)) || hasBuffer;
      start = {};
    }
  }
  state.isStarting = false;
  if (!hasBuffer) addBuffer(editor, blankDocument(editor), true);
  if (editor.views.length > 1) {
    editor.view = editor.views[0];
    state.spotlight = undefined;
    if (state.edition.numbersBuffers) mentionBuffer(editor);
  }
  mentionMistakes(editor);
  const offersHelp = !state.settings.nohelp && keymap.lookUp("main", "<C-g>")?.command === "help";
  if (!hasBuffer && offersHelp) say(editor, "Welcome to nano.  For basic help, type Ctrl+G.");
}
