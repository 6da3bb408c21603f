/** AlphaVUE 2.4, of 1980: no status line and no function keys, but a few commands that 3.0 dropped. */
import vueKeymap from "../../../keymaps/vue.json";
import keymap from "../../../keymaps/vue2.json";
import { FileError, Quit, Refusal } from "../../../src/editor/errors";
import type { Personality } from "../../../src/editor/personality";
import { SPACE } from "../../../src/text/bytes";
import { ABBREVIATIONS, makePersonality } from "../../vue-family";
import { listFilesOfSameKind } from "../../vue-family/files/directory";
import { storeImage } from "../../vue-family/files/leaving";
import { openFirstFile } from "../../vue-family/files/opening";
import { TOPICS } from "../../vue-family/help/texts";
import { MESSAGES } from "../../vue-family/language/dialect";
import { FORM_FEED } from "../../vue-family/screen/screen";
import { cornerFlags } from "../../vue-family/screen/status-words";
import { DIRECTIVES } from "../../vue-family/settings/directives";
import { SWITCHES } from "../../vue-family/settings/switches";
import {
  type Dialect,
  optionsOf,
  pick,
  showPrompt,
  type State,
  type Verb,
  type Verbs,
  type Vue,
} from "../../vue-family/state";
import { COMMON_TASKS, entering, MARK_TWO_LINES } from "../../vue-family/tasks";
import { pushVerb } from "../editing/places";
import { VUE, VUE_VERBS } from "../language/dialect";
import { findDelimitedBlock } from "./editing/delimiters";
import { heading, menu, PAGE, readOwnMenu } from "./screen/command-screen";
import * as options from "../../vue-family/settings/options";

const PUSH_DEPTH = 10;

function returningToText(verbs: Verbs): Verbs {
  return Object.fromEntries(Object.entries(verbs).map(([name, verb]) => [name, { ...verb, showsText: true }]));
}

/** When the file cannot be written, the text is put where it can be recovered from. */
function storingImageOnError(verb: Verb): Verb {
  return {
    ...verb,
    async run(editor, argument) {
      try {
        await verb.run(editor, argument);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        throw new Refusal(`?Cannot write ${error.path} - ${error.reason}\n${storeImage(editor)}`);
      }
    },
  };
}

const VERBS: Verbs = {
  ...pick(VUE_VERBS, "BLANKS CLEAR COPY EDIT ERASE GLOBAL HELP MENU NEXT POP QUIT REPLACE SEARCH"),
  ...pick(VUE_VERBS, "SPLIT UNSPLIT UNYANK WHOLE YANK"),
  ...returningToText({ ...pick(VUE_VERBS, "CENTER DELETE FORMAT MOVE"), PUSH: pushVerb(PUSH_DEPTH) }),
  DIR: { ...VUE_VERBS.DIR, run: listFilesOfSameKind },
  FINISH: storingImageOnError(VUE_VERBS.FINISH),
  GO: storingImageOnError(VUE_VERBS.GO),
  SAVE: storingImageOnError(VUE_VERBS.SAVE),
  PAGE,
};

/** A setting whose number may be left out. */
function orWithNoNumber(setting: options.Setting, changes: Partial<options.Options>): options.Setting {
  return { ...setting, parse: (value, messages) => (value === "" ? changes : setting.parse(value, messages)) };
}

const DUMB: options.Setting = {
  description: "Has no effect: every terminal can now erase a line",
  usage: "ON|OFF",
  parse(value, messages) {
    options.parseFlag(value, messages);
    return {};
  },
};

const { SETTINGS: SHARED, flagSetting } = options;

const SETTINGS: options.Settings = {
  ...SHARED,
  COLUMN: options.COMMENT_COLUMN,
  CONTROL: flagSetting("control", "Allow control characters, and ^G"),
  DELTA: orWithNoNumber(SHARED.DELTA, {}),
  DUMB,
  "HELP?": flagSetting("menu", "Show the menu, if the init file enabled it"),
  MARGIN: orWithNoNumber(SHARED.MARGIN, { margin: 0 }),
  SMART: flagSetting("smart", "Scroll back by one line, not half a screen"),
  TEXT: flagSetting("text", "Treat the file as prose"),
  WIDTH: { ...orWithNoNumber(SHARED.WIDTH, { width: 0 }), description: "Set the width for FORMAT and CENTER" },
};

function defaults(extension: string): Partial<options.Options> {
  const control = extension === "LST";
  const usual = { commentCharacter: ";", comments: true, control, eoln: "", fields: true, smart: false, width: 0 };
  return extension === "BAS" ? { ...usual, ...options.BASIC_DEFAULTS } : usual;
}

function opened(editor: Vue): void {
  readOwnMenu(editor);
  if (editor.state.request.switches.has("noyank")) showPrompt(editor);
}

const VUE2: Dialect = {
  ...VUE,
  messages: {
    ...MESSAGES,
    signOn: "AlphaVue Version 2.4",
    offerToCreate: "does not exist - create it?",
    notFound: "string not found in file",
    noBlock: "marker error",
    cursorInBlock: "marker error",
  },
  limits: { ...VUE.limits, searchKey: 40 },
  quirks: {
    allowsOnlyListedAbbreviations: true,
    commentsOnlyByField: true,
    deletesOnlyFromOutside: true,
    drawsFormFeeds: true,
    hasEarlySearch: true,
    hasEarlyWrap: true,
    indentsWithTabs: true,
    keepsMistakes: true,
    keepsWordsInLine: true,
    refusesLongLines: true,
  },
  chrome: { heading, menu, corner: cornerFlags },
  switches: [SWITCHES.noyank],
  verbs: VERBS,
  abbreviations: { ...ABBREVIATIONS, D: "DIR", E: "EDIT", M: "MARGIN", P: "PAGE" },
  settings: SETTINGS,
  factoryInit: ["HELP=TRUE"],
  directives: pick(DIRECTIVES, "DEFAULT GO HELP START"),
  topics: TOPICS,
  extensions: ["MAC"],
  reservedExtensions: ["BAK", "TMP"],
  defaults,
  strips: (editor, code) => code < SPACE && code !== FORM_FEED && !optionsOf(editor).control,
  opened,
  findBlock: findDelimitedBlock,
};

const vue2: Personality<State> = {
  ...makePersonality("vue2", VUE2, [vueKeymap, keymap], {}),
  tasks: { ...COMMON_TASKS, "move-block": MARK_TWO_LINES + entering("MOVE") },
  open(editor) {
    if (editor.state.request.file === undefined) throw new Quit(1, "?FILE SPECIFICATION ERROR");
    return openFirstFile(editor);
  },
};

export default vue2;
