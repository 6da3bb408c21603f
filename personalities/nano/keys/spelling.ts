/** Keys as nano writes them, on the screen and in a nanorc. */
import { type Key, makeKey, splitKey } from "../../../src/editor/keys";
import { Mistake } from "../screen/syntax/rc-lines";

const SPELLINGS: Readonly<Record<string, string>> = {
  Left: "◂",
  Right: "▸",
  Up: "▴",
  Down: "▾",
  BS: "Bsp",
  lt: "<",
};
const CONTROL_SPELLINGS: Readonly<Record<string, string>> = { _: "/", "^": "6" };
const LAST_FUNCTION_KEY = 24;

/** ^K, M-U, Sh-Tab, ^◂. */
export function spellKey(name: string): string {
  const { base, ctrl, alt, shift } = splitKey({ name });
  const isShifted = shift || (alt && /^[A-Z]$/.test(base));
  const spelled = (ctrl ? CONTROL_SPELLINGS[base] : undefined) ?? SPELLINGS[base] ?? base;
  const prefix = (isShifted ? "Sh-" : "") + (alt ? "M-" : "") + (ctrl ? "^" : "");
  return prefix + (spelled.length === 1 ? spelled.toUpperCase() : spelled);
}

/** What to say about a key that does nothing. */
export function describeUnboundKey(key: Key): string {
  const { base, ctrl, alt } = splitKey(key);
  const isCharacter = base.length === 1 || base === "Space" || base === "lt";
  if (key.name === "<Unknown>" || base > "\x7f") return "Unknown sequence";
  if (alt && base === "Enter") return "Unbindable key: M-^M";
  if (alt && ctrl && isCharacter) return `Unbindable key: ${spellKey(key.name)}`;
  if (key.name === key.text || key.name === "<Tab>") return `Unbound key: ${key.text ?? "^I"}`;
  if (isCharacter) return `Unbound key: ${spellKey(key.name).replace("Sh-", "")}`;
  return /^<F\d+>$/.test(key.name) ? `Unbound key: ${base}` : "Unbound key";
}

function controlKey(char: string): Key | undefined {
  if (char === "space") return makeKey("Space", { ctrl: true });
  const usual = { "/": "_", "6": "^" }[char] ?? char;
  return /^[a-z@[\\\]^_]$/.test(usual) ? makeKey(usual, { ctrl: true }) : undefined;
}

function keyNamed(name: string): Key | undefined {
  const lower = name.toLowerCase();
  if (lower.startsWith("^")) return controlKey(lower.slice(1));
  if (lower === "m-space") return makeKey("Space", { alt: true });
  if (/^m-[!-~]$/.test(lower)) return makeKey(lower[2], { alt: true });
  if (/^sh-m-[a-z]$/.test(lower)) return makeKey(lower[5].toUpperCase(), { alt: true });
  const [, meta, base] = /^(m-)?(ins|del)$/.exec(lower) ?? /^(m-)(left|right|up|down)$/.exec(lower) ?? [];
  if (base) return makeKey(base[0].toUpperCase() + base.slice(1), { alt: meta !== undefined });
  const number = Number(/^f(\d\d?)$/.exec(lower)?.[1]);
  return number >= 1 && number <= LAST_FUNCTION_KEY ? makeKey(`F${number}`) : undefined;
}

/** The name in the key tables of a key that a nanorc may bind. */
export function parseKeyName(name: string): string {
  const key = keyNamed(name);
  if (!key) throw new Mistake(`Key name ${name} is invalid`);
  if (key.name === "<Esc>") throw new Mistake(`Keystroke ${name} may not be rebound`);
  return key.name;
}
