/** The commands that change or show a setting. */
import { LARGEST_TEXT } from "../../../src/editor/document";
import { Refusal } from "../../../src/editor/errors";
import type { Commands } from "../../../src/editor/personality";
import type { Stroke } from "../../../src/editor/strokes";
import { AUTHENTIC_MEMORY, BLOCK_SIZE } from "../files/files";
import { askNumber } from "../prompts/dialogues";
import { PALETTE } from "../screen/screen";
import type { State, X16Edit } from "../state";
import { CHARSETS } from "./charsets";

const FIRST_DEVICE = 8;
const LAST_DEVICE = 30;

function toggleAutoIndent({ state }: X16Edit): void {
  state.indents = !state.indents;
  state.remark = `Auto indent ${state.indents ? "on" : "off"}`;
}

async function toggleWordWrap(editor: X16Edit): Promise<void> {
  const { state, size } = editor;
  state.wrapColumn = state.wrapColumn ? undefined : await askNumber(editor, "Wrap at column", size.columns - 1);
  state.remark = `Word wrap ${state.wrapColumn ? "on" : "off"}`;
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
  const device = await askNumber(editor, "Device number", editor.state.device);
  if (device < FIRST_DEVICE || device > LAST_DEVICE) {
    throw new Refusal(`Invalid device: use ${FIRST_DEVICE} to ${LAST_DEVICE}`);
  }
  editor.state.device = device;
}

/** The next colour of the palette, passing over the one that would make the text invisible. */
function nextColour(colour: number, other: number): number {
  const next = (colour + 1) % PALETTE.length;
  return next === other ? nextColour(next, other) : next;
}

function showMemory({ state, text, invocation }: X16Edit): void {
  const memory = invocation.isAuthentic ? AUTHENTIC_MEMORY : LARGEST_TEXT;
  state.message = `${Math.max(0, Math.floor((memory - text.length) / BLOCK_SIZE))} blocks free`;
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
