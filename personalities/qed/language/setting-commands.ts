/** The o and v commands: options, margins, colours and scrolling. */
import { putCursorOnRow, scrollBy } from "../../../src/commands/scrolling";
import { background, BRIGHT, Colour, foreground } from "../../../src/screen/style";
import { clamp } from "../../../src/text/ranges";
import { currentLine, goToLine } from "../editing/lines";
import { EdError } from "../prompts/messages";
import { textRows } from "../screen/screen";
import { lookWithTabs, OPTION_NAMES, type State } from "../state";
import { type Call, dispatch, type Handlers, visitGiven } from "./call";
import type { Scanner } from "./scanner";

const LAST_MARGIN = 1000;
const LAST_CENTRE_LINE = 23;
const TAB_SIZES = [2, 4, 8];
const PALETTE = ["black", "blue", "green", "cyan", "red", "magenta", "yellow", "white"] as const;
const LAST_COLOUR = 15;

const VIEW_COMMANDS: Handlers = {
  a: setColours,
  c: centre,
  f: ({ editor }) => editor.host.display.invalidate(),
  l(call) {
    const { state } = call.editor;
    state.leftMargin = clamp(readMargin(call, state.leftMargin), 1, state.rightMargin);
  },
  r(call) {
    const { state } = call.editor;
    state.rightMargin = clamp(readMargin(call, state.rightMargin), state.leftMargin, LAST_MARGIN);
  },
  s: scroll,
  t: setTabs,
  // The terminal decides its own size, so there is only one to zoom to.
  z: ({ scanner }) => void scanner.takeNumber(),
};

export const settingCommands: Handlers = {
  o: option,
  v(call) {
    visitGiven(call);
    return dispatch(VIEW_COMMANDS, call);
  },
};

function option(call: Call): void {
  const { scanner, editor } = call;
  const { state } = editor;
  visitGiven(call);
  const letter = scanner.take();
  if (letter === "e") return environment(state, scanner);
  if (!Object.hasOwn(OPTION_NAMES, letter)) throw new EdError("unknownOption");
  const name = OPTION_NAMES[letter as keyof typeof OPTION_NAMES];
  const modifier = scanner.takeOneOf("+-~?");
  if (!modifier) throw new EdError("syntax");
  if (modifier === "?") state.condition = state.options[name];
  else state.options[name] = modifier === "~" ? !state.options[name] : modifier === "+";
  if (name === "command" && modifier !== "?") state.keepsCommandLine = true;
}

function environment(state: State, scanner: Scanner): void {
  const modifier = scanner.takeOneOf("+-");
  if (!modifier) throw new EdError("syntax");
  if (modifier === "+") state.savedOptions = { ...state.options };
  else Object.assign(state.options, state.savedOptions);
}

function numberBetween(scanner: Scanner, lowest: number, highest: number): number {
  scanner.skipBlanks();
  const number = scanner.needNumber();
  if (number < lowest || number > highest) throw new EdError("syntax");
  return number;
}

/** A number, or with a sign a change to the present one. */
function readQuantity(scanner: Scanner, present: number): number {
  scanner.skipBlanks();
  const sign = scanner.takeOneOf("+-");
  const number = scanner.needNumber();
  return sign ? present + (sign === "+" ? number : -number) : number;
}

function readMargin({ editor, scanner }: Call, present: number): number {
  return scanner.takeOneOf(".") ? editor.view.column + 1 : readQuantity(scanner, present);
}

function setColours({ editor, scanner }: Call): void {
  const { colours } = editor.state;
  const area = numberBetween(scanner, 1, colours.length);
  const ink = numberBetween(scanner, 0, LAST_COLOUR);
  const paper = numberBetween(scanner, 0, LAST_COLOUR);
  const brightness = ink >= PALETTE.length ? BRIGHT : 0;
  colours[area - 1] = foreground(hueOf(ink) + brightness) | background(hueOf(paper));
}

function hueOf(number: number): number {
  return Colour[PALETTE[number % PALETTE.length]];
}

function centre({ editor, scanner }: Call): void {
  const { state, view } = editor;
  const rows = textRows(editor);
  if (/\d/.test(scanner.next)) state.centreLine = numberBetween(scanner, 1, Math.max(rows, LAST_CENTRE_LINE));
  else putCursorOnRow(view, Math.min(rows, state.centreLine) - 1);
}

function setTabs({ editor, scanner }: Call): void {
  scanner.skipBlanks();
  const size = scanner.needNumber();
  if (!TAB_SIZES.includes(size)) throw new EdError("syntax");
  editor.view.columns.look = editor.state.look = lookWithTabs(size);
}

/** Scrolls and shows the screen at once. A cursor that would leave the screen stays on its edge. */
function scroll({ editor, scanner }: Call): void {
  const { view, text } = editor;
  const count = readQuantity(scanner, 0);
  const top = text.lineAt(view.top);
  const newTop = clamp(top + count, 1, Math.max(1, text.linesInFile));
  if (scrollBy(view, newTop - top)) goToLine(view, clamp(currentLine(view), newTop, newTop + textRows(editor) - 1));
  editor.personality.settle(editor);
  editor.session.draw();
}
