/** Moving the cursor. A motion that can go nowhere fails, which is what ends most loops. */
import { aimedColumn, type Direction, lineStartFrom, stepFrom, stepTowards } from "../../../src/commands/motion";
import { nextWordStop, wordEnds, wordStarts } from "../../../src/commands/words";
import type { Command, Commands } from "../../../src/editor/personality";
import { atEdge, Failure } from "../language/failure";
import { layoutOf } from "../screen/layout";
import { bufferOf, type State, type Xed } from "../state";
import { moveCursor, moveOrFail } from "./edits";

/** The position that lies one unit of text away from the cursor. */
export type Reach = (editor: Xed, direction: Direction) => number;

const MOST_MARKERS = 2;

export const characterReach: Reach = ({ text, view }, direction) => stepFrom(text, view.cursor, direction);

/** Ahead, the start of the next line. Back, the start of this line, or from there that of the line above. */
export const lineReach: Reach = ({ text, view }, direction) =>
  direction > 0 ? view.lineEnd + 1 : text.lineStart(Math.max(0, view.cursor - 1));

/** Words in the style that is set, or in the other one. */
export function wordReach({ isOtherStyle = false } = {}): Reach {
  return ({ text, view, state }, direction) => {
    const isStop = state.settings.stopsAtSeparators === isOtherStyle ? wordStarts() : wordEnds();
    return nextWordStop(text, view.cursor, direction, isStop);
  };
}

/** A very long line is taken in several steps. */
const limitedLineReach: Reach = (editor, direction) => {
  const { longestLineStep } = editor.state.edition;
  const target = lineReach(editor, direction);
  const { text, cursor } = editor.view;
  return Math.abs(target - cursor) <= longestLineStep ? target : stepTowards(text, cursor, target, longestLineStep);
};

const pageReach: Reach = (editor, direction) => {
  const { text, view } = editor;
  if (direction > 0 && view.lineEnd === text.length) return text.length;
  return lineStartFrom(text, view.cursor, direction * Math.max(1, layoutOf(editor).text.rows - 1));
};

export function motion(description: string, reach: Reach, direction: Direction): Command<State> {
  return { description, run: (editor) => moveOrFail(editor, reach(editor, direction), direction) };
}

/** Goes down or up by lines, keeping to the column where such motion began. */
export function moveVertically(editor: Xed, count: number): void {
  const { view, text } = editor;
  const goal = aimedColumn(view);
  const buffer = bufferOf(editor);
  const lineStart = text.lineStart(buffer.clamp(lineStartFrom(text, view.cursor, count)));
  view.anchor = undefined;
  if (lineStart === view.lineStart) throw atEdge(count);
  moveCursor(editor, view.columns.placeAt(lineStart, goal).pos);
  view.goal = goal;
}

function setMarker(editor: Xed): void {
  const { view, text } = editor;
  const buffer = bufferOf(editor);
  const { markers } = buffer;
  buffer.visitedMarker = undefined;
  markers.push({ cursor: text.mark(view.cursor), top: text.mark(view.top) });
  if (markers.length > MOST_MARKERS) Object.values(markers.shift()!).forEach((mark) => text.release(mark));
}

/** Goes to the latest marker, or from there to the other, and shows the screen as it was. */
function goToMarker(editor: Xed): void {
  const buffer = bufferOf(editor);
  const reachable = buffer.markers.filter(({ cursor }) => buffer.clamp(cursor.pos) === cursor.pos);
  const marker = reachable.findLast((other) => other !== buffer.visitedMarker) ?? reachable.at(-1);
  if (!marker) throw new Failure("no marker");
  moveCursor(editor, marker.cursor.pos);
  buffer.visitedMarker = marker;
  editor.view.top = marker.top.pos;
}

export const motionCommands: Commands<State> = {
  left: motion("Go back a character", characterReach, -1),
  right: motion("Go ahead a character", characterReach, 1),
  "word-left": motion("Go back a word", wordReach(), -1),
  "word-right": motion("Go ahead to the next word", wordReach(), 1),
  "line-back": motion("Go back to the start of a line", limitedLineReach, -1),
  "line-ahead": motion("Go to the start of the next line", limitedLineReach, 1),
  "page-up": motion("Go back a page", pageReach, -1),
  "page-down": motion("Go ahead a page", pageReach, 1),
  up: { description: "Go up a line, in the same column", run: (editor) => moveVertically(editor, -1) },
  down: { description: "Go down a line, in the same column", run: (editor) => moveVertically(editor, 1) },
  "line-start": {
    description: "Go to the start of the line",
    run: (editor) => moveCursor(editor, editor.view.lineStart),
  },
  "line-end": { description: "Go to the end of the line", run: (editor) => moveCursor(editor, editor.view.lineEnd) },
  "text-start": { description: "Go to the start of the edit buffer", run: (editor) => moveCursor(editor, 0) },
  "text-end": { description: "Go to the end of the edit buffer", run: (editor) => moveCursor(editor, Infinity) },
  "set-marker": { description: "Mark this place; the last two marks are kept", run: setMarker },
  "go-to-marker": { description: "Go to the last marker, or from there to the other", run: goToMarker },
};
