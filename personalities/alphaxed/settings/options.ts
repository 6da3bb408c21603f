/** AlphaXED's options: their commands, their defaults, and how the option menu groups them. */
import { Refusal } from "../../../src/editor/errors";
import { SPACE } from "../../../src/text/bytes";
import { entryOf } from "../../../src/text/tables";
import type { Messages } from "../../vue-family/language/dialect";
import { DIRECTIVES, setScript } from "../../vue-family/settings/directives";
import type { Directives, Init, Statement } from "../../vue-family/settings/init-file";
import {
  BASIC_DEFAULTS,
  flagSetting,
  LATER_SETTINGS,
  type Options,
  parseCharacter,
  parseFlag,
  SETTINGS,
  type Settings,
} from "../../vue-family/settings/options";
import { CONVERT } from "../editing/convert";

export const XED_SETTINGS: Settings = {
  ...SETTINGS,
  ...LATER_SETTINGS,
  BACKWARD: flagSetting("backward", "Search from the end towards the start"),
  CHARINS: flagSetting("charInsert", "Insert what is typed"),
  CONVERT,
  EOLN: {
    description: "Set the line end character of searches and macros",
    usage: "c",
    parse: (value, messages) => ({ eoln: parseCharacter(value, messages) }),
  },
  MOUSE: flagSetting("mouse", "Keep the column when changing lines"),
};

const TABS: Readonly<Record<string, number>> = { BAS: 5, BP: 5, C: 5, CBL: 7, F77: 5, FOR: 5, PAS: 5 };

export function defaults(extension: string): Partial<Options> {
  const tab = entryOf(TABS, extension);
  const usual = { width: 79, comments: true, fields: true, fieldCode: 0, text: false, ...(tab && { tab }) };
  if (extension === "BAS" || extension === "BP") return { ...usual, ...BASIC_DEFAULTS };
  return extension === "M68" ? { ...usual, commentCharacter: ";", fieldCode: SPACE } : usual;
}

/** An option of the menu, and the command that sets it. */
export interface MenuOption {
  readonly title: string;
  readonly command: string;
  readonly option: keyof Options;
}

function menuOption(command: string, option: keyof Options, title = command): MenuOption {
  return { title, command, option };
}

export const OPTION_GROUPS: Readonly<Record<string, readonly MenuOption[]>> = {
  "Search and Replace": [
    menuOption("BACKWARD", "backward"),
    menuOption("COMPRESS", "compress"),
    menuOption("SBLK", "sblk"),
    menuOption("SEARCHFOLD", "searchfold"),
    menuOption("TOKEN", "token"),
    menuOption("WILDCARD", "wildcards"),
  ],
  General: [
    menuOption("CHARINS", "charInsert"),
    menuOption("CONVERT", "convert"),
    menuOption("EOLN", "eoln"),
    menuOption("INDENT", "indent"),
    menuOption("MARGIN", "margin"),
    menuOption("MODEM", "modem"),
    menuOption("MOUSE", "mouse"),
    menuOption("TAB", "tab"),
    menuOption("WIDTH", "width"),
    menuOption("WRAP", "wrap"),
  ],
  "Entry Mode": [
    menuOption("COLUMN", "commentColumn"),
    menuOption("COMMA", "comma"),
    menuOption("COMMENT", "commentCharacter", "COMMENT character"),
    menuOption("DELTA", "delta", "DELTA increment"),
    menuOption("DELTA", "numbering"),
    menuOption("ENTRY", "entry"),
    menuOption("FIELD", "fieldCode", "FIELD character"),
    menuOption("FIELD", "fields"),
    menuOption("FOLD", "fold"),
    menuOption("INSERT", "insert"),
    menuOption("SPACE", "space"),
  ],
};

/** An option's value as its command takes it. */
export function spelledValue(options: Options, { option }: MenuOption): string {
  const value = options[option];
  return typeof value === "boolean" ? (value ? "ON" : "OFF") : String(value);
}

/** "TAB 4:T" also sets the width of the tab character. */
function setTab(init: Init, { value, dialect }: Statement): void {
  const number = value.replace(/\s*:T$/i, "");
  const { tab } = XED_SETTINGS.TAB.parse(number, dialect.messages);
  Object.assign(init.options, number === value ? { tab } : { tab, tabCharacter: tab });
}

/** A number of keys between writes only turns the journal on: it is always written within a moment. */
export function parseJournalFlag(value: string, messages: Messages): boolean {
  return parseFlag(value.replace(/\s*\b[1-9]\d*$/, ""), messages);
}

function setCompiler(init: Init, statement: Statement): void {
  if (statement.value === "") throw new Refusal("");
  setScript(init, { ...statement, following: [] });
}

export const XED_DIRECTIVES: Directives = {
  ...DIRECTIVES,
  "COMPILE.": setCompiler,
  DISPLAY: (init, { value, dialect }) => (init.showsRecovery = parseFlag(value, dialect.messages)),
  "GO.": setScript,
  JOURNAL: (init, { value, dialect }) => (init.keepsJournal = parseJournalFlag(value, dialect.messages)),
  NODISPLAY: (init) => (init.showsRecovery = false),
  TAB: setTab,
};
