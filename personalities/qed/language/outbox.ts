/**
 * A `k` or `m` inside `g`, whose target does not depend on the current line. Done line by line, each would shift all
 * the text between the line and the target. So the lines are gathered, and delivered together with the same result.
 */
import { aimedColumn } from "../../../src/commands/motion";
import type { Range } from "../../../src/text/text";
import { placeCursor, positionAfter, rangeOf } from "../editing/lines";
import { copyPassage, insertPassage, type Passage } from "../editing/passage";
import type { Qed } from "../state";
import { Scanner } from "./scanner";
import { readSubstitution } from "./substitute";

/** The line, perhaps with some after it, and a target such as `5`, `$` or `$-5`. */
const SEND = /^\s*(?:\.(?:[,;]\.?\+(?<more>\d+))?)?\s*(?<letter>[km])\s*(?<target>\d+|\$(?:-\d+)?)\s*$/;
/** A replacement with one of these would change the numbers of the lines that wait. */
const LINE_BREAK = /\\(?:1e|0a)/i;

export class Outbox {
  private readonly moves: boolean;
  private readonly linesAfter: number;
  private readonly countsFromEnd: boolean;
  private readonly distance: number;
  /** Lines stay in the text until they are delivered, so that a `g` that is cut short loses none. */
  private waiting: { readonly range: Range; readonly passage: Passage }[] = [];
  private isAboveTarget = false;

  private constructor(
    private readonly editor: Qed,
    /** What is to be run on each line first. */
    readonly before: string,
    /** The command itself, for a line that `take` declines. */
    readonly command: string,
  ) {
    const { more = "0", letter, target } = SEND.exec(command)!.groups!;
    this.moves = letter === "m";
    this.linesAfter = Number(more);
    this.countsFromEnd = target.startsWith("$");
    this.distance = Number(target.replace(/^\$-?/, ""));
  }

  /** An outbox for commands that are such a `k` or `m`, perhaps after an `s`. */
  static forCommands(editor: Qed, commands: string): Outbox | undefined {
    const scanner = new Scanner(commands);
    if (scanner.takeMatch(/\s*\.?\s*s/y)) readSubstitution(editor, scanner);
    const command = scanner.takeRest();
    const before = commands.slice(0, commands.length - command.length);
    return SEND.test(command) && !LINE_BREAK.test(before) ? new Outbox(editor, before, command) : undefined;
  }

  /** Whether a line has been moved along with an earlier one, and so gets no turn of its own. */
  hasMoved(lineStart: number): boolean {
    return this.moves && lineStart < (this.waiting.at(-1)?.range.to ?? 0);
  }

  /** Takes the current line, or declines it where the command would be an error. */
  take(): boolean {
    if (this.side() !== (this.isAboveTarget ? "above" : "below")) this.deliver({ keepsCursor: true });
    const side = this.side();
    if (side === undefined) return false;
    const { view, text } = this.editor;
    const range = rangeOf(text, { first: view.line, last: view.line + this.linesAfter });
    this.waiting.push({ range, passage: copyPassage(text, range) });
    this.isAboveTarget = side === "above";
    return true;
  }

  /** Puts the lines in their place. The cursor goes to the last that were taken, or stays with its line. */
  deliver({ keepsCursor }: { keepsCursor: boolean }): void {
    if (this.waiting.length === 0) return;
    const { view, text } = this.editor;
    const column = aimedColumn(view);
    const current = text.mark(view.lineStart, true);
    const target = text.mark(positionAfter(text, this.target));
    // Each goes straight after the target line. They stay in order where that line is the one that was sent before.
    const keepsOrder = this.moves ? this.isAboveTarget : this.countsFromEnd;
    let latest = 0;
    try {
      if (this.moves) for (const { range } of [...this.waiting].reverse()) text.delete(range.from, range.to);
      for (const { passage } of this.waiting) {
        const { from, to } = insertPassage(text, target.pos, passage);
        [latest, target.pos] = [from, keepsOrder ? to : from];
      }
      placeCursor(view, keepsCursor ? current.pos : latest, column);
    } finally {
      this.waiting = [];
      text.release(target);
      text.release(current);
    }
  }

  private get target(): number {
    return this.countsFromEnd ? this.editor.text.linesInFile - this.distance : this.distance;
  }

  /** Where the current line, with those that go with it, lies from the target. */
  private side(): "above" | "below" | undefined {
    const { view, text } = this.editor;
    const { target } = this;
    const last = view.line + this.linesAfter;
    if (target < 0 || Math.max(target, last) > text.linesInFile) return undefined;
    if (last < target) return "above";
    return view.line > target ? "below" : undefined;
  }
}
