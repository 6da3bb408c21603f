/** How a cell looks: attributes and two colours packed into one number. Combine parts with `|`. */
export type Style = number;

export const PLAIN: Style = 0;
export const BOLD: Style = 1;
export const DIM: Style = 2;
export const ITALIC: Style = 4;
export const UNDERLINE: Style = 8;
export const BLINK: Style = 16;
export const REVERSE: Style = 32;
/** All of the above. */
export const ATTRIBUTES: Style = 63;

/** The first eight colours of the 256-colour palette. Add BRIGHT for the next eight. */
export const Colour = { black: 0, red: 1, green: 2, yellow: 3, blue: 4, magenta: 5, cyan: 6, white: 7 } as const;
export const BRIGHT = 8;

const FOREGROUND_SHIFT = 8;
const BACKGROUND_SHIFT = 17;
const COLOUR_BITS = 0x1ff;

/** A foreground from the 256-colour palette; -1 is the terminal's own. */
export function foreground(colour: number): Style {
  return (colour + 1) << FOREGROUND_SHIFT;
}

/** A background from the 256-colour palette; -1 is the terminal's own. */
export function background(colour: number): Style {
  return (colour + 1) << BACKGROUND_SHIFT;
}

export function foregroundOf(style: Style): number {
  return ((style >> FOREGROUND_SHIFT) & COLOUR_BITS) - 1;
}

export function backgroundOf(style: Style): number {
  return ((style >> BACKGROUND_SHIFT) & COLOUR_BITS) - 1;
}

/** A stretch of text, by byte positions, that is drawn in a style. Where spans overlap, the later one shows. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly style: Style;
}
