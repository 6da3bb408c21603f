/** Keys, and the one notation for them: `x`, `<C-k>`, `<M-u>`, `<S-F5>`, `<Enter>`. */
import type { Point } from "../screen/grid";
import { isUnprintable } from "../text/width";
import { UsageError } from "./errors";

export interface Key {
  /** The key in the notation. Each key has just one name, so names can be compared. */
  readonly name: string;
  /** What a printable key types, or what `<Paste>` holds, with LF between its lines. */
  readonly text?: string;
  /** Where the mouse is, for `<Click>`, `<Release>`, `<WheelUp>` and their like. */
  readonly at?: Point;
}

export interface Modifiers {
  readonly ctrl?: boolean;
  readonly alt?: boolean;
  readonly shift?: boolean;
}

const NAME_OF_CHARACTER: Readonly<Record<string, string>> = {
  "\x1b": "Esc",
  "\r": "Enter",
  "\t": "Tab",
  "\x7f": "BS",
  " ": "Space",
  "<": "lt",
};
const CHARACTER_OF_NAME = new Map([
  ...Object.entries(NAME_OF_CHARACTER).map(([char, name]) => [name, char] as const),
  ["gt", ">"],
]);

/** What the keys of the keypad are where a key table does not tell them apart. */
const KEYPAD: Readonly<Record<string, string>> = {
  KPPlus: "+",
  KPMinus: "-",
  KPStar: "*",
  KPSlash: "/",
  KPDot: ".",
  KPComma: ",",
  KPEqual: "=",
  KPEnter: "Enter",
  ...Object.fromEntries([..."0123456789"].map((digit) => ["KP" + digit, digit])),
};
const MOUSE = ["Click", "MiddleClick", "RightClick", "Release", "WheelUp", "WheelDown"];
const NAMED = [
  ..."Up Down Left Right Home End PgUp PgDn Ins Del Begin".split(" "),
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
  ...Object.keys(KEYPAD),
  ...MOUSE,
  // In key tables only: any printable key, and any key that is not otherwise bound.
  ..."Text Other".split(" "),
  ..."Paste EndPaste Wait Unknown".split(" "),
];
const SPELLING = new Map([...NAMED, ...CHARACTER_OF_NAME.keys()].map((name) => [name.toLowerCase(), name]));

/** The key for a character or a name, with modifiers. Ctrl-M is Enter, Ctrl-I is Tab and Ctrl-[ is Esc. */
export function makeKey(base: string, { ctrl = false, alt = false, shift = false }: Modifiers = {}): Key {
  let char = CHARACTER_OF_NAME.get(base) ?? base;
  const isCharacter = [...char].length === 1;
  if (isCharacter && char < " " && !NAME_OF_CHARACTER[char]) {
    [char, ctrl] = [String.fromCharCode(char.charCodeAt(0) + 0x40), true];
  }
  if (isCharacter && ctrl) {
    char = char === "@" ? " " : char.toLowerCase();
    const control = { m: "\r", i: "\t", "[": "\x1b" }[char];
    if (control && !shift) [char, ctrl] = [control, false];
  } else if (isCharacter && shift && char.toUpperCase() !== char.toLowerCase()) {
    [char, shift] = [char.toUpperCase(), false];
  }
  const prefix = (ctrl ? "C-" : "") + (alt ? "M-" : "") + (shift ? "S-" : "");
  const spelled = NAME_OF_CHARACTER[char] ?? char;
  const name = prefix === "" && isCharacter && spelled === char ? char : `<${prefix}${spelled}>`;
  return prefix === "" && isCharacter && char >= " " && char !== "\x7f" ? { name, text: char } : { name };
}

/** A key's name without its modifiers, and those. */
export function splitKey(key: Key): Required<Modifiers> & { base: string } {
  const [, prefix, base] = /^<((?:[CMS]-)*)(.+)>$/su.exec(key.name) ?? ["", "", key.name];
  return { base, ctrl: prefix.includes("C"), alt: prefix.includes("M"), shift: prefix.includes("S") };
}

