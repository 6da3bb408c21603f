/** Runs a parsed command line, one instruction at a time, so that it can be interrupted and single-stepped. */
import { Refusal } from "../../../src/editor/errors";
import { DEEPEST_MACRO } from "../../../src/editor/key-stream";
import type { Dialect, Xed } from "../state";
import { Failure } from "./failure";
import { type Block, type Count, type Instruction, parseLine, type Program } from "./parser";

/** Looking at the clock takes longer than most steps. */
const STEPS_PER_GLANCE = 32;
/** A long run shows its progress about twice a second. */
const PAUSES_PER_DRAWING = 16;

interface Frame {
  readonly block: Block;
  readonly source: string;
  /** Of the instruction that comes next. */
  index: number;
  passesLeft: number;
  /** How often each J with a count has jumped. */
  jumps?: Map<Instruction, number>;
}

function isLoopOrLine({ block }: Frame): boolean {
  return block.kind === "loop" || block.kind === "line";
}

/** Braces clear an error. So does #, which has no other way to end. */
function clearsErrors({ block }: Frame): boolean {
  return block.kind === "loop" || block.count === Infinity;
}

/** What a lesson's goal can ask for: the verbs, and three things that have no letter. */
export function typedCommandsOf({ verbs }: Dialect): [name: string, description: string][] {
  return [
    ...Object.entries(verbs).map(([name, { forms }]): [string, string] => [name, forms[0][1]]),
    ["count", "Repeat one command by a count or # before it"],
    ["loop", "Repeat commands in braces, or with J"],
    ["expression", "Set the Variable by an expression in parentheses"],
  ];
}

export class Machine {
  /** Whether a loop around one command may be done in one step. */
  takesShortCuts = true;
  private readonly frames: Frame[] = [];
  /** The lines that have been parsed, by their text. */
  private readonly programs = new Map<string, Program>();

  constructor(
    private readonly editor: Xed,
    source: string,
  ) {
    this.start(source);
  }

  get isFinished(): boolean {
    return this.frames.length === 0;
  }

  /** The line that is running. */
  get source(): string {
    return this.top.source;
  }

  get next(): Instruction {
    return this.top.block.body[this.top.index];
  }

  /** How many loops and called lines the next instruction is inside. */
  get depth(): number {
    return this.frames.filter(isLoopOrLine).length - 1;
  }

  /** Of the innermost loop or repeated command, with the pass that is running. */
  get passesLeft(): number {
    return this.frames.findLast(({ block }) => block.kind !== "conditional")!.passesLeft;
  }

  /** Returns a promise if the instruction has to wait. Give what it throws to `recover`. */
  step(): unknown {
    const { editor, top } = this;
    const instruction = top.block.body[top.index++];
    switch (instruction.kind) {
      case "operation": {
        const { operation, isEndless } = instruction;
        const mayHurry = isEndless && this.takesShortCuts;
        return mayHurry && operation.runUntilFailure ? operation.runUntilFailure(editor) : operation.run(editor);
      }
      case "block":
        return this.enter(instruction.block, top.source);
      case "call":
        return this.call(this.programOf(editor.state.lines.all[instruction.line].value));
      case "go":
        return this.start(editor.state.lines.current.value);
      case "jump":
        return this.jump(instruction, this.passesOf(instruction.count));
      case "exit":
        return this.frames.splice(this.frames.findLastIndex(isLoopOrLine));
      case "end":
        top.index = 0;
        return --top.passesLeft > 0 || this.frames.pop();
    }
  }

  /** Goes on after the loop in which a command failed. Any other error ends the line, and is thrown again. */
  recover(error: unknown): void {
    const loop = error instanceof Failure ? this.frames.findLastIndex(clearsErrors) : -1;
    this.frames.splice(Math.max(0, loop));
    if (loop < 0) throw error;
  }

  private get top(): Frame {
    return this.frames[this.frames.length - 1];
  }

  /** Parses a line and all that it calls, so that a mistake in any of them is found before the first change. */
  private programOf(source: string): Program {
    if (!this.programs.has(source)) {
      const program = parseLine(this.editor, source);
      this.programs.set(source, program);
      for (const line of program.calls) this.programOf(this.editor.state.lines.all[line].value);
    }
    return this.programs.get(source)!;
  }

  private start(source: string): void {
    const { block } = this.programOf(source);
    this.frames.length = 0;
    this.enter(block, source);
  }

  /** A Variable that is negative, as "true" is, counts as one. */
  private passesOf(count: Count): number {
    const { variable } = this.editor.state;
    if (count !== "variable") return count;
    return variable < 0 ? 1 : variable;
  }

  private enter(block: Block, source: string): void {
    const isSkipped = block.kind === "conditional" && this.editor.state.variable === 0;
    const passesLeft = isSkipped ? 0 : this.passesOf(block.count);
    if (passesLeft > 1) this.editor.hooks.onTypedCommand?.(block.kind === "loop" ? "loop" : "count");
    if (passesLeft > 0) this.frames.push({ block, source, index: 0, passesLeft, jumps: undefined });
  }

  private call({ block, source }: Program): void {
    const lines = this.frames.filter((frame) => frame.block.kind === "line");
    if (lines.length > DEEPEST_MACRO) throw new Refusal("command lines nested too deep");
    this.enter(block, source);
  }

  private jump(instruction: Instruction, most: number): void {
    const index = this.frames.findLastIndex(isLoopOrLine);
    const frame = this.frames[index];
    if (most !== Infinity) {
      const jumps = (frame.jumps ??= new Map<Instruction, number>());
      const made = jumps.get(instruction) ?? 0;
      jumps.set(instruction, made < most ? made + 1 : 0);
      if (made >= most) return;
    }
    this.editor.hooks.onTypedCommand?.("loop");
    this.frames.length = index + 1;
    frame.index = 0;
  }
}

/** Runs what is left of a line. Ctrl-C stops it. */
export async function runToEnd(editor: Xed, machine: Machine): Promise<void> {
  const { session } = editor;
  for (let steps = 1, pauses = 0; !machine.isFinished; steps++) {
    try {
      const result = machine.step();
      if (result instanceof Promise) await result;
    } catch (error) {
      machine.recover(error);
    }
    if (steps % STEPS_PER_GLANCE !== 0 || !session.mustGiveWay) continue;
    if (++pauses % PAUSES_PER_DRAWING === 0) {
      editor.personality.settle(editor);
      session.draw();
    }
    await session.giveWay();
  }
}
