/** AlphaXED 1.0: its commands, messages and status line. */
import { CR } from "../../../src/text/bytes";
import { ABBREVIATIONS, VERBS } from "../../vue-family";
import { clearBlock, copyBlock } from "../../vue-family/editing/blocks";
import { keyMenu } from "../../vue-family/help/help";
import { MACRO_TOPIC, TOPICS } from "../../vue-family/help/texts";
import { type Messages, MESSAGES } from "../../vue-family/language/dialect";
import { flagWords, padded, withFileName } from "../../vue-family/screen/status-words";
import { SWITCHES } from "../../vue-family/settings/switches";
import { type Dialect, fileOf, optionsOf, pick, type Verbs, type Vue, widthOf } from "../../vue-family/state";
import { BALANCE, isInComment } from "../editing/braces";
import { examineJournalFile, JOURNAL } from "../files/journal";
import { otherFileVerbs } from "../files/other-files";
import { RECESS } from "../files/recess";
import { XREF } from "../help/context-help";
import { drawOtherWindow, ownWindow, windowVerbs } from "../screen/windows";
import { defaults, XED_DIRECTIVES, XED_SETTINGS } from "../settings/options";
import { COMPILE } from "../tools/compile";
import { runSystemCommand } from "../tools/system-commands";
import { checkMacro, macroVerbs, runMacroFile, runProgram } from "./macros";

const RESERVED_EXTENSIONS = [
  "ALC AMX ATT BAK CAX CBX CMN DVR FXO FWD IDA IDV IDX IDY IPF JRL JRN LDF LIB LIT MAX MDV MIC MLX MON NDV OBJ",
  "OVR PDV PFK PHN RMX RP RPD RUN SBR SPD SPG SYM SYS TDV TMP UNV USM VUX XBR WRM WRT WRX WSV",
];

const XED_MESSAGES: Messages = {
  ...MESSAGES,
  signOn: "AlphaXED Version 1.0(125)",
  unknownCommand: 'Invalid command or option (type "help comand") or missing macro file',
  badFlag: "ON, OFF (TRUE, FALSE) expected",
  badValue: "?Invalid value for option",
  badShift: "Invalid shift count",
  partlyOnDisk: "Cannot SAVE - File partially on disk",
  noRoomToCopy: "?Not enough memory",
  noRoomToShift: "?Not enough memory to perform shift",
  noRoomToYank: "?Not enough memory to perform yank",
  longLineInFile: "!!WARNING - Line longer than 510 characters in file!",
  editsLongLine: "Line longer than 510 characters in file",
  lineIsFull: "Cannot insert - line too long",
  joinTooLong: "?Joined line > 510 chars - join not done",
  nothingDeleted: "%There is no deleted text",
  noEditNumber: "?File has no VEDIT pseudo-op",
  badRepeatCount: "?Repeat count must be digit 1 to 9",
  badControlCharacter: "%Invalid image mode insertion character",
};

const PROGRAM_TOPIC = [
  "",
  'A macro may loop with DO n ... OD or DO UNTIL @ = "text" ... OD, and choose with',
  'IF @ != "text" ... FI, where @ is the text at the cursor. SAVEM writes a file.',
];

async function copyAndClear(editor: Vue): Promise<void> {
  await copyBlock(editor);
  clearBlock(editor);
}

const XED_VERBS: Verbs = {
  ...pick(VERBS, "CENTER CLEAR COPY DELETE DIR EDIT FINISH FORMAT GLOBAL GO HELP LINE MACRO MOVE NEXT REPLACE"),
  ...pick(VERBS, "SAVE SEARCH SHIFT UNYANK WHOLE YANK"),
  ...macroVerbs,
  ...otherFileVerbs,
  ...windowVerbs,
  BALANCE,
  COMPILE,
  COPYC: { description: "Copy the block, and unmark it", run: copyAndClear },
  JOURNAL,
  RECESS,
  XREF,
};

function statusLine(editor: Vue, width: number): string {
  const { view, state } = editor;
  const { options, block } = fileOf(editor);
  const flags = flagWords({
    Wrap: options.wrap,
    Q: options.charInsert,
    I: options.entry,
    M: block.range !== undefined,
    Capture: state.recorder.isRecording,
  });
  const place = `CL ${padded(view.column, 3)} LN ${padded(view.line, 5)}`;
  const settings = `Width=${widthOf(editor)} Tab=${options.tab} ${flags}`.trimEnd();
  return withFileName(editor, "XED 1.0(125) ", ` ${settings} ${place}`, width);
}

async function runOther(editor: Vue, line: string): Promise<boolean> {
  if (!line.startsWith(".")) return runMacroFile(editor, line);
  await runSystemCommand(editor, line.slice(1).trim());
  return true;
}

export const XED: Dialect = {
  program: "XED",
  initFile: "XED.INI",
  messages: XED_MESSAGES,
  limits: { partition: 65_000, searchKey: 78, moduleFile: 36, macroKeys: 510, modules: 11, moduleTitle: 36 },
  quirks: {
    centresWithoutTrailingBlanks: true,
    favoursTabs: true,
    foldsWholeAfterQuote: true,
    formatsSlashLines: true,
    goesWithAnyExtension: true,
    hasGreedyBlanks: true,
    hasLargeBasket: true,
    keepsBlanksAfterWordPart: true,
    neverFoldsComments: true,
    numbersOnlyInsertedLines: true,
    refusesLongLines: true,
    searchesOnlyWithBlock: true,
    shiftMovesCursor: true,
    showsTextWhenNotOverwriting: true,
    unyanksOnlyFromOutside: true,
  },
  chrome: {
    statusLine,
    heading: () => [],
    menu: (editor) => (optionsOf(editor).menu ? keyMenu(editor) : []),
    window: ownWindow,
    drawOtherWindow,
  },
  switches: [
    ...Object.values(SWITCHES),
    { name: "bin", flags: ["/BIN"], description: "Treat CR and NUL as characters like any other" },
    { name: "nodisplay", flags: ["/NODISPLAY", "/ND"], description: "Only count the blocks of a restored journal" },
    { name: "nojournal", flags: ["/NOJOURNAL", "/NJ"], description: "Keep no journal" },
  ],
  verbs: XED_VERBS,
  abbreviations: { ...ABBREVIATIONS, C: "COMPILE", CVT: "CONVERT", L: "LINE", N: "NEXT" },
  settings: XED_SETTINGS,
  directives: XED_DIRECTIVES,
  topics: { ...TOPICS, MACROS: [...MACRO_TOPIC, ...PROGRAM_TOPIC] },
  extensions: "M68 TXT LST BAS BP CMD DO CTL C CBL FOR F77 PAS INI".split(" "),
  reservedExtensions: RESERVED_EXTENSIONS.join(" ").split(" "),
  defaults,
  strips: (_, code) => code === 0 || code === CR,
  opened: examineJournalFile,
  isInComment,
  runOther,
  checkMacro: (macro, eoln) => checkMacro(XED, macro, eoln),
  runMacro: runProgram,
};
