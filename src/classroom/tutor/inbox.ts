/** The keys that wait for a course, and the cues that travel among them. */
import { OutOfKeys } from "../../editor/errors";
import type { Key } from "../../editor/keys";
import type { Size } from "../../screen/grid";

/** How an attempt that is played from a recording begins. */
export interface Start {
  /** Counted from 1. */
  readonly lesson: number;
  readonly id: string;
  /** Of the editor's own screen. */
  readonly size: Size;
  /** It has the menu of a version 1 recording. */
  readonly isOld?: boolean;
}

/** A key, or something else that changes what the keys after it do. */
export interface Step extends Key {
  /** The editor's screen took this size. */
  readonly size?: Size;
  /** Ctrl-C stopped the command that was running. */
  readonly isBreak?: true;
  readonly start?: Start & { readonly isLast: boolean };
}

export function cue(what: Omit<Step, keyof Key>): Step {
  return { name: "<Unknown>", ...what };
}

/** They are handed to an editor one at a time, so that keys typed ahead act just as keys typed slowly. */
export class Inbox {
  /** Counts the steps that have arrived. */
  arrivals = 0;
  /** Whether a step was wanted after the last had come. */
  hasRunOut = false;
  private readonly steps: Step[] = [];
  private taken = 0;
  private hasEnded = false;
  private wake: (() => void) | undefined;

  /** With `steps`, no more will come. */
  constructor(steps?: readonly Step[]) {
    if (!steps) return;
    this.add(steps);
    this.end();
  }

  get next(): Step | undefined {
    return this.steps[this.taken];
  }

  add(steps: readonly Step[]): void {
    for (const step of steps) this.steps.push(step);
    this.arrivals += steps.length;
    this.wake?.();
  }

  end(): void {
    this.hasEnded = true;
    this.wake?.();
  }

  take(): Step {
    return this.steps[this.taken++];
  }

  /** Takes out a Ctrl-C that came after the first `since` arrivals, if there is one. */
  takeBreak(since: number): boolean {
    const first = Math.max(this.taken, this.steps.length - (this.arrivals - since));
    for (let index = first; index < this.steps.length; index++) {
      if (this.steps[index].name === "<C-c>") return this.steps.splice(index, 1).length > 0;
    }
    return false;
  }

  /** Resolves once a step waits, or after `milliseconds`. If none can come it does not wait, and with no limit throws. */
  async arrival(milliseconds?: number): Promise<void> {
    if (this.next) return;
    this.hasRunOut = this.hasEnded && milliseconds === undefined;
    if (this.hasRunOut) throw new OutOfKeys();
    if (this.hasEnded) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      if (milliseconds !== undefined) timer = setTimeout(resolve, milliseconds);
    });
    clearTimeout(timer);
  }
}
