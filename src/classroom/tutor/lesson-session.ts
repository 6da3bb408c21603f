import { Interrupted } from "../../editor/errors";
import type { Host } from "../../editor/host";
import type { Key } from "../../editor/keys";
import { SCRIPT_PAUSE, Session, TYPE_AHEAD_PATIENCE } from "../../editor/session";
import type { Size } from "../../screen/grid";
import { TELLING_PAUSE } from "../recording";
import { cue, type Inbox, type Step } from "./inbox";

const WAIT: Key = { name: "<Wait>" };
/** A command that Ctrl-C stopped runs for this many milliseconds in a replay. */
const RUN_BEFORE_BREAK = 100;

export interface Feed {
  readonly inbox: Inbox;
  /** A student is typing, so the time between keys tells something. */
  readonly isLive: boolean;
  /** Nobody is watching, so a pause takes no time. */
  readonly isHurried: boolean;
  /** Called whenever the editor wants a key that is not a macro's. */
  check(): void;
  /** Called before a step is taken from the inbox. It may throw, to leave the step there. */
  beforeStep(step: Step): void;
  /** False if the editor has that size already. */
  resize(size: Size): boolean;
}

/** A session in which all that happens follows from its `steps`. Even its clock moves only with their pauses. */
export class LessonSession extends Session {
  readonly steps: Step[] = [];
  private time = 0;
  private lastStep = { time: Date.now(), arrivals: 0 };
  /** When each function key was last pressed. */
  private readonly presses = new Map<string, number>();

  constructor(
    host: Host,
    private readonly feed: Feed,
  ) {
    super(host, { keepsJournal: false, beforeKey: feed.check });
    this.lastStep.arrivals = feed.inbox.arrivals;
  }

  override now(): number {
    return this.time;
  }

  override async pause(milliseconds: number): Promise<void> {
    this.time += milliseconds;
    if (!this.feed.isHurried) await super.pause(milliseconds);
  }

  override async nextKey(timeout?: number): Promise<Key | undefined> {
    const { inbox } = this.feed;
    while (!this.keys.isReady) {
      this.feed.check();
      if (!inbox.next) this.draw();
      await inbox.arrival(timeout);
      if (inbox.next) await this.takeStep(inbox.next);
      else if (timeout !== undefined) return undefined;
    }
    return super.nextKey(timeout);
  }

  override checkForBreak(): void {
    const { inbox } = this.feed;
    const running = Date.now() - this.lastStep.time;
    const isBroken = inbox.next?.isBreak
      ? running > RUN_BEFORE_BREAK && !!inbox.take()
      : inbox.takeBreak(running > TYPE_AHEAD_PATIENCE ? 0 : this.lastStep.arrivals);
    if (!isBroken) return;
    this.steps.push(cue({ isBreak: true }));
    throw new Interrupted();
  }

  private async takeStep(step: Step): Promise<void> {
    const { inbox } = this.feed;
    this.feed.beforeStep(step);
    inbox.take();
    this.lastStep = { time: Date.now(), arrivals: inbox.arrivals };
    if (step.isBreak || (step.size && !this.feed.resize(step.size))) return;
    if (this.isSlowSecondPress(step)) {
      this.steps.push(WAIT);
      this.time += SCRIPT_PAUSE;
    }
    this.steps.push(step);
    if (step.name === WAIT.name) await this.pause(SCRIPT_PAUSE);
    else if (!step.size) this.keys.type([step]);
  }

  private isSlowSecondPress({ name }: Key): boolean {
    if (!this.feed.isLive || !/^<F\d/.test(name)) return false;
    const before = this.presses.get(name) ?? Infinity;
    this.presses.set(name, Date.now());
    return Date.now() - before > TELLING_PAUSE;
  }
}
