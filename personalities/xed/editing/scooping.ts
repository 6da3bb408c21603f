/** Starting, finishing and emptying the scoop. */
import type { Commands } from "../../../src/editor/personality";
import { fromBytes } from "../../../src/text/utf8";
import { Failure } from "../language/failure";
import { bufferOf, type State, type Xed } from "../state";
import { blankColumns, copyColumns, enterColumns, rectangleTo } from "./columns";
import { enter } from "./edits";

export function isScooping(editor: Xed): boolean {
  return editor.state.scoop.isOn || bufferOf(editor).columnCorner !== undefined;
}

/** Starts one kind of scoop at the cursor, and ends any other. */
export function setScoop(editor: Xed, kind: "lines" | "columns" | "none"): void {
  const buffer = bufferOf(editor);
  const { cursor } = editor.view;
  editor.state.scoop.isOn = kind === "lines";
  buffer.scoopStart = buffer.remark(buffer.scoopStart, kind === "lines" ? cursor : undefined);
  buffer.columnCorner = buffer.remark(buffer.columnCorner, kind === "columns" ? cursor : undefined);
}

/** Copies the rectangle into the scoop. `blanks` is told whether the scoop was started at the lower corner. */
export async function finishColumnScoop(editor: Xed, blanks: (startedBelow: boolean) => boolean): Promise<void> {
  const corner = bufferOf(editor).columnCorner?.pos;
  if (corner === undefined) throw new Failure("no column scoop");
  const rectangle = rectangleTo(editor.view, corner);
  setScoop(editor, "none");
  if (rectangle.left === rectangle.right) throw new Failure("no columns");
  editor.state.scoop.add(await copyColumns(editor, rectangle));
  if (blanks(corner > editor.view.cursor)) await blankColumns(editor, rectangle);
}

function finishScoop(editor: Xed): Promise<void> | void {
  return bufferOf(editor).columnCorner ? finishColumnScoop(editor, () => false) : setScoop(editor, "none");
}

function insertColumnScoop(editor: Xed): Promise<void> | void {
  const { content } = editor.state.scoop;
  return content.length > 0 ? enterColumns(editor, fromBytes(content)) : undefined;
}

export const scoopCommands: Commands<State> = {
  "start-scoop": {
    description: "Start or resume scooping up what the cursor goes back over",
    run: (editor) => setScoop(editor, "lines"),
  },
  "finish-scoop": { description: "Finish scooping", run: finishScoop },
  "erase-scoop": { description: "Erase the scoop", run: ({ state }) => state.scoop.erase() },
  "insert-scoop": {
    description: "Insert the scoop",
    edits: true,
    run: (editor) => enter(editor, editor.state.scoop.content),
  },
  "empty-scoop": {
    description: "Insert the scoop, and empty it",
    edits: true,
    run(editor) {
      enter(editor, editor.state.scoop.content);
      editor.state.scoop.erase();
    },
  },
  "start-column-scoop": {
    description: "Start a column scoop at this corner",
    run: (editor) => setScoop(editor, "columns"),
  },
  "finish-column-scoop": {
    description: "Scoop the columns, and blank them if this is the upper corner",
    run: (editor) => finishColumnScoop(editor, (startedBelow) => startedBelow),
  },
  "insert-column-scoop": { description: "Insert the scoop as a column", edits: true, run: insertColumnScoop },
  "empty-column-scoop": {
    description: "Insert the scoop as a column, and empty it",
    edits: true,
    async run(editor) {
      await insertColumnScoop(editor);
      editor.state.scoop.erase();
    },
  },
};
