/** Keys in the words that are printed on a keyboard. */
import { type Key, parseKeys, splitKey } from "../editor/keys";

const LABELS: Readonly<Record<string, string>> = {
  lt: "<",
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

function keyLabel(key: Key): string {
  const { base, ctrl, alt, shift } = splitKey(key);
  const isChord = (ctrl || alt) && /^[a-z]$/i.test(base);
  const needsShift = shift || (isChord && base !== base.toLowerCase());
  const label = isChord ? base.toUpperCase() : (LABELS[base] ?? base.replace(/^KP/, "Keypad "));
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
