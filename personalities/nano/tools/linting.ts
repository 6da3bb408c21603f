/** Running the syntax's linter, and stepping through what it reports. */
import { isSameFile } from "../../../src/commands/files";
import { printedLines, programOf, runCommand } from "../../../src/commands/shell";
import { Refusal } from "../../../src/editor/errors";
import { quotePath } from "../../../src/editor/paths";
import type { Grid } from "../../../src/screen/grid";
import { bufferOf } from "../editing/buffer";
import { refuseIfRestricted } from "../files/access";
import { openFile } from "../files/opening";
import { writeBuffer } from "../files/writing";
import { showHelp } from "../help/viewer";
import { readAction } from "../keys/reading";
import { agrees } from "../prompts/question";
import { drawHelpLines, drawStatus, helpLinesOf } from "../screen/footer";
import { layoutOf } from "../screen/layout";
import { Alert, Importance, say } from "../screen/status";
import { drawTitleBar } from "../screen/title-bar";
import { centreCursor } from "../screen/viewport";
import type { Nano, NanoCommands } from "../state";
import { CANNOT_START } from "./formatting";

const MENTION_PAUSE = 600;

interface Finding {
  readonly file: string;
  readonly line: number;
  /** Counts bytes from 1. */
  readonly column: number;
  readonly message: string;
}

/** "FILE:LINE:COLUMN: MESSAGE", where the column may follow a comma or be left out. */
const FINDING = /^([^: ]+):(\d+)(?:[:,](\d+))?[^ ]* (.*)$/s;

function parseFinding(printed: string): Finding[] {
  const [, file, line, column = "1", message] = FINDING.exec(printed) ?? [];
  return Number(line) > 0 ? [{ file, line: Number(line), column: Number(column), message }] : [];
}

/** Switches to a file, opening it if the user agrees, and says whether it is now the current one. */
async function turnTo(editor: Nano, file: string): Promise<boolean> {
  const view = editor.views.find(({ document }) => isSameFile(editor.host, file, document.path));
  if (view) editor.view = view;
  if (view) return true;
  const question = `This message is for unopened file ${file}, open it in a new buffer?`;
  return (await agrees(editor, question)) && openFile(editor, file);
}

function showFinding(editor: Nano, { line, column, message }: Finding): void {
  const { view, text } = editor;
  const start = text.startOfLine(line);
  const pos = Math.min(start + Math.max(0, column - 1), text.lineEnd(start));
  view.cursor = view.columns.placeAt(start, view.columns.columnAt(pos)).pos;
  centreCursor(editor);
  say(editor, message, Importance.notice);
}

function paint(editor: Nano, grid: Grid): void {
  const layout = layoutOf(editor);
  if (layout.hasTitle) drawTitleBar(editor, grid, { prefix: "Linting --", name: editor.document.path ?? "" });
  drawStatus(editor, grid);
  drawHelpLines(grid, layout, helpLinesOf(editor, "linter"));
}

/** Shows for a moment that there are no further findings, and then the current one again. */
async function mentionEnd(editor: Nano, message: string): Promise<void> {
  const { text, importance } = editor.state.status;
  say(editor, message);
  await editor.session.pause(MENTION_PAUSE);
  say(editor, text, importance);
}

/** The index of the finding to show next; undefined to stop. */
async function chooseNext(editor: Nano, index: number, count: number): Promise<number | undefined> {
  for (;;) {
    const { command } = await readAction(editor, "linter");
    const next = index + Number(command === "page-down") - Number(command === "page-up");
    if (command === "cancel" || command === "accept") return undefined;
    if (command === "help") await showHelp(editor, "linter");
    else if (next < 0 || next === count) await mentionEnd(editor, next < 0 ? "At first message" : "At last message");
    else if (next !== index) return next;
    else editor.host.display.bell();
  }
}

/** The findings for a file that the user does not want opened are dropped. */
async function review(editor: Nano, all: readonly Finding[]): Promise<void> {
  let findings = all;
  for (let index: number | undefined = 0; index !== undefined;) {
    const finding: Finding = findings[index];
    if (await turnTo(editor, finding.file)) {
      showFinding(editor, finding);
      index = await chooseNext(editor, index, findings.length);
    } else {
      findings = findings.filter(({ file }) => file !== finding.file);
      if (findings.length === 0) return say(editor, "No messages for this file", Importance.remark);
      index = Math.min(index, findings.length - 1);
    }
  }
  editor.state.status.clear();
}

async function lint(editor: Nano): Promise<void> {
  const { view, document } = editor;
  refuseIfRestricted(editor);
  const linter = bufferOf(view).syntax?.linter;
  if (!linter) throw new Refusal("No linter is defined for this type of file");
  view.anchor = undefined;
  if (document.isModified && (await agrees(editor, "Save modified buffer before linting?"))) {
    if ((await writeBuffer(editor, { isExiting: false, asks: false })) !== "written") return;
  }
  say(editor, "Invoking linter...");
  const result = await runCommand(editor, `${linter} ${quotePath(document.path ?? "")}`);
  if (CANNOT_START.includes(result.status)) throw new Alert(`Error invoking '${programOf(linter)}'`);
  const findings = printedLines(result).flatMap(parseFinding);
  if (findings.length === 0) return say(editor, `Got 0 parsable lines from command: ${linter}`, Importance.remark);
  await editor.showing(
    (grid) => paint(editor, grid),
    () => review(editor, findings),
  );
}

export const lintingCommands: NanoCommands = {
  lint: { description: "Run the syntax's linter on the file", label: "Linter", edits: true, run: lint },
};
