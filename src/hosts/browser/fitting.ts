/** Choosing how many cells a box gets, and how large. */
import type { Size } from "../../screen/grid";
import { clamp } from "../../text/ranges";
import type { Look } from "./looks";

/** The screen for which the originals were made. */
export const CLASSIC_SIZE: Size = { rows: 24, columns: 80 };
const MOST_ROWS = 36;
const FEWEST: Size = { rows: 8, columns: 32 };
/** A screen that is scrolled anyway keeps room for an editor and a lesson's panel. */
const FEWEST_SCROLLED_ROWS = 16;
/** In CSS pixels. A cell narrower than the first is hard to read, and the second takes its place. */
const NARROWEST_CELL = 6;
const READABLE_CELL = 8.25;
/** A strip of a few rows has no period proportions to keep, so its cells may be this wide for their height. */
const WIDEST_SHAPE = 0.6;

/** In CSS pixels. */
export interface Box {
  readonly width: number;
  readonly height: number;
}

/** What an activity needs of its screen. */
export interface Demands {
  /** For keys that were made for a screen of one size. What does not fit is scrolled to. */
  readonly size?: Partial<Size>;
  /** The whole screen must be in sight, however small. */
  readonly showsWhole?: boolean;
}

export interface Fit extends Size {
  readonly cell: Box;
}

/** The look's own screen where that can be read, and else a smaller screen in readable type. */
export function fitScreen(box: Box, look: Look, { size = {}, showsWhole }: Demands, pixelRatio: number): Fit {
  const wanted = { rows: look.rows ?? CLASSIC_SIZE.rows, columns: CLASSIC_SIZE.columns, ...size };
  const shape = wanted.rows < CLASSIC_SIZE.rows ? WIDEST_SHAPE : look.cell;
  const fitting = Math.min(box.width / wanted.columns, (box.height / wanted.rows) * shape);
  const isCramped = fitting < NARROWEST_CELL && !showsWhole;
  const width = isCramped ? READABLE_CELL : fitting;
  const tallest = isCramped ? width / look.cell : Math.min(width / look.cell, box.height / wanted.rows);
  // Rows that begin between two of the device's pixels would show seams.
  const height = Math.max(1, Math.floor(tallest * pixelRatio + 0.01)) / pixelRatio;
  const fewest = size.columns === undefined ? FEWEST.rows : FEWEST_SCROLLED_ROWS;
  const rows = isCramped || !look.rows ? clamp(Math.floor(box.height / height), fewest, MOST_ROWS) : wanted.rows;
  const columns = isCramped ? clamp(Math.floor(box.width / width), FEWEST.columns, wanted.columns) : wanted.columns;
  return { rows, columns, ...size, cell: { width, height } };
}
