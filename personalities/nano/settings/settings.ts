/** Everything that can be set, under its name in a nanorc. */
import type { Style } from "../../../src/screen/style";
import { stringWidth } from "../../../src/text/width";
import { parseColours } from "../screen/syntax/colours";
import { Mistake } from "../screen/syntax/rc-lines";

const FLAGS = [
  "afterends",
  "allow_insecure_backup",
  "atblanks",
  "autoindent",
  "backup",
  "backwards",
  "boldtext",
  "bookstyle",
  "breaklonglines",
  "casesensitive",
  "colonparsing",
  "constantshow",
  "cutfromcursor",
  "emptyline",
  "historylog",
  "indicator",
  "jumpyscrolling",
  "linenumbers",
  "locking",
  "magic",
  "minibar",
  "mouse",
  "multibuffer",
  "noconvert",
  "nohelp",
  "nonewlines",
  "positionlog",
  "preserve",
  "quickblank",
  "quiet",
  "rawsequences",
  "rebinddelete",
  "regexp",
  "saveonexit",
  "showcursor",
  "smarthome",
  "softwrap",
  "solosidescroll",
  "stateflags",
  "suspendable",
  "tabstospaces",
  "trimblanks",
  "unix",
  "view",
  "whitespacedisplay",
  "wordbounds",
  "zap",
  "zero",
] as const;

/** Only the command line or a toggle can set these. */
const OTHER_FLAGS = ["modernbindings", "noread", "nosyntax", "restricted"] as const;

const COLOURED_PARTS = [
  "error",
  "function",
  "key",
  "mini",
  "number",
  "prompt",
  "scroller",
  "selected",
  "spotlight",
  "status",
  "stripe",
  "title",
] as const;

const DEFAULT_STRINGS = {
  backupdir: "",
  brackets: "\"')>]}",
  matchbrackets: "(<[{)>]}",
  operatingdir: "",
  punct: "!.?",
  quotestr: "^([ \t]*([!#%:;>|}]|//))+",
  speller: "",
  whitespace: "»·",
  wordchars: "",
};

const DEFAULT_NUMBERS = { fill: -8, guidestripe: 0, tabsize: 8 };
/** Wider tabs would make the blanks that stand for one too large to be harmless. */
const LARGEST_TAB_SIZE = 10_000;

export type Flag = (typeof FLAGS)[number] | (typeof OTHER_FLAGS)[number];
export type ColouredPart = (typeof COLOURED_PARTS)[number];
type StringSetting = keyof typeof DEFAULT_STRINGS;
type NumberSetting = keyof typeof DEFAULT_NUMBERS;

export type Settings = Record<Flag, boolean> &
  Record<StringSetting, string> &
  Record<NumberSetting, number> & { readonly colours: Partial<Record<ColouredPart, Style>> };

/** What other versions call a flag. */
const SYNONYMS = new Map<string, Flag>([
  ["const", "constantshow"],
  ["cut", "cutfromcursor"],
  ["justifytrim", "trimblanks"],
  ["newbuffer", "multibuffer"],
  ["poslog", "positionlog"],
  ["rebindkeypad", "rawsequences"],
  ["suspend", "suspendable"],
  ["tempfile", "saveonexit"],
]);

/** Names that mean the opposite of a flag. */
const OPPOSITES = new Map<string, Flag>([
  ["finalnewline", "nonewlines"],
  ["morespace", "emptyline"],
  ["nowrap", "breaklonglines"],
  ["smooth", "jumpyscrolling"],
]);

/** Accepted for the sake of old files. They have no effect. */
const OBSOLETE = new Set(["nofollow", "nopauses", "undo"]);

export function defaultSettings(others: Partial<Settings>): Settings {
  const flags = Object.fromEntries([...FLAGS, ...OTHER_FLAGS].map((flag) => [flag, false])) as Record<Flag, boolean>;
  return {
    ...flags,
    ...DEFAULT_STRINGS,
    ...DEFAULT_NUMBERS,
    suspendable: true,
    ...others,
    colours: { ...others.colours },
  };
}

/** Sets or unsets a flag by any name that a nanorc may use, and says whether there is such a flag. */
export function setFlag(settings: Settings, name: string, isOn: boolean): boolean {
  const flag = FLAGS.find((known) => known === name) ?? SYNONYMS.get(name);
  const opposite = OPPOSITES.get(name);
  if (flag) settings[flag] = isOn;
  if (opposite) settings[opposite] = !isOn;
  return flag !== undefined || opposite !== undefined || OBSOLETE.has(name);
}

/** Sets one of the flags that a nanorc cannot set, or any other. */
export function setFlagFromCommandLine(settings: Settings, name: string): void {
  const flag = OTHER_FLAGS.find((known) => known === name);
  if (flag) settings[flag] = true;
  else setFlag(settings, name, true);
}

function colouredPart(name: string): ColouredPart | undefined {
  return COLOURED_PARTS.find((part) => `${part}color` === name);
}

export function takesValue(name: string): boolean {
  return Object.hasOwn(DEFAULT_STRINGS, name) || Object.hasOwn(DEFAULT_NUMBERS, name) || !!colouredPart(name);
}

/** Sets an option that `takesValue`. A bad value is a Mistake, and changes nothing. */
export function setValue(settings: Settings, name: string, value: string): void {
  const part = colouredPart(name);
  if (part) settings.colours[part] = parseColours(value);
  else if (Object.hasOwn(DEFAULT_NUMBERS, name)) settings[name as NumberSetting] = checkedNumber(name, value);
  else settings[name as StringSetting] = checkedString(name, value);
}

function checkedNumber(name: string, value: string): number {
  const number = /^\s*[-+]?\d{1,15}$/.test(value) ? Number(value) : NaN;
  if (name === "fill" && Number.isNaN(number)) throw new Mistake(`Requested fill size "${value}" is invalid`);
  if (name === "guidestripe" && !(number > 0)) throw new Mistake(`Guide column "${value}" is invalid`);
  if (name === "tabsize" && !(number > 0 && number <= LARGEST_TAB_SIZE)) {
    throw new Mistake(`Requested tab size "${value}" is invalid`);
  }
  return number;
}

function checkedString(name: string, value: string): string {
  const characters = [...value];
  if (["brackets", "matchbrackets", "punct"].includes(name) && /[ \t]/.test(value)) {
    throw new Mistake("Non-blank characters required");
  }
  if (name === "matchbrackets" && characters.length % 2 !== 0) throw new Mistake("Even number of characters required");
  if (name === "whitespace" && (characters.length !== 2 || characters.some((char) => stringWidth(char) !== 1))) {
    throw new Mistake("Two single-column characters required");
  }
  return value;
}
