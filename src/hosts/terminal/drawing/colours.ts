/** The 256 colours, brought down to those that a terminal has. */
import { backgroundOf, BRIGHT, Colour, foregroundOf, type Style } from "../../../screen/style";

const FIRST_CUBE_COLOUR = 16;
const FIRST_GREY = 232;
const CUBE_SIDE = 6;
export const ALL_COLOURS = 256;
export const BASIC_COLOURS = 8;

function nearest(colour: number, colours: number): number {
  const bright = colours >= FIRST_CUBE_COLOUR ? BRIGHT : 0;
  if (colour < BASIC_COLOURS || colours >= ALL_COLOURS) return colour;
  if (colour < FIRST_CUBE_COLOUR) return colour - BRIGHT + bright;
  if (colour >= FIRST_GREY) return colour < FIRST_GREY + 8 ? Colour.black : Colour.white;
  const levels = [36, 6, 1].map((weight) => Math.floor((colour - FIRST_CUBE_COLOUR) / weight) % CUBE_SIDE);
  const highest = Math.max(...levels);
  const hue = levels.reduce((bits, level, index) => bits | (level > highest / 2 ? 1 << index : 0), 0);
  return hue + (highest === CUBE_SIDE - 1 ? bright : 0);
}

/** A style's foreground and background; -1 is the terminal's own. Text that could be read stays so. */
export function coloursOf(style: Style, colours: number): [ink: number, paper: number] {
  if (colours < BASIC_COLOURS) return [-1, -1];
  const wanted = [foregroundOf(style), backgroundOf(style)];
  const [ink, paper] = wanted.map((colour) => nearest(colour, colours));
  if (ink === paper && wanted[0] !== wanted[1]) {
    const isLight = (paper & Colour.green) !== 0;
    return [isLight ? Colour.black : Colour.white, paper];
  }
  const isLostGrey = ink === Colour.black && paper < 0 && wanted[0] !== ink && wanted[0] !== FIRST_CUBE_COLOUR;
  return [isLostGrey ? -1 : ink, paper];
}
