/** AlphaVUE 3.0: its commands, defaults and screen. */
import { entryOf } from "../../../src/text/tables";
import { ABBREVIATIONS, VERBS } from "../../vue-family";
import { C_SYNTAX, characterAt, findPartner, isInsideComment } from "../../vue-family/editing/braces";
import { lastLineStart, reachOf } from "../../vue-family/editing/lines";
import { HELP, keyMenu, topicList } from "../../vue-family/help/help";
import { MACRO_TOPIC, TOPICS } from "../../vue-family/help/texts";
import { MESSAGES } from "../../vue-family/language/dialect";
import { cornerFlags, flagWords, padded, withFileName } from "../../vue-family/screen/status-words";
import { DIRECTIVES } from "../../vue-family/settings/directives";
import { BASIC_DEFAULTS, flagSetting, LATER_SETTINGS, type Options, SETTINGS } from "../../vue-family/settings/options";
import { SWITCHES } from "../../vue-family/settings/switches";
import {
  type Dialect,
  extensionOfFile,
  fileOf,
  optionsOf,
  type Verbs,
  type Vue,
  widthOf,
} from "../../vue-family/state";
import { placeVerbs, pushVerb } from "../editing/places";

const PUSH_DEPTH = 6;
const PROGRAM_TAB = 5;
const LANGUAGE_DEFAULTS: Readonly<Record<string, Partial<Options>>> = {
  BAS: { ...BASIC_DEFAULTS, tab: PROGRAM_TAB },
  C: { tab: PROGRAM_TAB },
  M68: { commentCharacter: ";" },
};
const RESERVED_EXTENSIONS = [
  "ALC AMX BAK CAX CMN DVR FXO IDV LDF LIB LIT MIC MLX MON NDV",
  "OBJ OVR PDV RUN SBR SYM SYS TDV TMP UNV USM VUX WRT WRX WSV",
];

/** With no partner, the cursor ends up at the end of the text in which one was sought. */
async function matchBrace(editor: Vue): Promise<void> {
  const { view, text } = editor;
  const brace = characterAt(text, view.cursor);
  if (brace !== "{" && brace !== "}") return;
  const reach = reachOf(editor);
  const partner = await editor.complete(findPartner(text, view.cursor, reach, C_SYNTAX));
  view.cursor = partner ?? (brace === "{" ? text.lineEnd(lastLineStart(editor)) : reach.from);
  if (partner === undefined) editor.host.display.bell();
}

function isInComment(editor: Vue): boolean {
  return ["C", "H"].includes(extensionOfFile(editor)) && isInsideComment(editor.text, editor.view.cursor, C_SYNTAX);
}

function statusLine(editor: Vue, width: number): string {
  const { tab, wrap } = optionsOf(editor);
  const settings = `WIDTH=${widthOf(editor)} Tab=${tab}${wrap ? " Wrap" : ""}`;
  const capture = editor.state.recorder.isRecording ? " Capture" : "";
  return withFileName(editor, "VUE 3.0 File ", `: ${settings} Line ${padded(editor.view.line, 5)}${capture}`, width);
}

function optionWords(options: Options): string {
  const { compress, entry, fields, fold, indent, insert, lfOnly, sblk, searchfold, space, token, wrap } = options;
  const search = flagWords({ Compress: compress, Sblk: sblk, Searchfold: searchfold, Token: token });
  const typing = flagWords({ Entry: entry, Field: fields, Fold: fold, Indent: indent, Insert: insert, Space: space });
  return [search, typing, flagWords({ Wrap: wrap, LFonly: lfOnly })].filter((words) => words !== "").join(" ");
}

function heading(editor: Vue): string[] {
  const { memory, options } = fileOf(editor);
  const { lastShift, search } = editor.state;
  if (!options.fullPrompt) return [];
  const shift = lastShift ? lastShift.mode + lastShift.columns : "0";
  return [
    `Options: ${optionWords(options)}`,
    `Sizes:   Text ${memory.used} bytes   Free ${memory.free} bytes   Margin ${options.margin}`,
    `Data:    Shift ${shift}   Wildcards ${options.wildcards || "off"}   Search "${search?.typed ?? ""}"`,
    "",
  ];
}

function menu(editor: Vue): string[] {
  const { menu: isWanted, fullPrompt } = optionsOf(editor);
  if (isWanted) return [topicList(editor), "", ...keyMenu(editor)];
  return fullPrompt ? ["", "ESC goes back to the text.  F saves and leaves.  Q only leaves.  HELP helps."] : [];
}

function defaults(extension: string): Partial<Options> {
  return { insert: undefined, ...entryOf(LANGUAGE_DEFAULTS, extension) };
}

export const VUE_VERBS: Verbs = {
  ...VERBS,
  ...placeVerbs,
  MATCH: { description: "Go to the brace that matches this one", showsText: true, run: matchBrace },
  MENU: HELP,
  PUSH: pushVerb(PUSH_DEPTH),
};

export const VUE: Dialect = {
  program: "VUE",
  initFile: "INI.VUE",
  messages: MESSAGES,
  limits: { partition: 32_000, searchKey: 78, moduleFile: 60, macroKeys: 80, modules: 8, moduleTitle: 30 },
  quirks: {},
  chrome: { statusLine, heading, menu, corner: cornerFlags },
  switches: Object.values(SWITCHES),
  verbs: VUE_VERBS,
  abbreviations: { ...ABBREVIATIONS, D: "DIR", E: "EDIT", L: "LINE", M: "MARGIN", N: "NEXT", SFOLD: "SEARCHFOLD" },
  settings: {
    ...SETTINGS,
    ...LATER_SETTINGS,
    COMMAND: flagSetting("fullPrompt", "Give command mode a screen of its own"),
    LFONLY: flagSetting("lfOnly", "Save with LF alone; OFF saves with CR LF"),
  },
  // FORMAT is listed for the init file, where there is no text for it to work on yet.
  directives: { ...DIRECTIVES, MENU: DIRECTIVES.HELP, FORMAT: () => undefined },
  topics: { ...TOPICS, MACROS: MACRO_TOPIC },
  extensions: "M68 TXT LST BAS BSI CMD DO CTL C CBL FOR F77 PAS INI".split(" "),
  reservedExtensions: RESERVED_EXTENSIONS.join(" ").split(" "),
  defaults,
  isInComment,
};
