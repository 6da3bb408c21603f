/** What a terminal can do. */
import type { Size } from "../../screen/grid";
import { ansiControls } from "./drawing/ansi";
import { ALL_COLOURS } from "./drawing/colours";
import type { Controls, Glyph, Mode } from "./drawing/controls";
import type { Dialect } from "./key-decoder";
import { ALTERNATE_SCREEN, APPLICATION_KEYS, BRACKETED_PASTE, NO_WRAPPING, OWN_TITLE, RICH_KEYS } from "./modes";

export interface Capabilities extends Dialect {
  readonly controls: Controls;
  /** Those that are on while the editor is on the screen. */
  readonly modes: readonly Mode[];
  readonly hasMouse: boolean;
  /** Absent where UTF-8 is sent. Otherwise each character of all output is one byte. */
  readonly glyphOf?: (code: number) => Glyph;
  /** What cannot be sent whatever the locale: a Wyse would take parts of UTF-8 for controls. */
  readonly lacks?: { readonly utf8: boolean; readonly tilde: boolean };
  /** For where neither the system nor the environment knows the size. */
  readonly size?: Size;
  /** The line's speed in baud. */
  readonly speed?: number;
  /** What `stty` must set after Node has made the line raw. */
  readonly lineSettings?: readonly string[];
}

export const XTERM: Capabilities = {
  controls: ansiControls(ALL_COLOURS),
  modes: [ALTERNATE_SCREEN, APPLICATION_KEYS, NO_WRAPPING, BRACKETED_PASTE, OWN_TITLE, RICH_KEYS],
  hasMouse: true,
};