/** The key that sends a character: a control character gives its Ctrl key. */
export function keyOfCharacter(char: string): Key {
  return char > " " && char < "\x7f" && char !== "<" ? { name: char, text: char } : makeKey(char);
}

/** The character that a key sends, control characters included; undefined for keys such as the arrows. */
export function characterOf(key: Key): string | undefined {
  const { base, ctrl, alt, shift } = splitKey(key);
  const char = CHARACTER_OF_NAME.get(base) ?? base;
  if (alt || shift || [...char].length > 1) return undefined;
  if (!ctrl) return char;
  return /^[ a-z\\\]^_]$/.test(char) ? String.fromCharCode(char.charCodeAt(0) & 0x1f) : undefined;
}

const OLD_CONTROL: Readonly<Record<string, string>> = {
  "/": "_",
  "-": "_",
  "7": "_",
  "6": "^",
  "~": "^",
  "5": "]",
  "4": "\\",
  "3": "[",
  "2": "@",
  BS: "h",
};

/** The key that a plainer terminal would have sent in place of this one, if that is another. */
export function plainerKey(key: Key): Key | undefined {
  if (key.text !== undefined) return undefined;
  const { base, ctrl, alt, shift } = splitKey(key);
  if (key.at) return ctrl || alt || shift ? { ...makeKey(base), at: key.at } : undefined;
  const isCharacter = CHARACTER_OF_NAME.has(base) || base.length === 1;
  if (KEYPAD[base]) return makeKey(KEYPAD[base], { ctrl, alt, shift });
  if (isCharacter && shift && (base !== "Tab" || ctrl)) return makeKey(base, { ctrl, alt });
  if (ctrl && OLD_CONTROL[base]) return makeKey(OLD_CONTROL[base], { ctrl, alt });
  return ctrl && ["Enter", "Tab", "Esc"].includes(base) ? makeKey(base, { alt }) : undefined;
}

export function pasteKey(text: string): Key {
  return { name: "<Paste>", text: text.replace(/\r\n?/g, "\n") };
}

const TOKEN = /<((?:[CMS]-)*)([A-Za-z][A-Za-z0-9]+|.)(?::(\d+),(\d+))?>|./gsu;

/** Reads keys in the notation. Line breaks are only layout. A mouse key takes its cell: `<Click:ROW,COLUMN>`. */
export function parseKeys(script: string): Key[] {
  const keys: Key[] = [];
  let pasted: string | undefined;
  for (const [token, prefix, name, row, column] of script.matchAll(TOKEN)) {
    if (token === "\n" || token === "\r") continue;
    const key = name === undefined ? keyOfCharacter(token) : namedKey(token, prefix, name);
    if (key.name === "<EndPaste>") {
      if (pasted === undefined) throw new UsageError("<EndPaste> without <Paste>");
      keys.push(pasteKey(pasted));
      pasted = undefined;
    } else if (pasted !== undefined) pasted += characterOf(key) ?? "";
    else if (key.name === "<Paste>") pasted = "";
    else keys.push(row === undefined ? key : { ...key, at: { row: Number(row), column: Number(column) } });
  }
  return pasted === undefined ? keys : [...keys, pasteKey(pasted)];
}

function namedKey(token: string, prefix: string, name: string): Key {
  const base = [...name].length === 1 ? name : SPELLING.get(name.toLowerCase());
  if (base === undefined) throw new UsageError(`Unknown key ${token} (write <lt> for a plain "<")`);
  return makeKey(base, { ctrl: prefix.includes("C"), alt: prefix.includes("M"), shift: prefix.includes("S") });
}

/** Writes keys so that `parseKeys` reads them back. */
export function formatKeys(keys: readonly Key[]): string {
  return keys.map(formatKey).join("");
}

function formatKey({ name, text, at }: Key): string {
  if (at) return `${name.slice(0, -1)}:${at.row},${at.column}>`;
  if (name !== "<Paste>") return name === "<Space>" ? " " : name;
  const spell = (char: string): string =>
    char === "<" || isUnprintable(char.codePointAt(0)!) ? keyOfCharacter(char).name : char;
  return `<Paste>${Array.from(text!.replaceAll("\n", "\r"), spell).join("")}<EndPaste>`;
}
