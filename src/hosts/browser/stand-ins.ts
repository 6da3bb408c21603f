/** The keys that a browser or a desktop keeps for itself, and what is pressed in their place. */
import { type Key, makeKey, splitKey } from "../../editor/keys";

export interface Platform {
  readonly isMac: boolean;
  /** On a Mac, whether Option is Alt. Otherwise it types characters, as it does everywhere else there. */
  readonly isOptionAlt?: boolean;
  /** Firefox on Linux does. */
  readonly quitsOnCtrlQ?: boolean;
}

/** Each holds a modifier down for the next key. No editor binds them, since no old terminal could send them. */
const PREFIXES = { ctrl: "<C-,>", alt: "<C-.>" } as const;
/** With these, Ctrl-Alt is Ctrl. */
const WITH_ALT = ["w", "n", "t", "q"];
const ZOOMING = ["+", "=", "-", "0", "KPPlus", "KPMinus", "KP0"];
const SWITCHING_TABS = ["Tab", "PgUp", "PgDn"];
const OPENING_AND_CLOSING = ["w", "n", "t", "F4"];
/** With Ctrl-Shift: quitting, a private window, and the page's own key for pasting. */
const SHIFTED = ["q", "p", "v"];
const FOR_WINDOWS = ["F4", "Tab", "Space"];

export function isZoomKey(key: Key, { isMac }: Platform): boolean {
  const { base, ctrl, alt } = splitKey(key);
  return !isMac && ctrl && !alt && ZOOMING.includes(base);
}

/** A Mac's browsers use Command, and leave nearly all of Ctrl to the page. */
function isKeptWithCtrl(key: Key, platform: Platform): boolean {
  const { base, shift } = splitKey(key);
  if (SWITCHING_TABS.includes(base) || (shift && SHIFTED.includes(base))) return true;
  const isQuitting = base === "q" && !!platform.quitsOnCtrlQ;
  return !platform.isMac && (OPENING_AND_CLOSING.includes(base) || isQuitting || isZoomKey(key, platform));
}

/** The keys to press for one that would not reach the page. Undefined for any other. */
export function standInFor(key: Key, platform: Platform): Key[] | undefined {
  const { base, ctrl, alt, shift } = splitKey(key);
  if (alt && !ctrl) {
    const isTyping = /^(.|lt|Space)$/u.test(base) && !platform.isOptionAlt;
    const isKept = platform.isMac ? isTyping : FOR_WINDOWS.includes(base);
    return isKept ? [{ name: PREFIXES.alt }, makeKey(base, { shift })] : undefined;
  }
  if (!ctrl || alt || !isKeptWithCtrl(key, platform)) return undefined;
  // Ubuntu opens a terminal on Ctrl-Alt-T.
  const hasChord = WITH_ALT.includes(base) && base !== "t" && !shift;
  return hasChord ? [makeKey(base, { ctrl, alt: true })] : [{ name: PREFIXES.ctrl }, makeKey(base, { shift })];
}

export type Modifier = "ctrl" | "alt" | "shift";

/** Modifiers that stay down for the next key: those of the key row, and those of the prefixes. */
export class Latch {
  readonly held = new Set<Modifier>();
  onChange = (): void => undefined;

  toggle(modifier: Modifier): void {
    if (!this.held.delete(modifier)) this.held.add(modifier);
    this.onChange();
  }

  /** The key that a pressed one stands for. Undefined for a prefix. */
  translate(key: Key): Key | undefined {
    const prefixed = key.name === PREFIXES.ctrl ? "ctrl" : key.name === PREFIXES.alt ? "alt" : undefined;
    if (prefixed) return void this.toggle(prefixed);
    if (key.name === "<Paste>") return key;
    const modified = this.held.size > 0 ? this.release(key) : key;
    const { base, ctrl, alt, shift } = splitKey(modified);
    return ctrl && alt && WITH_ALT.includes(base) ? makeKey(base, { ctrl, shift }) : modified;
  }

  private release(key: Key): Key {
    const { held } = this;
    const { base, ...own } = splitKey(key);
    const [ctrl, alt] = [own.ctrl || held.has("ctrl"), own.alt || held.has("alt")];
    const shift = own.shift || held.has("shift") || (ctrl && /^[A-Z]$/.test(base));
    held.clear();
    this.onChange();
    return makeKey(base, { ctrl, alt, shift });
  }
}
