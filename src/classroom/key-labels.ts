/** Keys in the words that are printed on a keyboard. */
import { type Key, parseKeys, splitKey } from "../editor/keys";

export const LABELS: Readonly<Record<string, string>> = {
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

/** A script as a lesson would word it: Ctrl-N "old ". */
export function scriptLabel(script: string): string {
  const label = (keys: Key[]): string => (keys.length > 1 ? `"${keysLabel(keys)}"` : keysLabel(keys));
  return keyGroups(script).map(label).join(" ");
}
