/** A cell's style in CSS, for screens that are shown with no terminal. */
import { backgroundOf, BOLD, DIM, foregroundOf, ITALIC, REVERSE, type Style, UNDERLINE } from "../../screen/style";
import { PALETTE, SCREEN_BACKGROUND, SCREEN_FOREGROUND } from "./palette";

const FIRST_CUBE_COLOUR = 16;
const FIRST_GREY = 232;
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const ATTRIBUTES: readonly [Style, string][] = [
  [BOLD, "font-weight:bold"],
  [DIM, "opacity:.7"],
  [ITALIC, "font-style:italic"],
  [UNDERLINE, "text-decoration:underline"],
];

/** One of the 256 colours, or undefined for the screen's own. */
export function colourOf(index: number): string | undefined {
  if (index < FIRST_CUBE_COLOUR) return Object.values(PALETTE)[index];
  const level = (weight: number): number =>
    index >= FIRST_GREY
      ? 8 + 10 * (index - FIRST_GREY)
      : CUBE_LEVELS[Math.floor((index - FIRST_CUBE_COLOUR) / weight) % 6];
  return `rgb(${[36, 6, 1].map(level)})`;
}

export function cssOf(style: Style): string {
  const colours = [
    colourOf(foregroundOf(style)) ?? SCREEN_FOREGROUND,
    colourOf(backgroundOf(style)) ?? SCREEN_BACKGROUND,
  ];
  const [ink, paper] = style & REVERSE ? colours.toReversed() : colours;
  const attributes = ATTRIBUTES.flatMap(([flag, css]) => (style & flag ? [css] : []));
  return [`color:${ink}`, `background:${paper}`, ...attributes].join(";");
}
