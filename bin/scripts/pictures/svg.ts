/** A grid as an SVG picture. Each character is placed by itself, so the columns line up in any font. */
import { SCREEN_BACKGROUND, SCREEN_FONT } from "../../../src/hosts/browser/palette";
import { colourOf } from "../../../src/hosts/browser/style-sheet";
import { cellText, type Grid } from "../../../src/screen/grid";
import {
  backgroundOf,
  BOLD,
  DIM,
  foregroundOf,
  ITALIC,
  REVERSE,
  type Style,
  UNDERLINE,
} from "../../../src/screen/style";

export interface Framing {
  /** Under the screen, at the left and at the right. */
  readonly title: string;
  readonly note: string;
  /** The colour of plain text. */
  readonly phosphor: string;
}

/** Cells of one row that have one style. */
interface Run {
  readonly row: number;
  readonly column: number;
  readonly style: Style;
  readonly cells: string[];
}

const CELL = { width: 10, height: 20, baseline: 15, type: 16.5 };
const BEZEL = { width: 10, chin: 38, colour: "#36332c", ink: "#ece5d0" };
const MARGIN = 14;
const CURSOR_HEIGHT = 3;
const DIM_OPACITY = 0.55;

/** Frames are drawn as lines, since no font's own would meet in these cells. Each arm goes from the cell's centre. */
const ARMS: Readonly<Record<string, string>> = {
  "─": "lr",
  "│": "ud",
  "┌": "rd",
  "┐": "ld",
  "└": "ru",
  "┘": "lu",
  "├": "udr",
  "┤": "udl",
  "┬": "lrd",
  "┴": "lru",
};
const ARM_PATHS: Readonly<Record<string, string>> = {
  l: `h-${CELL.width / 2}`,
  r: `h${CELL.width / 2}`,
  u: `v-${CELL.height / 2}`,
  d: `v${CELL.height / 2}`,
};

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function runsOf(grid: Grid): Run[] {
  const runs: Run[] = [];
  grid.codes.forEach((code, index) => {
    const [row, column, style] = [Math.floor(index / grid.columns), index % grid.columns, grid.styles[index]];
    if (column === 0 || style !== runs.at(-1)!.style) runs.push({ row, column, style, cells: [] });
    runs.at(-1)!.cells.push(cellText(code));
  });
  return runs;
}

function rectangle(x: number, y: number, width: number, height: number, fill: string, more = ""): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"${more}/>`;
}

function letters({ row, column, style, cells }: Run, ink: string): string {
  const placed = cells.map((char, index) => ({ char, x: (column + index) * CELL.width }));
  const shown = placed.filter(({ char }) => char.trim() !== "" && !ARMS[char]);
  if (shown.length === 0) return "";
  const looks = [
    style & BOLD ? ' font-weight="bold"' : "",
    style & ITALIC ? ' font-style="italic"' : "",
    style & DIM ? ` opacity="${DIM_OPACITY}"` : "",
  ];
  const place = `x="${shown.map(({ x }) => x).join(" ")}" y="${row * CELL.height + CELL.baseline}"`;
  return `<text ${place} fill="${ink}"${looks.join("")}>${escaped(shown.map(({ char }) => char).join(""))}</text>`;
}

function lines({ row, column, style, cells }: Run, ink: string): string {
  const arms = cells.flatMap((char, index) => {
    const centre = `M${(column + index + 0.5) * CELL.width} ${(row + 0.5) * CELL.height}`;
    return [...(ARMS[char] ?? "")].map((arm) => centre + ARM_PATHS[arm]);
  });
  if (style & UNDERLINE) {
    arms.push(`M${column * CELL.width} ${(row + 1) * CELL.height - 2}h${cells.length * CELL.width}`);
  }
  return arms.length === 0
    ? ""
    : `<path d="${arms.join("")}" stroke="${ink}" stroke-width="1.5" stroke-linecap="square"/>`;
}

/** All the backgrounds come first, so that none cuts off a neighbour's letter. */
function screenParts(grid: Grid, phosphor: string): string[] {
  const [papers, marks]: string[][] = [[], []];
  for (const run of runsOf(grid)) {
    const colours = [
      colourOf(foregroundOf(run.style)) ?? phosphor,
      colourOf(backgroundOf(run.style)) ?? SCREEN_BACKGROUND,
    ];
    const [ink, paper] = run.style & REVERSE ? colours.reverse() : colours;
    const [x, y, width] = [run.column * CELL.width, run.row * CELL.height, run.cells.length * CELL.width];
    if (paper !== SCREEN_BACKGROUND) {
      papers.push(rectangle(x, y, width, CELL.height, paper, ' shape-rendering="crispEdges"'));
    }
    marks.push(letters(run, ink), lines(run, ink));
  }
  return [...papers, ...marks, cursorMark(grid, phosphor)].filter((part) => part !== "");
}

function cursorMark(grid: Grid, phosphor: string): string {
  if (!grid.cursor) return "";
  const { row, column } = grid.cursor;
  const colour = grid.styleAt(row, column) & REVERSE ? SCREEN_BACKGROUND : phosphor;
  return rectangle(column * CELL.width, (row + 1) * CELL.height - CURSOR_HEIGHT, CELL.width, CURSOR_HEIGHT, colour);
}

export function svgOf(grid: Grid, { title, note, phosphor }: Framing): string {
  const glass = { width: grid.columns * CELL.width + 2 * MARGIN, height: grid.rows * CELL.height + 2 * MARGIN };
  const [width, height] = [glass.width + 2 * BEZEL.width, glass.height + BEZEL.width + BEZEL.chin];
  const inset = BEZEL.width + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escaped(title)}</title>`,
    rectangle(0, 0, width, height, BEZEL.colour, ' rx="14"'),
    rectangle(BEZEL.width, BEZEL.width, glass.width, glass.height, SCREEN_BACKGROUND, ' rx="8"'),
    `<g transform="translate(${inset} ${inset})" font-family='${SCREEN_FONT}' font-size="${CELL.type}">`,
    ...screenParts(grid, phosphor),
    "</g>",
    `<g transform="translate(0 ${height - MARGIN})" font-family="sans-serif" font-size="16" fill="${BEZEL.ink}">`,
    `<text x="${inset}" font-weight="bold">${escaped(title)}</text>`,
    `<text x="${width - inset}" text-anchor="end">${escaped(note)}</text>`,
    "</g>",
    "</svg>\n",
  ].join("\n");
}
