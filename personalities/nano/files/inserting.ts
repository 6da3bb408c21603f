/** The prompts for reading a file and for running a command, which lead into each other. */
import { Cancelled } from "../../../src/editor/errors";
import { readToInsert } from "../../../src/editor/loading";
import { Field } from "../../../src/screen/field";
import { insertBlock } from "../editing/cutting";
import { ask, remember } from "../prompts/prompt";
import { mentionMistakes } from "../screen/colouring";
import { worded } from "../screen/status";
import type { Nano, NanoCommands } from "../state";
import { execute } from "../tools/executing";
import { operatingFolder, pathOf, refuseIfRestricted } from "./access";
import { browseFrom } from "./browser";
import { recalledPlace } from "./histories";
import { addBuffer, openFile, reading, reportReading } from "./opening";
import { blankDocument, showPlace } from "./operands";

/** What the execute prompt can run instead of a command. */
const TOOLS = ["spell", "lint", "format", "justify-all", "cut-to-text-end", "suspend"];

/** The answer so far, and the choice of buffer. */
interface Request {
  readonly field: Field;
  isForNewBuffer: boolean;
}

async function insertFile(editor: Nano, path: string): Promise<void> {
  const { text, state } = editor;
  const decoded = await reading(editor, path, () => readToInsert(editor, path, state.lineEndOptions));
  insertBlock(editor, "insertion", (pos) => text.insert(pos, decoded.text.view(0, decoded.text.length)));
  reportReading(editor, decoded);
}

async function readFile(editor: Nano, name: string, isForNewBuffer: boolean): Promise<void> {
  const path = pathOf(editor, name);
  if (name === "" && !isForNewBuffer) throw new Cancelled();
  if (name === "") addBuffer(editor, blankDocument(editor));
  else if (!isForNewBuffer) await insertFile(editor, path);
  else if (await openFile(editor, path)) showPlace(editor, recalledPlace(editor) ?? {});
  mentionMistakes(editor);
}

function fileLabel(editor: Nano, { isForNewBuffer }: Request): string {
  const { noconvert, operatingdir } = editor.state.settings;
  const how = noconvert ? " unconverted" : "";
  const action = isForNewBuffer ? `read${how} into new buffer` : `insert${how}`;
  return worded(editor, `File to ${action} [from %s]`, operatingdir === "" ? "./" : operatingFolder(editor));
}

function flipNewBuffer({ state }: Nano, request: Request): void {
  request.isForNewBuffer = !request.isForNewBuffer;
  if (state.edition.keepsNewBufferChoice) state.settings.multibuffer = request.isForNewBuffer;
}

async function askFile(editor: Nano, request: Request): Promise<unknown> {
  const { field } = request;
  const { settings } = editor.state;
  const mayEdit = !editor.document.isReadOnly;
  const options = {
    "flip-new-buffer": () => mayEdit && flipNewBuffer(editor, request),
    "flip-convert": () => (settings.noconvert = !settings.noconvert),
  };
  const exits = mayEdit ? ["browse", "flip-execute"] : ["browse"];
  const label = (): string => fileLabel(editor, request);
  const exit = await ask(editor, { menu: "insert", label, field, completesFiles: true, options, exits });
  if (exit === "flip-execute") return askCommand(editor, request);
  const name = exit === "browse" ? await browseFrom(editor, field.value) : field.value;
  return name === undefined ? askFile(editor, request) : readFile(editor, name, request.isForNewBuffer);
}

function flipPipe(field: Field): void {
  const wasPiped = field.value.startsWith("|");
  field.value = wasPiped ? field.value.slice(1) : `|${field.value}`;
  field.cursor = Math.max(0, field.cursor + (wasPiped ? -1 : 1));
}

async function askCommand(editor: Nano, request: Request): Promise<unknown> {
  const { field } = request;
  const options = {
    "flip-new-buffer": () => flipNewBuffer(editor, request),
    "flip-pipe": () => flipPipe(field),
  };
  const label = (): string => `Command to execute${request.isForNewBuffer ? " in new buffer" : ""}`;
  const exits = ["flip-execute", ...TOOLS];
  const exit = await ask(editor, { menu: "execute", label, field, history: "execute", options, exits });
  if (exit === "flip-execute") return askFile(editor, request);
  if (exit !== "accept") return editor.run(exit);
  if (field.value === "") return readFile(editor, "", request.isForNewBuffer);
  remember(editor, "execute", field.value);
  return execute(editor, field.value, request.isForNewBuffer);
}

function newRequest(editor: Nano): Request {
  refuseIfRestricted(editor);
  return { field: new Field(), isForNewBuffer: editor.state.settings.multibuffer || editor.document.isReadOnly };
}

export const insertingCommands: NanoCommands = {
  "read-file": {
    description: "Insert a file, or open it in a new buffer",
    label: "Read File",
    run: (editor) => askFile(editor, newRequest(editor)),
  },
  execute: {
    description: "Run a command and insert what it prints, or run a tool",
    label: "Execute",
    edits: true,
    run: (editor) => askCommand(editor, newRequest(editor)),
  },
  "flip-new-buffer": { description: "Switch between this buffer and a new one", label: "New Buffer" },
  "flip-convert": { description: "Switch conversion from DOS and Mac line ends off or on", label: "No Conversion" },
  "flip-execute": { description: "Switch between reading a file and running a command", label: "Execute Command" },
  "flip-pipe": { description: "Switch piping the buffer or the marked region to the command", label: "Pipe Text" },
};
