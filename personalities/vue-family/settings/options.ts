/** The options, and the commands that set them at the prompt and in the init file. */
import { parseNumber } from "../../../src/commands/answers";
import { Refusal } from "../../../src/editor/errors";
import { extensionOf } from "../../../src/editor/paths";
import { SPACE, TAB } from "../../../src/text/bytes";
import type { Messages } from "../language/dialect";

export const LONGEST_LINE = 510;
const STANDARD_TAB = 8;
const WIDEST_TAB = 10;
const LARGEST_DELTA = 65535;
const LAST_CODE = 255;

const DEFAULTS = {
  backward: false,
  charInsert: false,
  columnCounter: false,
  comma: false,
  commentCharacter: "",
  commentColumn: 40,
  comments: false,
  compress: true,
  control: true,
  convert: "OH",
  delta: 5,
  entry: false,
  /** Whether it was the key that turned entry mode on, and not the ENTRY command. */
  entryByKey: false,
  eoln: "`",
  fieldCode: SPACE,
  fields: false,
  fold: true,
  fullPrompt: true,
  indent: false,
  /** Undefined leaves it to the way in which entry mode was turned on. */
  insert: true as boolean | undefined,
  /** Undefined leaves the line ends as the file has them. */
  lfOnly: undefined as boolean | undefined,
  margin: 0,
  menu: false,
  modem: false,
  mouse: false,
  numbering: false,
  /** The column of the operand field; 0 in a language that has none. */
  operandColumn: 16,
  sblk: false,
  searchfold: true,
  /** The terminal can scroll back by one line. */
  smart: true,
  space: true,
  /** The distance between tab stops, and the width of the tab character. */
  tab: STANDARD_TAB,
  tabCharacter: STANDARD_TAB,
  /** Prose has no fields and is never folded. */
  text: false,
  token: false,
  /** 0 is the width of the screen. */
  width: 78,
  wildcards: "?*",
  wrap: false,
};

export type Options = typeof DEFAULTS;

export const MODEM_ON: Partial<Options> = { modem: true, fullPrompt: false };
/** In baud. On a slower line MODEM is on from the start. */
export const SLOWEST_WITHOUT_MODEM = 2400;
type KeysOfType<Type> = { [Key in keyof Options]: Type extends Options[Key] ? Key : never }[keyof Options];
export type FlagName = KeysOfType<boolean>;

export const BASIC_DEFAULTS: Partial<Options> = {
  commentCharacter: "!",
  commentColumn: 56,
  fieldCode: TAB,
  numbering: true,
  operandColumn: 0,
};

export function extensionInCapitals(path: string): string {
  return extensionOf(path).toUpperCase();
}

export function defaultOptions(path: string, ownDefaults: (extension: string) => Partial<Options>): Options {
  const extension = extensionInCapitals(path);
  return { ...DEFAULTS, text: extension === "TXT", ...ownDefaults(extension) };
}

/** Whether RETURN opens a line below the cursor's. */
export function insertsLines({ entry, entryByKey, insert }: Options): boolean {
  return entry && (insert ?? entryByKey);
}

export interface Setting {
  readonly description: string;
  readonly usage: string;
  /** The options that a value sets. A bad value throws a Refusal. */
  parse(value: string, messages: Messages): Partial<Options>;
}

export type Settings = Readonly<Record<string, Setting>>;

/** ON, OFF and their like. No value at all means ON. */
export function parseFlag(value: string, messages: Messages): boolean {
  const word = value.toUpperCase();
  if (["ON", "1"].includes(word) || "TRUE".startsWith(word) || "YES".startsWith(word)) return true;
  if (["OFF", "0"].includes(word) || "FALSE".startsWith(word) || "NO".startsWith(word)) return false;
  throw new Refusal(messages.badFlag);
}

export function parseCharacter(value: string, { badValue }: Messages): string {
  if ([...value].length === 1) return value;
  throw new Refusal(badValue);
}

export function flagSetting(name: FlagName, description: string): Setting {
  return { description, usage: "ON|OFF", parse: (value, messages) => ({ [name]: parseFlag(value, messages) }) };
}

