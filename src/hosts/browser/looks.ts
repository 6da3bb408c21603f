/** The screens on which the editors were seen. The case around each, and its glow, are in src/web/looks.css. */
import type { CursorShape } from "../../screen/grid";
import { CONSOLE_COLOURS, MODERN_COLOURS } from "./colours";

export interface Look {
  /** What the plate under the screen says. */
  readonly title: string;
  /** A family of src/web/fonts.css. */
  readonly font: string;
  /** A cell's width over its height. The type is stretched to that, as the tube stretched it. */
  readonly cell: number;
  /** How much of a cell's height the type takes. */
  readonly fill: number;
  /** Undefined for a window, which has as many as fit. */
  readonly rows?: number;
  readonly ink: string;
  readonly paper: string;
  /** The first sixteen. Undefined for a tube with one phosphor, which shows each colour as a brightness. */
  readonly colours?: readonly string[];
  /** Colours are pushed apart until text has this contrast, where an editor's own were chosen for another paper. */
  readonly contrast: number;
  /** Unless the editor asks for a shape. */
  readonly cursor: Exclude<CursorShape, "default">;
  readonly blinks: boolean;
}

/** 80 columns on a tube whose sides are as 4 to 3. */
function tube(rows: number): Pick<Look, "rows" | "cell"> {
  return { rows, cell: ((4 / 3) * rows) / 80 };
}

const TERMINAL = { ...tube(24), font: "VT323", fill: 0.98, contrast: 7, cursor: "block", blinks: true } as const;
const COMPUTER = { colours: CONSOLE_COLOURS, fill: 1, contrast: 4.5, cursor: "block", blinks: true } as const;

export const LOOKS = {
  "green-terminal": { ...TERMINAL, title: "Serial terminal, green phosphor", ink: "#52ff8c", paper: "#04130a" },
  "amber-terminal": { ...TERMINAL, title: "Serial terminal, amber phosphor", ink: "#ffb733", paper: "#160c02" },
  "white-terminal": {
    ...TERMINAL,
    title: "Serial terminal, white phosphor",
    font: "Departure Mono",
    fill: 0.9,
    ink: "#dcecff",
    paper: "#0c1014",
    blinks: false,
  },
  "ibm-pc": {
    ...COMPUTER,
    ...tube(25),
    title: "IBM PC, colour card",
    font: "Press Start 2P",
    fill: 0.8,
    ink: "#bbbbbb",
    paper: "#050505",
    cursor: "underline",
  },
  coco3: {
    ...COMPUTER,
    ...tube(24),
    title: "Color Computer 3",
    font: "Departure Mono",
    ink: "#031200",
    paper: "#3fdc2e",
    blinks: false,
  },
  x16: {
    ...COMPUTER,
    ...tube(30),
    title: "Commander X16",
    font: "Sixtyfour",
    fill: 0.95,
    ink: "#ffffff",
    paper: "#0000af",
    contrast: 1,
  },
  console: {
    ...COMPUTER,
    title: "Linux console",
    font: "Departure Mono",
    cell: 0.5,
    rows: 25,
    ink: "#c4c4c4",
    paper: "#000000",
    cursor: "underline",
  },
  "x-window": {
    ...COMPUTER,
    title: "Terminal window under X",
    font: "Departure Mono",
    cell: 6 / 13,
    rows: 24,
    ink: "#000000",
    paper: "#fffff4",
    blinks: false,
  },
  windows: {
    ...COMPUTER,
    title: "Window under Windows",
    font: "Cousine",
    cell: 0.5,
    fill: 0.95,
    ink: "#000000",
    paper: "#ffffff",
    cursor: "bar",
  },
  modern: {
    ...COMPUTER,
    title: "Terminal of today",
    font: "JetBrains Mono",
    cell: 0.455,
    ink: "#e3e6ee",
    paper: "#1c1f2a",
    colours: MODERN_COLOURS,
  },
  plain: {
    ...COMPUTER,
    title: "Plain, high contrast",
    font: "Atkinson Hyperlegible Mono",
    cell: 0.486,
    ink: "#ffffff",
    paper: "#000000",
    contrast: 7,
    blinks: false,
  },
} as const satisfies Record<string, Look>;

export type LookName = keyof typeof LOOKS;

/** An editor that names no screen, or an unknown one, gets today's. */
export function lookNamed(name = ""): LookName {
  return Object.hasOwn(LOOKS, name) ? (name as LookName) : "modern";
}
