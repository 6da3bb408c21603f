/** Keys in the words that are printed on a keyboard. */
import { type Key, makeKey, parseKeys, splitKey } from "../editor/keys";
import { type Platform, standInFor } from "../hosts/browser/stand-ins";

const LABELS: Readonly<Record<string, string>> = {
  lt: "<",
  Unknown: "…",
  BS: "Backspace",
  Up: "↑",
  Down: "↓",
  Left: "←",
  Right: "→",
  Begin: "Keypad 5",
  KPPlus: "Keypad +",
  KPMinus: "Keypad -",
  KPStar: "Keypad *",
  KPSlash: "Keypad /",
  KPDot: "Keypad .",
};
/** After "Ctrl-" these would be taken for punctuation. */
const WITH_CTRL: Readonly<Record<string, string>> = { ",": "Comma", ".": "Period", "-": "Minus" };

function keyLabel(key: Key): string {
  const { base, ctrl, alt, shift } = splitKey(key);
  const isChord = (ctrl || alt) && /^[a-z]$/i.test(base);
  const needsShift = shift || (isChord && base !== base.toLowerCase());
  const spelled = (ctrl && WITH_CTRL[base]) || LABELS[base];
  const label = isChord ? base.toUpperCase() : (spelled ?? base.replace(/^KP/, "Keypad "));
  return [ctrl && "Ctrl", alt && "Alt", needsShift && "Shift", label].filter(Boolean).join("-");
}

/** "Ctrl-K", "Esc x", or for plain typing the text itself. */
export function keysLabel(keys: readonly Key[]): string {
  const isTyping = keys.length > 1 && keys.every(({ text }) => text !== undefined);
  return isTyping ? keys.map(({ text }) => text).join("") : keys.map(keyLabel).join(" ");
}

/** The keys of a script one by one, but with each run of typing kept together. */
export function keyGroups(script: string): Key[][] {
  const groups: Key[][] = [];
  for (const key of parseKeys(script)) {
    const last = groups.at(-1);
    if (key.text !== undefined && last?.[0].text !== undefined) last.push(key);
    else groups.push([key]);
  }
  return groups;
}

/** What to press in place of those of the keys that the browser keeps. Undefined if it keeps none of them. */
export function standInLabel(keys: readonly Key[], platform: Platform): string | undefined {
  const standIns = keys.map((key) => standInFor(key, platform));
  return standIns.some(Boolean) ? keysLabel(keys.flatMap((key, index) => standIns[index] ?? key)) : undefined;
}

const KEY_IN_PROSE =
  /\b((?:(?:Ctrl|Alt|Shift)-)+)(Keypad [-+]|F\d+\b|Pg(?:Up|Dn)\b|Tab\b|Space\b|[Mm]inus\b|\w\b|[^\w\s])|\^([A-Z])\b/g;

/** Prose, with the stand-in put before each key that the browser keeps: "Ctrl-Alt-W (for Ctrl-W)". */
export function withStandIns(text: string, platform: Platform): string {
  return text.replace(KEY_IN_PROSE, (name: string, held = "Ctrl", label?: string, letter?: string) => {
    const spelled = (label ?? letter!).replace(/^minus$/i, "-");
    const base = Object.keys(LABELS).find((key) => LABELS[key] === spelled) ?? spelled;
    const modifiers = { ctrl: held.includes("Ctrl"), alt: held.includes("Alt"), shift: held.includes("Shift") };
    const standIn = standInLabel([makeKey(base.length === 1 ? base.toLowerCase() : base, modifiers)], platform);
    return standIn === undefined ? name : `${standIn} (for ${name})`;
  });
}