function numberSetting(name: KeysOfType<number>, least: number, most: number, description: string): Setting {
  return {
    description,
    usage: "n",
    parse: (value, { badValue }) => ({ [name]: parseNumber(value, least, most, badValue) }),
  };
}

/** A command that takes either a value or ON and OFF. `also` is what giving a value sets besides. */
function flagOr(name: FlagName, other: Setting, also: Partial<Options> = { [name]: true }): Setting {
  return {
    description: other.description,
    usage: `${other.usage}|ON|OFF`,
    parse(value, messages) {
      const isFlag = /^(on|off|true|false|)$/i.test(value) || (other.usage === "n" && /^[a-z]/i.test(value));
      return isFlag ? { [name]: parseFlag(value, messages) } : { ...other.parse(value, messages), ...also };
    },
  };
}

/** Two symbols, with or without a comma between them; none at all turns wildcards off. */
function parseWildcards(value: string, { badValue }: Messages): Partial<Options> {
  const [single = "", multiple = "", ...others] = value.replace(/^(.),(.)$/u, "$1$2");
  if (others.length > 0 || (single !== "" && single === multiple)) throw new Refusal(badValue);
  return { wildcards: single + multiple };
}

export const COMMENT_COLUMN = numberSetting("commentColumn", 1, LONGEST_LINE, "Set the comment column");

/** A character, or its ASCII code in decimal. */
function parseCharacterOrCode(value: string, messages: Messages): string {
  if (!/^\d{2,}$/.test(value)) return parseCharacter(value, messages);
  return String.fromCharCode(parseNumber(value, SPACE + 1, LAST_CODE, messages.badValue));
}

const ENTRY: Setting = {
  description: "Use entry mode",
  usage: "ON|OFF",
  parse: (value, messages) => ({ entry: parseFlag(value, messages), entryByKey: false }),
};

const COMMENT_CHARACTER: Setting = {
  description: "Set the comment character of entry mode",
  usage: "c",
  parse: (value, messages) => ({ commentCharacter: parseCharacterOrCode(value, messages) }),
};

/** The settings that all of the family have. */
export const SETTINGS: Settings = {
  COMMENT: flagOr("comments", COMMENT_CHARACTER),
  DELTA: flagOr("numbering", numberSetting("delta", 1, LARGEST_DELTA, "Number new lines in steps of n"), {}),
  ENTRY,
  FIELD: flagOr("fields", numberSetting("fieldCode", 0, LAST_CODE, "Set the code of the next-field character")),
  FOLD: flagSetting("fold", "Type capitals in entry mode"),
  INDENT: flagSetting("indent", "Make RETURN keep the indentation"),
  INSERT: flagSetting("insert", "Make RETURN open a line in entry mode"),
  MARGIN: numberSetting("margin", 0, LONGEST_LINE, "Show the text from column n on"),
  SBLK: flagSetting("sblk", "Search only the marked block"),
  SEARCHFOLD: flagSetting("searchfold", "Search without regard to case"),
  SPACE: flagSetting("space", "Put a space after the comment character"),
  WIDTH: numberSetting("width", 1, LONGEST_LINE, "Set the width for WRAP, FORMAT and CENTER"),
  WILDCARD: { description: "Set the wildcards for one and for many characters", usage: "?*", parse: parseWildcards },
  WRAP: flagSetting("wrap", "Start a new line when typing reaches the width"),
};

/** Those that came with AlphaVUE 3.0. */
export const LATER_SETTINGS: Settings = {
  COLUMN: flagOr("columnCounter", { ...COMMENT_COLUMN, description: "Set the comment column, or count columns" }, {}),
  COMMA: flagSetting("comma", "Let a space after a comma stay in its field"),
  COMPRESS: flagSetting("compress", "Let a blank in a search match any white space"),
  MODEM: {
    description: "Draw less, for a slow line",
    usage: "ON|OFF",
    parse: (value, messages) => (parseFlag(value, messages) ? MODEM_ON : { modem: false }),
  },
  TAB: numberSetting("tab", 1, WIDEST_TAB, "Set a tab stop every n columns"),
  TOKEN: flagSetting("token", "Find only whole words"),
};
