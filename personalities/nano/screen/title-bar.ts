/** The top row: the version or the buffer's number, a name, and a state. */
import { writtenWidth } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import type { Style } from "../../../src/screen/style";
import { DOTS, shortened } from "../../pico-family/screen/shortening";
import type { Nano } from "../state";
import { styleOf } from "./layout";

interface Title {
  readonly left?: string;
  /** Goes before the name if there is room. */
  readonly prefix?: string;
  readonly name: string;
  /** Goes after the name, and does not shift it. */
  readonly suffix?: string;
  readonly state?: string;
  /** Columns kept free for a state, so that the name does not move when that appears. */
  readonly reserve?: number;
}

const MODIFIED = "Modified";
const SIDE_GAP = 2;

/** One letter or a blank for each of five states. */
export function stateFlags({ state, view }: Nano): string {
  const { autoindent, breaklonglines, softwrap } = state.settings;
  const states = [autoindent, view.anchor !== undefined, breaklonglines, state.recorder.isRecording, softwrap];
  return states.map((isOn, index) => (isOn ? "IMLRS"[index] : " ")).join("");
}

/** "[2/3]" */
export function bufferNumber({ views, view }: Nano): string {
  return `[${views.indexOf(view) + 1}/${views.length}]`;
}

/** The title of the current buffer. */
export function bufferTitle(editor: Nano): Title {
  const { document, state } = editor;
  const { view, stateflags, restricted } = state.settings;
  const { version, numbersBuffers, namePrefix } = state.edition;
  const left = numbersBuffers && state.hasHadManyBuffers ? bufferNumber(editor) : `GNU nano ${version}`;
  const title = { left, prefix: document.path === undefined ? "" : namePrefix, name: document.path ?? "New Buffer" };
  if (view) return { ...title, state: "View" };
  if (stateflags) return { ...title, suffix: document.isModified ? " *" : "", state: `  ${stateFlags(editor)}` };
  if (document.isModified) return { ...title, state: MODIFIED };
  return restricted ? { ...title, state: "Restricted" } : { ...title, reserve: MODIFIED.length + 1 };
}

/** As the screen narrows, the version goes first, then the room kept for a state, then the gaps at the sides. */
function drawTitle(grid: Grid, title: Title, style: Style): void {
  const { left = "", prefix = "", name, suffix = "", state = "" } = title;
  const label = prefix === "" ? name : `${prefix} ${name}`;
  const needed = writtenWidth(label) + (state === "" ? 0 : state.length + 1);
  const fits = (extra: number): boolean => needed + extra <= grid.columns;
  const showsLeft = fits(left.length + 1 + 2 * SIDE_GAP + (title.reserve ?? 0));
  const reserve = fits(2 * SIDE_GAP + (title.reserve ?? 0)) ? (title.reserve ?? 0) : 0;
  const gap = fits(2 * SIDE_GAP) ? SIDE_GAP : 0;
  const before = gap + (showsLeft ? left.length + 1 : 0);
  const start = gap === 0 ? 0 : before + ((grid.columns - before - needed - reserve - gap) >> 1);
  const room = grid.columns - (state === "" ? 0 : state.length + 1);
  grid.fill(0, style);
  if (showsLeft) grid.write(0, SIDE_GAP, left, style);
  grid.write(0, Math.max(0, grid.columns - gap - state.length), state, style);
  if (fits(0)) grid.write(0, start, label + suffix, style);
  else if (room > DOTS.length + 1) grid.write(0, 0, shortened(name, room), style);
}

export function drawTitleBar(editor: Nano, grid: Grid, title: Title): void {
  drawTitle(grid, title, styleOf(editor.state.settings, "title"));
}
