/** The macro debugger: a panel under the text in which a command line runs one command at a time. */
import { Refusal } from "../../../src/editor/errors";
import type { Commands } from "../../../src/editor/personality";
import type { Grid } from "../../../src/screen/grid";
import { BOLD } from "../../../src/screen/style";
import { isUnprintable } from "../../../src/text/width";
import { hex } from "../../../src/text/wording";
import { drawKeys } from "../screen/command-line";
import { inPanel } from "../screen/panel";
import type { State, Xed } from "../state";
import { characterOfValue } from "./character-values";
import { Machine, runToEnd } from "./machine";
import type { Instruction } from "./parser";
import { valueAfterCursor, valueBeforeCursor } from "./variable";

const PANEL_ROWS = 5;
const BUTTONS = {
  "debugger-step": "Single step",
  "debugger-run": "Exit and run",
  "debugger-restart": "Re-execute",
  "debugger-abort": "Exit and abort",
};

export const debuggerCommands: Commands<State> = {
  "macro-debugger": {
    description: "Turn the macro debugger, which runs command lines step by step, on or off",
    run({ state }) {
      state.isDebugging = !state.isDebugging;
      state.information = state.isDebugging ? "debugger on" : "debugger off";
    },
  },
  "debugger-step": { description: "Run the highlighted command" },
  "debugger-run": { description: "Close the debugger, and run the rest at full speed" },
  "debugger-restart": { description: "Start the command line again" },
  "debugger-abort": { description: "Close the debugger, and drop the rest" },
};

function describe(instruction: Instruction): string {
  switch (instruction.kind) {
    case "operation":
      return instruction.operation.description;
    case "block":
      return instruction.block.kind === "loop" ? "Start a loop" : "Run what is in brackets if the Variable is true";
    case "call":
      return `Run command line ${instruction.line}`;
    case "jump":
      return "Jump back to the start of the loop or line";
    case "go":
      return "Run the current command line from its start, in place of the rest";
    case "exit":
      return "Leave the loop";
    case "end":
      return "Close the bracket; a loop with passes left goes round again";
  }
}

/** Whether an instruction is only the bookkeeping of a count, or the end of a line. */
function isUnseen(instruction: Instruction): boolean {
  return instruction.from === instruction.to || (instruction.kind === "block" && instruction.block.kind === "repeat");
}

function nameOfValue(editor: Xed, value: number): string {
  const character = characterOfValue(editor, value);
  return `$${hex(value, 2)}${isUnprintable(character.codePointAt(0)!) ? "" : ` "${character}"`}`;
}

/** One run of a line in the debugger. */
class Trace {
  readonly machine: Machine;
  /** What ended the line, if an error did. */
  error: Refusal | undefined;
  /** An error that the last step ended a loop with. */
  private cleared = "";

  constructor(
    private readonly editor: Xed,
    private readonly source: string,
  ) {
    this.machine = new Machine(editor, source);
    this.machine.takesShortCuts = false;
    this.skipUnseen();
  }

  async step(): Promise<void> {
    this.cleared = "";
    try {
      await this.stepOrRecover();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.error = error;
    }
    this.skipUnseen();
    this.editor.personality.settle(this.editor);
  }

  draw(grid: Grid, row: number): void {
    const { editor, machine } = this;
    const next = machine.isFinished ? undefined : machine.next;
    const [before, after] = [valueBeforeCursor(editor), valueAfterCursor(editor)];
    const buttons = Object.entries(BUTTONS).map(([name, label]) => {
      return `${editor.keymap.keysFor("debugger", name)[0] ?? ""} ${label}`;
    });
    drawKeys(grid, row, next ? machine.source : this.source, next?.from ?? 0, next);
    grid.write(row + 1, 0, next ? `Next: ${describe(next).replaceAll("\n", "^M")}` : "", BOLD);
    grid.write(row + 2, 0, `Variable: ${editor.state.variable}   ${next ? this.progress : ""}`);
    grid.write(row + 3, 0, `Before cursor: ${nameOfValue(editor, before)}   After: ${nameOfValue(editor, after)}`);
    grid.write(row + 4, 0, buttons.join("   "));
  }

  get status(): string {
    if (this.error) return `Stopped (${this.error.message})`;
    const status = this.machine.isFinished ? "Completed" : "Running";
    return this.cleared === "" ? status : `${status} (loop ended: ${this.cleared})`;
  }

  private get progress(): string {
    const { depth, next, passesLeft } = this.machine;
    const count = passesLeft === Infinity ? "#" : passesLeft;
    return `Nesting depth: ${depth}   Char index: ${next.from}   Loop count: ${count}`;
  }

  private async stepOrRecover(): Promise<void> {
    try {
      await this.machine.step();
    } catch (error) {
      this.machine.recover(error);
      this.cleared = (error as Refusal).message;
    }
  }

  private skipUnseen(): void {
    while (!this.machine.isFinished && isUnseen(this.machine.next)) this.machine.step();
  }
}

/** Takes the user's orders until the panel is to close, and returns what is then left to run. */
function trace(editor: Xed, source: string): Promise<Machine | undefined> {
  let current = new Trace(editor, source);
  const panel = {
    title: () => `Macro Debugger   Status: ${current.status}`,
    rows: PANEL_ROWS,
    draw: (grid: Grid, row: number) => current.draw(grid, row),
  };
  return inPanel(editor, panel, async () => {
    for (;;) {
      const { command } = await editor.readStroke("debugger");
      if (command === "debugger-restart") current = new Trace(editor, source);
      else if (command === "debugger-step" && !current.machine.isFinished) await current.step();
      else if (Object.hasOwn(BUTTONS, command)) {
        if (current.error) throw current.error;
        return command === "debugger-run" ? current.machine : undefined;
      }
    }
  });
}

export async function debugLine(editor: Xed, source: string): Promise<void> {
  const rest = await trace(editor, source);
  if (!rest) return;
  rest.takesShortCuts = true;
  await runToEnd(editor, rest);
}
