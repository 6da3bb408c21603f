/** What to call the keys that the browser keeps. */
import { keysLabel, LABELS } from "../classroom/key-labels";
import { type Key, makeKey } from "../editor/keys";
import { type Platform, standInFor } from "../hosts/browser/stand-ins";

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
