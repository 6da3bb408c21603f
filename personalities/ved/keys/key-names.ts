/**
 * Macros as MakeVDefs writes them: text, with keys such as \ENTER and \ALT-F in it. Since a name has no end mark,
 * the longest one counts. Two forms are added: \\ is a backslash, and \<M-u> any key in retroed's notation.
 */
import { type Key, keyOfCharacter, makeKey, parseKeys, splitKey, UsageError } from "../../../src/api";

const BASE_OF_NAME: Readonly<Record<string, string | undefined>> = {
  UP: "Up",
  DOWN: "Down",
  LEFT: "Left",
  RIGHT: "Right",
  ENTER: "Enter",
  SPACE: "Space",
  BREAK: "Del",
};
/** What stands in for two keys of the Color Computer. */
const STAND_INS: Readonly<Record<string, string | undefined>> = { "<S-Del>": "<BS>", "<C-Del>": "<Esc>" };

const NAME = Object.keys(BASE_OF_NAME).join("|");
const MODIFIERS = "(?:(?:SHI?FT|CTRL|ALT)-)";
/** ALT-F1 would be ALT-F and a digit, so the function keys combine only with the Shift key. */
const FORMS = [
  "(?<backslash>\\\\)",
  "(?<notation><(?!Paste)(?:[CMS]-)*(?:\\w+|.)>)",
  `CTRL-O-(?<afterPrefix>${NAME}|.)`,
  "(?<shift>SHI?FT-)?(?<functionKey>F[12])",
  `(?<modifiers>${MODIFIERS}*)(?<base>${NAME}|(?<=-).)`,
];
const TOKEN = new RegExp(`\\\\(?:${FORMS.join("|")})|(?<plain>.)`, "gisu");
/** How much of what follows a key's name can change how it is read. */
const REACH = 8;

function namedKey(modifiers: string, name: string): Key {
  const held = { ctrl: /CTRL/i.test(modifiers), alt: /ALT/i.test(modifiers), shift: /SHI?FT/i.test(modifiers) };
  const key = makeKey(BASE_OF_NAME[name.toUpperCase()] ?? name.toLowerCase(), held);
  return parseKeys(STAND_INS[key.name] ?? key.name)[0];
}

function keysOfToken({ groups = {}, input = "", index = 0 }: RegExpMatchArray): Key[] {
  const { backslash, notation, afterPrefix, shift, functionKey, modifiers, base, plain } = groups;
  if (plain === "\\") throw new UsageError(`Unknown key ${/^.\w*/.exec(input.slice(index))}`);
  if (notation) return parseKeys(notation);
  if (afterPrefix) return [makeKey("o", { ctrl: true }), namedKey("", afterPrefix)];
  if (functionKey) return [makeKey(functionKey.toUpperCase(), { shift: shift !== undefined })];
  return [base ? namedKey(modifiers, base) : keyOfCharacter(backslash ?? plain)];
}

/** Throws a UsageError that names any key which it does not know. */
export function parseMacro(source: string): Key[] {
  return [...source.matchAll(TOKEN)].flatMap(keysOfToken);
}

/** A key as the manual names it, such as ALT-F or SHFT-BREAK. */
function nameOf(key: Key): string {
  const original = Object.keys(STAND_INS).find((name) => STAND_INS[name] === key.name) ?? key.name;
  const { base, ctrl, alt, shift } = splitKey({ name: original });
  const name = base === BASE_OF_NAME.BREAK ? "BREAK" : base.toUpperCase();
  return (ctrl ? "CTRL-" : "") + (alt ? "ALT-" : "") + (shift ? "SHFT-" : "") + name;
}

/** Whether a spelling is read back as exactly this key when `rest` follows it. */
function readsBack(spelling: string, rest: string, key: Key): boolean {
  const [token] = (spelling + rest.slice(0, REACH)).matchAll(TOKEN);
  return token[0] === spelling && keysOfToken(token)[0].name === key.name;
}

/** A blank at the end is spelled out, where it would be invisible. */
function spell(key: Key, rest: string): string {
  if (key.text === "\\") return "\\\\";
  if (key.text !== undefined && (key.text !== " " || rest !== "")) return key.text;
  const spelling = `\\${nameOf(key)}`;
  return readsBack(spelling, rest, key) ? spelling : `\\${key.name}`;
}

export function formatMacro(keys: readonly Key[]): string {
  return keys.reduceRight((rest, key) => spell(key, rest) + rest, "");
}
