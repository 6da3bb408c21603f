import { ByteBuilder } from "./bytes";
import type { OddEnds } from "./line-ends";

/** What one undo takes back. */
export interface Step {
  /** The name of the command that made it, unless that command chose another. */
  label: string;
  cursorBefore: number;
  cursorAfter: number;
  /** Whatever else a personality wants to restore with it. */
  extra?: unknown;
}

interface StoredStep extends Step {
  readonly id: number;
  changes: number;
  bytes: number;
}

/** What belongs to some bytes, and so comes back with them. Offsets count from the first of the bytes. */
export interface Belongings {
  /** The bytes are not kept themselves, but as a recipe. */
  readonly isRecipe?: boolean;
  readonly oddEnds?: OddEnds;
  readonly flags?: readonly (readonly [offset: number, flag: true])[];
}

type Apply = (from: number, to: number, bytes: Uint8Array, belongings: Belongings | undefined) => void;

/** Past this much memory the oldest steps are forgotten. */
const UNDO_MEMORY = 256 * 1024 * 1024;
/** A step of this few changes is kept whole whatever its size. A longer one is cut when it alone fills the memory. */
const FEW_CHANGES = 8;
const COST_OF_CHANGE = 32;
const COST_OF_STEP = 96;

/** Steps and their changes, packed so that a million small changes stay cheap. */
class StepStack {
  readonly steps: StoredStep[] = [];
  /** Three numbers for each change: its place, the size inserted and the size removed. */
  private readonly numbers: number[] = [];
  private readonly belongings: (Belongings | undefined)[] = [];
  private readonly removed = new ByteBuilder();

  get top(): StoredStep | undefined {
    return this.steps[this.steps.length - 1];
  }

  get memory(): number {
    return this.removed.length + this.belongings.length * COST_OF_CHANGE + this.steps.length * COST_OF_STEP;
  }

  add(from: number, inserted: number, removed: Uint8Array, belongings: Belongings | undefined): void {
    this.removed.append(removed);
    this.numbers.push(from, inserted, removed.length);
    this.belongings.push(belongings);
    this.top!.changes++;
    this.top!.bytes += removed.length;
  }

  /** Removes the latest step, and applies the opposite of each of its changes. */
  revert(apply: Apply): void {
    for (let left = this.steps.pop()!.changes; left > 0; left--) {
      const [from, inserted, size] = this.numbers.splice(-3);
      const start = this.removed.length - size;
      apply(from, from + inserted, this.removed.view(start), this.belongings.pop());
      this.removed.length = start;
    }
  }

  /** Forgets the oldest steps until `memory` is enough, and returns the last one forgotten. */
  shrinkTo(memory: number): StoredStep | undefined {
    let [count, changes, bytes] = [0, 0, 0];
    while (
      count < this.steps.length - 1 &&
      this.memory - bytes - changes * COST_OF_CHANGE - count * COST_OF_STEP > memory
    ) {
      changes += this.steps[count].changes;
      bytes += this.steps[count++].bytes;
    }
    this.numbers.splice(0, changes * 3);
    this.belongings.splice(0, changes);
    this.removed.dropFront(bytes);
    return this.steps.splice(0, count).at(-1);
  }
}

/** Undo and redo. The changes between two calls of `begin` form one step. */
export class History {
  private done = new StepStack();
  private undone = new StepStack();
  /** Where changes go while a step is being undone or redone. */
  private mirror: StepStack | undefined;
  private upcoming = { label: "", cursor: 0 };
  private isOpen = false;
  private lastId = 0;
  private oldestState = 0;
  private sealedState = 0;

  constructor(
    private readonly apply: Apply,
    private readonly memory = UNDO_MEMORY,
  ) {}

  /** Names the present text: it is the same number whenever undo or redo lead back here. */
  get state(): number {
    return this.done.top?.id ?? this.oldestState;
  }

  get latest(): Step | undefined {
    return this.done.top;
  }

  /** The step that has been added to since `begin`, if any. */
  get current(): Step | undefined {
    return this.isOpen ? this.done.top : undefined;
  }

  /** Makes the next change the first of a new step. */
  begin(label: string, cursor: number): void {
    this.upcoming = { label, cursor };
    this.isOpen = false;
  }

  /** Lets the next changes join the latest step, as a run of typing does. A sealed step stays as it is. */
  extend(): void {
    this.isOpen = this.done.top !== undefined && !this.undone.top && this.state !== this.sealedState;
  }

  /** Ends the latest step for good, so that the state returned always means the present text. */
  seal(): number {
    this.isOpen = false;
    return (this.sealedState = this.state);
  }

  undo(): Step | undefined {
    return this.move(this.done, this.undone);
  }

  redo(): Step | undefined {
    return this.move(this.undone, this.done);
  }

  /** Takes back the changes made since `begin`, leaving nothing to redo. */
  rollBack(): void {
    if (this.isOpen) this.move(this.done, new StepStack());
  }

  clear(): void {
    this.oldestState = this.state;
    this.done = new StepStack();
    this.undone = new StepStack();
    this.isOpen = false;
  }

  /** Called by the text for every change. */
  record(from: number, inserted: number, removed: Uint8Array, belongings: Belongings | undefined): void {
    if (!this.mirror && (!this.isOpen || this.isOverfull)) this.openStep();
    (this.mirror ?? this.done).add(from, inserted, removed, belongings);
  }

  private get isOverfull(): boolean {
    const { changes, bytes } = this.done.top!;
    return changes > FEW_CHANGES && bytes + changes * COST_OF_CHANGE > this.memory;
  }

  private openStep(): void {
    const { label, cursor } = this.upcoming;
    if (this.undone.top) this.undone = new StepStack();
    this.done.steps.push({ id: ++this.lastId, label, cursorBefore: cursor, cursorAfter: cursor, changes: 0, bytes: 0 });
    if (this.done.memory > this.memory) {
      this.oldestState = this.done.shrinkTo(this.memory * 0.75)?.id ?? this.oldestState;
    }
    this.isOpen = true;
  }

  private move(source: StepStack, target: StepStack): Step | undefined {
    if (!source.top) return undefined;
    target.steps.push({ ...source.top, changes: 0, bytes: 0 });
    this.mirror = target;
    try {
      source.revert(this.apply);
    } catch (error) {
      // With half a step taken back, as when memory runs out, no other step fits the text.
      this.clear();
      this.oldestState = ++this.lastId;
      throw error;
    } finally {
      this.mirror = undefined;
    }
    this.isOpen = false;
    return target.top;
  }
}
