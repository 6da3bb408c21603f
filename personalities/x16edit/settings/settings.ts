/** The commands that change or show a setting. */
import { type Commands, LARGEST_TEXT, parseNumber, Refusal, type Stroke } from "../../../src/api";
import { AUTHENTIC_MEMORY, BLOCK_SIZE } from "../files/files";
import { askText } from "../prompts/dialogues";
import { PALETTE } from "../screen/screen";
import type { State, X16Edit } from "../state";
import { CHARSETS } from "./charsets";

const TAPE_DEVICE = 1;
const FIRST_DEVICE = 8;
const LAST_DEVICE = 30;
const FIRST_MARGIN = 10;
const LAST_MARGIN = 250;

function toggleAutoIndent({ state }: X16Edit): void {
  state.indents = !state.indents;
  state.message = `AUTO INDENT ${state.indents ? "ON" : "OFF"}`;
}

async function toggleWordWrap(editor: X16Edit): Promise<void> {
  const { state } = editor;
  if (state.wraps) state.message = "WORD WRAP OFF";
  else {
    const answer = await askText(editor, "SET WORD WRAP AT COLUMN", String(state.wrapColumn));
    const fault = `INVALID VALUE, COLUMN MUST BE IN RANGE ${FIRST_MARGIN}..${LAST_MARGIN}`;
    state.wrapColumn = parseNumber(answer, FIRST_MARGIN, LAST_MARGIN, fault);
  }
  state.wraps = !state.wraps;
}

function setTabWidth({ state }: X16Edit, { argument }: Stroke): void {
  if (!/^[1-9]$/.test(argument)) throw new Refusal("The tab width must be from 1 to 9");
  state.tabWidth = Number(argument);
}

function nextCharset({ state }: X16Edit): void {
  state.charset = CHARSETS[(CHARSETS.indexOf(state.charset) + 1) % CHARSETS.length];
  state.hasChosenCharset = true;
  state.remark = state.charset.name;
}

async function setDevice(editor: X16Edit): Promise<void> {
  const range = `${TAPE_DEVICE}, ${FIRST_DEVICE}-${LAST_DEVICE}`;
  const fault = `INVALID DEVICE NUMBER, MUST BE IN RANGE ${range}`;
  const answer = await askText(editor, `SET FILE STORAGE DEVICE NUMBER (${range})`, String(editor.state.device));
  const device = parseNumber(answer, TAPE_DEVICE, LAST_DEVICE, fault);
  if (device !== TAPE_DEVICE && device < FIRST_DEVICE) throw new Refusal(fault);
  editor.state.device = device;
}

/** The next colour of the palette, passing over the one that would make the text invisible. */
function nextColour(colour: number, other: number): number {
  const next = (colour + 1) % PALETTE.length;
  return next === other ? nextColour(next, other) : next;
}

function showMemory({ state, text, invocation }: X16Edit): void {
  const memory = invocation.isAuthentic ? AUTHENTIC_MEMORY : LARGEST_TEXT;
  state.message = `MEMORY USAGE: ${Math.max(0, Math.floor((memory - text.length) / BLOCK_SIZE))} BLOCKS FREE`;
}

export const settingCommands: Commands<State> = {
  "toggle-auto-indent": { description: "Turn auto indent on or off", run: toggleAutoIndent },
  "toggle-word-wrap": { description: "Turn word wrap on or off", run: toggleWordWrap },
  "set-tab-width": { description: "Set the tab stop width", run: setTabWidth },
  "next-charset": { description: "Change to the next character set", run: nextCharset },
  "set-device": { description: "Set the device number", run: setDevice },
  "next-text-colour": {
    description: "Change to the next text color",
    run: ({ state }) => (state.textColour = nextColour(state.textColour, state.backgroundColour)),
  },
  "next-background-colour": {
    description: "Change to the next background color",
    run: ({ state }) => (state.backgroundColour = nextColour(state.backgroundColour, state.textColour)),
  },
  "show-memory": { description: "Show the free memory, in blocks of 251 bytes", run: showMemory },
};
