/** What the terminal that TERM names can do. */
import { UsageError } from "../../../editor/errors";
import type { Host } from "../../../editor/host";
import { BLINK, BOLD, DIM, ITALIC, PLAIN, type Style } from "../../../screen/style";
import { type Capabilities, XTERM } from "../capabilities";
import { ansiControls, cursorShape } from "../drawing/ansi";
import { ALL_COLOURS, BASIC_COLOURS } from "../drawing/colours";
import type { Mode } from "../drawing/controls";
import { BRACKETED_PASTE, NO_WRAPPING, OWN_TITLE, RICH_KEYS } from "../modes";
import { Strings, terminfoControls } from "./controls";
import { type Entry, findEntry } from "./entry";
import { terminfoKeys } from "./keys";
import { type Line, padding } from "./padding";

export interface Circumstances extends Omit<Line, "speed"> {
  readonly environment: Host["environment"];
  readonly keepsControlKeys?: boolean;
  /** What `stty -a` prints. It takes a while, so it is asked for only where the terminal may be a real one. */
  lineState(): string;
}

/** Families to which xterm's sequences would be rubbish. */
const NOT_ANSI = /^(vt5\d($|\D)|wy|adm|tvi|hp|hz|h19|z\d|ibm3|qvt|soroc|viewpoint|regent|dumb|unknown)/;
const CONSOLES = /^(linux|cons|teken|hurd)/;

function cannotAddress(name: string): UsageError {
  return new UsageError(
    `TERM is "${name}", a terminal that cannot move its cursor to a given place, which a screen editor needs.\n` +
      "Set TERM to your terminal's type, or use --batch with --play.",
  );
}

/** Most names that have no entry are those of emulators that are newer than the machine. */
function guess(name: string): Capabilities {
  if (name === "dumb") throw cannotAddress(name);
  if (NOT_ANSI.test(name)) {
    throw new UsageError(
      `No terminfo entry describes TERM "${name}". Install one (as a rule in ncurses-term), or set TERMINFO.`,
    );
  }
  if (!/^(vt\d|linux)/.test(name)) return XTERM;
  const controls = ansiControls(name.startsWith("vt") ? 0 : BASIC_COLOURS, DIM | ITALIC);
  return { controls: { ...controls, cursorShape: undefined }, modes: [NO_WRAPPING], hasMouse: false };
}

function lackedAttributes(entry: Entry): Style {
  const names: [Style, string][] = [
    [BOLD, "bold"],
    [DIM, "dim"],
    [ITALIC, "italics"],
    [BLINK, "blink"],
  ];
  return names.reduce((lacked, [bit, name]) => (entry.has(`enter_${name}_mode`) ? lacked : lacked | bit), PLAIN);
}

/** Node makes every line one of eight bits that adds a return to each newline. */
function lineSettings(entry: Entry, lineState: string): string[] {
  const kept = lineState.split(/\s+/).filter((setting) => setting === "cs7" || setting === "istrip");
  const moveTo = entry.method("cursor_address");
  const sendsLayout = /[\t\n]/.test(moveTo(9, 9) + moveTo(10, 10));
  return sendsLayout ? [...kept, "-opost"] : kept;
}

/** What an emulator understands beyond its entry. Having a mouse is what tells it from a real terminal. */
function emulatorModes(name: string): Mode[] {
  if (CONSOLES.test(name)) return [BRACKETED_PASTE];
  return name.startsWith("rxvt") ? [BRACKETED_PASTE, OWN_TITLE] : [BRACKETED_PASTE, OWN_TITLE, RICH_KEYS];
}

export function describeTerminal(name: string, circumstances: Circumstances): Capabilities {
  const entry = findEntry(name, circumstances.environment);
  if (!entry) return guess(name);
  if (!entry.has("cursor_address") || entry.has("hard_copy")) throw cannotAddress(name);
  const isAnsi = entry.string("cursor_address").startsWith("\x1b[");
  const isEmulator = isAnsi && entry.has("key_mouse");
  const lineState = isEmulator ? "" : circumstances.lineState();
  const speed = Number(/speed (\d+)/.exec(lineState)?.[1]) || undefined;
  const strings = new Strings(entry, padding(entry, { ...circumstances, speed }));
  const wrapping = isEmulator ? NO_WRAPPING : strings.mode("exit_am_mode", "enter_am_mode");
  const noWrapping = entry.has("auto_right_margin") ? wrapping : undefined;
  const modes: (Mode | undefined)[] = [
    [strings.get("enter_ca_mode") + strings.get("ena_acs"), strings.get("exit_ca_mode")],
    strings.mode("keypad_xmit", "keypad_local"),
    noWrapping,
    ...(isEmulator ? emulatorModes(name) : []),
  ];
  // Past 256 colours an entry takes the number of a colour for its red, green and blue.
  const controls =
    isEmulator && (entry.number("max_colors") ?? 0) >= ALL_COLOURS
      ? ansiControls(ALL_COLOURS, lackedAttributes(entry))
      : terminfoControls(strings, noWrapping !== undefined);
  const [rows, columns] = [entry.number("lines"), entry.number("columns")];
  return {
    controls: { ...controls, cursorShape: modes.includes(RICH_KEYS) ? cursorShape : undefined },
    modes: modes.filter((mode) => mode !== undefined),
    hasMouse: isEmulator,
    lacks: { utf8: !isAnsi, tilde: entry.has("tilde_glitch") },
    size: rows && columns ? { rows, columns } : undefined,
    speed,
    lineSettings: lineSettings(entry, lineState),
    sequences: terminfoKeys(entry, circumstances.keepsControlKeys ?? false),
  };
}
