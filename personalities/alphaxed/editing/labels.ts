/** Ten labelled places in each file. A label goes when its line does. */
import { wholeLines } from "../../../src/commands/blocks";
import { lineHead } from "../../../src/commands/editing";
import { Refusal } from "../../../src/editor/errors";
import type { Mark } from "../../../src/text/marks";
import { getOrMake } from "../../../src/text/tables";
import type { Text } from "../../../src/text/text";
import { MarkedLines } from "../../vue-family/files/open-file";
import { askForChoice } from "../../vue-family/prompts/dialogues";
import { padded } from "../../vue-family/screen/status-words";
import type { KeyCommands, Vue } from "../../vue-family/state";

interface Label {
  readonly line: MarkedLines;
  readonly place: Mark;
}

const EXCERPT_SIZE = 120;
const labelsOfTexts = new WeakMap<Text, Map<string, Label>>();

function labelsOf(text: Text): Map<string, Label> {
  return getOrMake(labelsOfTexts, text, () => new Map());
}

async function askForDigit(editor: Vue, menu: readonly string[], question: string): Promise<string | undefined> {
  const digit = await askForChoice(editor, menu, question);
  if (digit !== undefined && !/^\d$/.test(digit)) throw new Refusal("?Label must be digit 0-9");
  return digit;
}

async function labelLine(editor: Vue): Promise<void> {
  const { text, view } = editor;
  const digit = await askForDigit(editor, [], "Label this line (0-9):");
  if (digit === undefined) return;
  const label = labelsOf(text).get(digit) ?? { line: new MarkedLines(text), place: text.mark(0) };
  label.line.range = wholeLines(text, view.cursor);
  label.place.pos = view.cursor;
  labelsOf(text).set(digit, label);
}

function menuLine(text: Text, digit: string, { pos }: Mark): string {
  const excerpt = lineHead(text, pos, EXCERPT_SIZE).replaceAll("\t", " ");
  return `${digit}. LN ${padded(text.lineAt(pos), 5)}  ${excerpt}`;
}

async function goToLabel(editor: Vue): Promise<void> {
  const { text, view } = editor;
  const live = new Map([...labelsOf(text)].filter(([, { line }]) => line.range));
  const menu = [...live].map(([digit, { place }]) => menuLine(text, digit, place)).sort();
  const digit = await askForDigit(editor, menu, "Go to label (0-9):");
  if (digit === undefined) return;
  if (!live.has(digit)) throw new Refusal(`%No line has label ${digit}`);
  view.cursor = live.get(digit)!.place.pos;
}

export const labelCommands: KeyCommands = {
  "label-line": { label: "label line", description: "Give this place the digit that is typed next", run: labelLine },
  "label-goto": { label: "label goto", description: "Go to a labelled place, from a menu", run: goToLabel },
};
