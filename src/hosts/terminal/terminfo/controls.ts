/** Drawing with the strings of a terminfo entry. */
import { BLINK, BOLD, DIM, ITALIC, PLAIN, REVERSE, type Style, UNDERLINE } from "../../../screen/style";
import { BASIC_COLOURS, coloursOf } from "../drawing/colours";
import type { Controls, Mode } from "../drawing/controls";
import type { Entry } from "./entry";

/** An entry's strings, with their delays turned into padding. */
export class Strings {
  constructor(
    readonly entry: Entry,
    private readonly pad: (text: string) => string,
  ) {}

  /** The first of these that the terminal has. */
  get(...names: string[]): string {
    return this.pad(this.entry.string(names.find((name) => this.entry.has(name)) ?? ""));
  }

  /** Undefined unless it has both. */
  mode(on: string, off: string): Mode | undefined {
    return this.entry.has(on) && this.entry.has(off) ? [this.get(on), this.get(off)] : undefined;
  }

  method(name: string): ((...parameters: number[]) => string) | undefined {
    const method = this.entry.has(name) ? this.entry.method(name) : undefined;
    return method && ((...parameters) => this.pad(method(...parameters)));
  }
}

/**
 * Each attribute, its bit in `no_color_video`, and the strings that may show it. Reverse marks selections, so it takes
 * whatever there is, and comes last for the terminals on which one attribute replaces another.
 */
const ATTRIBUTE_STRINGS: readonly [Style, number, ...string[]][] = [
  [DIM, 16, "enter_dim_mode"],
  [ITALIC, 0, "enter_italics_mode"],
  [BLINK, 8, "enter_blink_mode"],
  [BOLD, 32, "enter_bold_mode"],
  [UNDERLINE, 2, "enter_underline_mode"],
  [REVERSE, 0, "enter_reverse_mode", "enter_standout_mode", "enter_underline_mode", "enter_bold_mode"],
];

/** Attributes that take a cell of their own, or stay in one that is overwritten, would move or spoil the text. */
function usableAttributes(entry: Entry): typeof ATTRIBUTE_STRINGS {
  if (entry.number("magic_cookie_glitch") !== undefined || entry.has("ceol_standout_glitch")) return [];
  // A Wyse 50 has one look for all marked cells, so a second attribute would change the first.
  return entry.number("max_attributes") === 1 ? ATTRIBUTE_STRINGS.slice(-1) : ATTRIBUTE_STRINGS;
}

/** The older strings number the colours with red and blue exchanged. */
function colourSetter(strings: Strings, side: string): ((colour: number) => string) | undefined {
  const older = strings.method(`set_${side}`);
  const exchanged = (colour: number): number => (colour & ~5) | ((colour & 1) << 2) | ((colour & 4) >> 2);
  return strings.method(`set_a_${side}`) ?? (older && ((colour) => older(exchanged(colour))));
}

function styling(strings: Strings): Pick<Controls, "colours" | "style"> {
  const { entry } = strings;
  const [setInk, setPaper] = [colourSetter(strings, "foreground"), colourSetter(strings, "background")];
  const hasCookies = entry.number("magic_cookie_glitch") !== undefined;
  const colours = setInk && setPaper && !hasCookies ? (entry.number("max_colors") ?? 0) : 0;
  const plain =
    strings.get("exit_attribute_mode") || strings.get("exit_standout_mode") + strings.get("exit_underline_mode");
  const attributes = plain === "" ? [] : usableAttributes(entry);
  const isColoured = (style: Style): boolean => coloursOf(style, colours).some((colour) => colour >= 0);
  // An ANSI terminal drops its colours with its attributes.
  const uncoloured = colours < BASIC_COLOURS || /\[0?(;10)?m/.test(plain) ? "" : strings.get("orig_pair");
  const turnOn = (style: Style): string => {
    const [ink, paper] = coloursOf(style, colours);
    const barred = isColoured(style) ? (entry.number("no_color_video") ?? 0) : 0;
    const shown = attributes.filter(([attribute, bit]) => style & attribute && !(barred & bit));
    const colouring = (ink < 0 ? "" : setInk!(ink)) + (paper < 0 ? "" : setPaper!(paper));
    return shown.map(([, , ...names]) => strings.get(...names)).join("") + colouring;
  };
  const style = (wanted: Style, before: Style | undefined): string => {
    const [on, wasOn] = [turnOn(wanted), before === undefined ? undefined : turnOn(before)];
    if (on === wasOn || (attributes.length === 0 && colours === 0)) return "";
    return (wasOn === "" ? "" : plain + (isColoured(before ?? PLAIN) ? uncoloured : "")) + on;
  };
  return { colours, style };
}

function lineDrawing(strings: Strings): Controls["lineDrawing"] {
  const pairs = strings.entry.string("acs_chars").match(/../gs) ?? [];
  // A PC's console has these characters in its one set.
  const mode = strings.mode("enter_alt_charset_mode", "exit_alt_charset_mode") ?? ["", ""];
  const takesCell = strings.entry.number("magic_cookie_glitch") !== undefined;
  return takesCell ? undefined : { mode, characters: new Map(pairs.map((pair) => [pair[0], pair[1]])) };
}

export function terminfoControls(strings: Strings, isWrappingOff: boolean): Controls {
  const { entry } = strings;
  const setRegion = strings.method("change_scroll_region");
  // With memory beyond the screen, scrolling brings old rows back in place of blank ones.
  const keepsRows = ["memory_above", "memory_below", "non_dest_scroll_region"].some((name) => entry.has(name));
  const scrolling = (name: string): string => (keepsRows ? "" : strings.get(name));
  const openCell = strings.get("insert_character");
  return {
    ...styling(strings),
    moveTo: strings.method("cursor_address")!,
    toRowStart: strings.get("carriage_return"),
    movesInStyle: entry.has("move_standout_mode"),
    clear: strings.get("clear_screen"),
    eraseLine: strings.get("clr_eol"),
    hiddenCursor: strings.mode("cursor_invisible", "cursor_normal") ?? ["", ""],
    region: setRegion && { set: setRegion, end: (rows) => setRegion(0, rows - 1) },
    index: scrolling("scroll_forward"),
    reverseIndex: scrolling("scroll_reverse"),
    deleteLine: scrolling("delete_line"),
    insertLine: scrolling("insert_line"),
    wrapsAtOnce: entry.has("auto_right_margin") && !entry.has("eat_newline_glitch") && !isWrappingOff,
    inserting: strings.mode("enter_insert_mode", "exit_insert_mode") ?? (openCell === "" ? undefined : [openCell, ""]),
    lineDrawing: lineDrawing(strings),
  };
}
