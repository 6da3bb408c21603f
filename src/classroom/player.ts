import { alteredDisplay, type Host, type HostEvents } from "../editor/host";
import type { Key } from "../editor/keys";
import type { Grid } from "../screen/grid";
import { REVERSE } from "../screen/style";

/** Keys a second, or one for each key that the user presses. All at once unless given. */
export type Pace = number | "step";

const STOPPING_KEYS = ["<Esc>", "<C-c>"];
const PAUSED = " Paused. Space goes on, Esc takes over, another key steps ";

/**
 * Types a script. While a paced one plays, the user's keys only steer it: Esc stops it, Space pauses one that runs by
 * itself, and any other steps.
 */
export class Player {
  /** How many of the script's keys have been typed. */
  played = 0;
  private isStopped = false;
  private isPaused = false;
  private timer: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly script: readonly Key[],
    private readonly pace?: Pace,
  ) {}

  private get isOver(): boolean {
    return this.isStopped || this.played >= this.script.length;
  }

  /** A host whose keys are the script's, and then its own. */
  attach(host: Host): Host {
    const show = (grid: Grid): void => {
      if (this.isPaused && !this.isOver) grid.write(0, Math.max(0, grid.columns - PAUSED.length), PAUSED, REVERSE);
      host.display.show(grid);
    };
    const display = typeof this.pace === "number" ? alteredDisplay(host.display, { show }) : host.display;
    return { ...host, display, connect: (events) => this.connect(host, events) };
  }

  private connect(host: Host, events: HostEvents): void {
    if (this.pace === undefined) this.advance(events, this.script.length);
    host.connect({ ...events, keys: (keys) => keys.forEach((key) => this.receive(events, key)) });
    if (typeof this.pace === "number") {
      this.timer = setInterval(() => this.isPaused || this.advance(events, 1), 1000 / this.pace);
    }
  }

  private receive(events: HostEvents, key: Key): void {
    if (this.isOver) return events.keys([key]);
    const wasPaused = this.isPaused;
    if (STOPPING_KEYS.includes(key.name)) [this.isStopped, this.isPaused] = [true, false];
    else if (key.name === "<Space>" && this.pace !== "step") this.isPaused = !wasPaused;
    else this.advance(events, 1);
    // It makes the editor draw.
    if (this.isPaused !== wasPaused) events.resized();
  }

  private advance(events: HostEvents, count: number): void {
    if (this.isOver) return clearInterval(this.timer);
    events.keys(this.script.slice(this.played, (this.played += count)));
  }
}
