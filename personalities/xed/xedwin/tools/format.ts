/** The tools that rework the highlighted text, which stays highlighted. */
import { eachLine } from "../../../../src/commands/blocks";
import { rewrite } from "../../../../src/commands/editing";
import { retabbed } from "../../../../src/commands/tabs";
import type { Command, Commands } from "../../../../src/editor/personality";
import { swapCase } from "../../../../src/text/characters";
import type { Job } from "../../../../src/text/jobs";
import type { Range, Text } from "../../../../src/text/text";
import { partInColumns } from "../../editing/columns";
import { margined } from "../../editing/margins";
import { commonCommands } from "../../keys/commands";
import { highlightedColumns, requireHighlight, unlessHighlighted } from "../editing/selection";
import { askNumber } from "../prompts/dialogues";
import { pick } from "../prompts/lists";
import type { WinState, XedWin } from "../state";
import { CASES, type Conversion, sevenBits, sortedLines, withoutHtml, withSpanishLetters } from "./conversions";

const LINE_MARK = "> ";
const INDENT_BOUNDS = [1, 255] as const;
const INDENTING = [
  { label: "Indent with spaces", blank: " ", adds: true, usual: 4 },
  { label: "Indent with tabs", blank: "\t", adds: true, usual: 1 },
  { label: "Unindent spaces", blank: " ", adds: false, usual: 4 },
  { label: "Unindent tabs", blank: "\t", adds: false, usual: 1 },
];

/** The lines that the highlight touches, without the end of the last. */
function highlightedLines(editor: XedWin): Range {
  const { from, to } = requireHighlight(editor);
  return { from: editor.text.lineStart(from), to: editor.text.lineEnd(highlightedColumns(editor) ? to : to - 1) };
}

async function keepingHighlight({ text, view }: XedWin, { from, to }: Range, change: () => unknown): Promise<void> {
  const distanceFromEnd = text.length - to;
  await change();
  view.anchor = from;
  view.cursor = text.length - distanceFromEnd;
}

/** It is told where the piece starts. */
type PieceConversion = (piece: string, from: number) => string;

function convertPiece(text: Text, { from, to }: Range, convert: PieceConversion): void {
  rewrite(text, { from, to }, convert(text.string(from, to), from));
}

/** Converts a range line by line, which leaves the line ends as they are. */
function convertLines(editor: XedWin, range: Range, convert: PieceConversion): Promise<void> {
  const { text } = editor;
  const distanceFromEnd = text.length - range.to;
  const convertLine = (lineStart: number): void => {
    const from = Math.max(lineStart, range.from);
    const to = Math.min(text.lineEnd(lineStart), text.length - distanceFromEnd);
    convertPiece(text, { from, to }, convert);
  };
  return keepingHighlight(editor, range, () => editor.complete(eachLine(text, range, convertLine)));
}

/** Converts a range as one string, for what reaches across lines. */
async function convertWhole(
  editor: XedWin,
  range: Range,
  convert: (old: string) => string | Promise<string>,
): Promise<void> {
  const old = editor.text.string(range.from, range.to);
  const converted = await convert(old);
  await keepingHighlight(editor, range, () => {
    if (converted !== old) editor.text.replace(range.from, range.to, converted);
  });
}

function tool(description: string, run: (editor: XedWin) => Promise<void>): Command<WinState> {
  return { description, edits: true, run };
}

/** Converts the highlight line by line: of a rectangle, only what is in its columns. */
async function convertHighlight(editor: XedWin, convert: PieceConversion): Promise<void> {
  const { text, view } = editor;
  const range = requireHighlight(editor);
  const columns = highlightedColumns(editor);
  if (!columns) return convertLines(editor, range, convert);
  const convertPart = (lineStart: number): void => convertPiece(text, partInColumns(view, columns, lineStart), convert);
  await keepingHighlight(editor, range, () => editor.complete(eachLine(text, columns.lines, convertPart)));
}

function removeHtml(editor: XedWin): Promise<void> {
  if (highlightedColumns(editor)) return convertHighlight(editor, withoutHtml);
  return convertWhole(editor, requireHighlight(editor), withoutHtml);
}

async function changeCase(editor: XedWin): Promise<void> {
  requireHighlight(editor);
  const choice = await pick(editor, { title: "Set Case", items: Object.keys(CASES) });
  if (choice) await convertHighlight(editor, Object.values(CASES)[choice.index]());
}

async function indentBlock(editor: XedWin): Promise<void> {
  const lines = highlightedLines(editor);
  const choice = await pick(editor, { title: "Block Indent", items: INDENTING.map(({ label }) => label) });
  if (!choice) return;
  const { label, blank, adds, usual } = INDENTING[choice.index];
  const count = await askNumber(editor, label, usual, INDENT_BOUNDS);
  const leading = new RegExp(`^${blank}{1,${count}}`);
  const indent: Conversion = (line) => (line === "" ? line : blank.repeat(count) + line);
  await convertLines(editor, lines, adds ? indent : (line) => line.replace(leading, ""));
}

function retab(editor: XedWin, usesTabs: boolean): Promise<void> {
  const { columns } = editor.view;
  return convertHighlight(editor, (piece, from) => retabbed(piece, columns.columnAt(from), columns.look, usesTabs));
}

/** Each paragraph is filled on its own, and the blank lines between them stay. */
function* marginedParagraphs(editor: XedWin, old: string): Job<string> {
  // Every second piece is a blank line.
  const pieces = `\n${old}`.split(/(\n[^\S\n]*(?=\n|$))/);
  const shaped: string[] = [];
  for (const piece of pieces) {
    shaped.push(piece.trim() === "" ? piece : `\n${yield* margined(editor, piece)}`);
    yield;
  }
  return shaped.join("").slice(1);
}

function marginHighlight(editor: XedWin): Promise<void> {
  return convertWhole(editor, highlightedLines(editor), (old) => editor.complete(marginedParagraphs(editor, old)));
}

export const formatCommands: Commands<WinState> = {
  "shift-case": unlessHighlighted(commonCommands["shift-case"], (editor) => convertHighlight(editor, swapCase)),
  "margin-paragraph": unlessHighlighted(commonCommands["margin-paragraph"], marginHighlight),
  "change-case": tool("Change the case of the highlighted text", changeCase),
  "indent-block": tool("Indent or unindent the highlighted lines", indentBlock),
  "tabs-to-spaces": tool("Turn the highlighted tabs into spaces", (editor) => retab(editor, false)),
  "spaces-to-tabs": tool("Turn the highlighted spaces into tabs", (editor) => retab(editor, true)),
  "sort-lines": tool("Sort the highlighted lines", (editor) =>
    convertWhole(editor, highlightedLines(editor), sortedLines),
  ),
  "remove-html": tool("Take the tags out of the highlighted text", removeHtml),
  "insert-line-marks": tool('Put "> " before the highlighted lines', (editor) =>
    convertLines(editor, highlightedLines(editor), (line) => LINE_MARK + line),
  ),
  "remove-line-marks": tool('Take ">" from before the highlighted lines', (editor) =>
    convertLines(editor, highlightedLines(editor), (line) => line.replace(/^> ?/, "")),
  ),
  "convert-to-spanish": tool("Turn n~ and a' in the highlighted text into ñ and á", (editor) =>
    convertHighlight(editor, withSpanishLetters),
  ),
  "convert-to-7-bits": tool("Turn the highlighted text into plain ASCII", (editor) =>
    convertHighlight(editor, sevenBits()),
  ),
};
