/** The commands that read and set the Variable, and the factors that expressions are made of. */
import { fromBytes } from "../../../src/text/utf8";
import { hex } from "../../../src/text/wording";
import { insert, moveCursor } from "../editing/edits";
import { bufferOf, type Dialect, freeSpace, type Operation, type Verb, type Xed } from "../state";
import { characterOfValue, valueOfCode } from "./character-values";
import { wrapNumber } from "./expression";
import { atEdge } from "./failure";

/** A number in the scoop must start within so many characters. */
const SCOOP_REACH = 80;
const MOST_BYTES_READ = 1024;

function scoopedNumber({ state }: Xed, digits: RegExp, prefix = ""): number {
  const found = digits.exec(fromBytes(state.scoop.content.subarray(0, MOST_BYTES_READ)));
  return found && found.index < SCOOP_REACH ? wrapNumber(prefix + found[0]) : 0;
}

/** By the letter after B. */
const OPERATIONS: Readonly<Record<string, Operation>> = {
  A: {
    description: "Insert the Variable as a character",
    run: (editor) => insert(editor, characterOfValue(editor, editor.state.variable)),
  },
  D: { description: "Insert the Variable in decimal", run: (editor) => insert(editor, String(editor.state.variable)) },
  H: { description: "Insert the Variable in hex", run: (editor) => insert(editor, hex(editor.state.variable)) },
  N: { description: "Show the Variable in decimal", run: ({ state }) => (state.information = String(state.variable)) },
  S: { description: "Show the Variable in hex", run: ({ state }) => (state.information = hex(state.variable)) },
  T: {
    description: "Set the Variable to the decimal number in the scoop",
    run: (editor) => (editor.state.variable = scoopedNumber(editor, /-?\d+/)),
  },
  X: {
    description: "Set the Variable to the hex number in the scoop",
    run: (editor) => (editor.state.variable = scoopedNumber(editor, /[\da-f]+/i, "0x")),
  },
};

/** A location outside the buffer leads to its edge, and fails only from there, which ends a loop of such moves. */
function moveToVariable(editor: Xed): void {
  const buffer = bufferOf(editor);
  const { variable } = editor.state;
  const hasMoved = moveCursor(editor, buffer.positionOf(variable));
  if (!hasMoved && buffer.locationOf(editor.view.cursor) !== variable) throw atEdge(variable);
}

const MOVE: Operation = { description: "Move to the location in the Variable", run: moveToVariable };

export const variableVerbs: Readonly<Record<string, Verb>> = {
  B: {
    forms: Object.entries(OPERATIONS).map(([letter, { description }]) => [`B${letter}`, description]),
    parse: ({ scanner }) => OPERATIONS[scanner.require(/[adhnstx]/i, "no such B command").toUpperCase()],
  },
  ":": { forms: [[":", MOVE.description]], parse: () => MOVE },
};

export function valueAfterCursor(editor: Xed): number {
  const { cursor } = editor.view;
  return cursor < bufferOf(editor).to ? valueOfCode(editor, editor.text.codeAt(cursor)) : 0;
}

export function valueBeforeCursor(editor: Xed): number {
  const { cursor } = editor.view;
  return cursor > bufferOf(editor).from ? valueOfCode(editor, editor.text.codeBefore(cursor)) : 0;
}

export const factors: Dialect["factors"] = {
  "%": { meaning: "The Variable", value: ({ state }) => state.variable },
  "@": { meaning: "The character under the cursor", value: valueAfterCursor },
  Z: { meaning: "The free space in the buffer", value: freeSpace },
  ".": { meaning: "The cursor's location", value: (editor) => bufferOf(editor).locationOf(editor.view.cursor) },
  C: { meaning: "The cursor's column", value: ({ view }) => view.column },
};
