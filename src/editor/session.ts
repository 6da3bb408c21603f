import { Grid } from "../screen/grid";
import { removeColour } from "../screen/monochrome";
import { REVERSE } from "../screen/style";
import type { Encoding } from "../text/encodings";
import type { Job } from "../text/jobs";
import { Document } from "./document";
import type { Host } from "./host";
import { Journals } from "./journal/journals";
import { KeyStream } from "./key-stream";
import type { Key } from "./keys";
import { View } from "./view";

export interface SessionOptions {
  /** In place of the guess, for every file that is opened. */
  readonly encoding?: Encoding;
  readonly keepsJournal?: boolean;
  /** False leaves the journals of earlier editors alone, where a script would answer for them. */
  readonly offersRecovery?: boolean;
  /** To go on with the keys that an earlier session left unread. */
  readonly keys?: KeyStream;
  /** Called before each key that is not a macro's is read or waited for. */
  readonly beforeKey?: () => void;
}

export type Painter = (grid: Grid) => void;

/** A long loop lets keys and timers in this often. */
const TIME_SLICE = 30;
/** A Ctrl-C that was typed ahead is an ordinary key, unless the command before it takes this long. */
export const TYPE_AHEAD_PATIENCE = 1500;
export const SCRIPT_PAUSE = 800;

/** What outlasts a change of personality: the host, the keys, the open texts and the screen. */
export class Session {
  readonly keys: KeyStream;
  readonly views = [new View(new Document())];
  view = this.views[0];
  /** Drawn in order, each over the last. The first is the personality's screen. */
  readonly painters: Painter[] = [];
  /** Every document is opened read-only. */
  isViewOnly = false;
  keepsJournal: boolean;
  showsColour = true;
  readonly journals: Journals;
  /** A line of retroed's own over the top of the screen, until the next key. */
  private warning: string | undefined;
  private grid = new Grid(0, 0);
  private sliceEnd = 0;
  private lastTyped = { time: 0, arrivals: 0 };

  constructor(
    /** Replaced by a confined one in restricted modes. */
    public host: Host,
    readonly options: SessionOptions = {},
  ) {
    this.keys = options.keys ?? new KeyStream();
    this.keepsJournal = options.keepsJournal ?? true;
    this.journals = new Journals(host, (reason) => this.warn(`retroed cannot write its journal: ${reason}`));
  }

  get documents(): Document[] {
    return [...new Set(this.views.map((view) => view.document))];
  }

  warn(line: string): void {
    this.warning = line;
    this.draw();
  }

  draw(): void {
    const { rows, columns } = this.host.display.size;
    if (rows !== this.grid.rows || columns !== this.grid.columns) this.grid = new Grid(rows, columns);
    this.grid.clear();
    for (const paint of this.painters) paint(this.grid);
    if (!this.showsColour) removeColour(this.grid);
    if (this.warning !== undefined) this.grid.write(0, 0, ` ${this.warning} `, REVERSE);
    this.host.display.show(this.grid);
  }

  /** The next key. The screen is drawn only when none is waiting. Undefined once `timeout` milliseconds pass. */
  async nextKey(timeout?: number): Promise<Key | undefined> {
    const deadline = timeout === undefined ? undefined : Date.now() + timeout;
    for (;;) {
      const isFromMacro = this.keys.isPlaying;
      if (this.mustGiveWay) await (isFromMacro ? this.giveWay() : this.breathe());
      if (!isFromMacro) this.options.beforeKey?.();
      const key = this.keys.poll();
      if (key && !isFromMacro) this.noteTyping();
      if (key && key.name !== "<Wait>") return key;
      if (key) await this.pause(SCRIPT_PAUSE);
      if (deadline !== undefined && Date.now() >= deadline) return undefined;
      if (key) continue;
      this.draw();
      await this.keys.arrival(deadline === undefined ? undefined : deadline - Date.now());
      this.sliceEnd = Date.now() + TIME_SLICE;
    }
  }

  /** Milliseconds, for telling how quickly keys follow each other. A lesson keeps a clock that a replay can repeat. */
  now(): number {
    return Date.now();
  }

  /** Shows the screen for a while. Keys wait. */
  async pause(milliseconds: number): Promise<void> {
    this.draw();
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
  }

  /** Whether a long loop should now call `giveWay`. */
  get mustGiveWay(): boolean {
    return Date.now() >= this.sliceEnd;
  }

  /** Lets keys and timers in, and throws Interrupted if Ctrl-C was pressed. */
  async giveWay(): Promise<void> {
    await this.breathe();
    this.checkForBreak();
  }

  checkForBreak(): void {
    const { time, arrivals } = this.lastTyped;
    this.keys.checkForBreak(Date.now() - time > TYPE_AHEAD_PATIENCE ? 0 : arrivals);
  }

  /** Runs a job to its end, or until Ctrl-C. */
  async complete<Result>(job: Job<Result>): Promise<Result> {
    for (;;) {
      const progress = job.next();
      if (progress.done) return progress.value;
      if (this.mustGiveWay) await this.giveWay();
    }
  }

  private noteTyping(): void {
    this.lastTyped = { time: Date.now(), arrivals: this.keys.arrivals };
    this.warning = undefined;
  }

  private async breathe(): Promise<void> {
    await this.host.breathe();
    this.sliceEnd = Date.now() + TIME_SLICE;
  }
}
