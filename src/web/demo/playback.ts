import type { Key } from "../../editor/keys";
import { clamp } from "../../text/ranges";

/** What is played on one screen. */
export interface Track {
  readonly length: number;
  /** Brings its editor to where that many keys leave it. `anew` starts it again even if it has not gone past them. */
  goTo(position: number, anew: boolean): void;
}

/** Where a demonstration stands, for all of its screens at once. */
export class Playback {
  /** How many keys have been played. */
  position = 0;
  /** While the student has the keyboard, the script waits. */
  state: "playing" | "paused" | "taken over" = "paused";
  readonly tracks: Track[] = [];
  onChange = (): void => undefined;
  private hasOwnWork = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    /** Keys a second. */
    public speed: number,
    /** Asked before what the student has typed is dropped. */
    private readonly mayDropWork: () => boolean,
  ) {}

  get length(): number {
    return Math.max(0, ...this.tracks.map(({ length }) => length));
  }

  /** Plays or pauses. At the end it plays from the start. */
  toggle(): void {
    if (this.state === "playing") this.enter("paused");
    else if (this.moveTo(this.position < this.length ? this.position : 0)) this.enter("playing");
  }

  seek(position: number): void {
    if (this.moveTo(position)) this.enter("paused");
    else this.onChange();
  }

  takeOver(): void {
    this.enter("taken over");
  }

  /** Says whether a key of the user's is for the editor. Otherwise it has steered the playing. */
  steer({ name, at }: Key): boolean {
    const moves: Record<string, number> = {
      "<Left>": this.position - 1,
      "<Right>": this.position + 1,
      "<Home>": 0,
      "<End>": this.length,
    };
    if (this.state !== "taken over") {
      if (name === "<Space>") this.toggle();
      else if (name in moves) this.seek(moves[name]);
      // A click may only be meant to give the screen the keyboard.
      else if (!at) this.takeOver();
      if (name === "<Space>" || name === "<Esc>" || name in moves || at) return false;
    }
    return (this.hasOwnWork = true);
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private moveTo(position: number): boolean {
    if (this.hasOwnWork && !this.mayDropWork()) return false;
    this.position = clamp(position, 0, this.length);
    for (const track of this.tracks) track.goTo(this.position, this.hasOwnWork);
    this.hasOwnWork = false;
    return true;
  }

  private enter(state: Playback["state"]): void {
    this.stop();
    this.state = state === "playing" && this.position >= this.length ? "paused" : state;
    if (this.state === "playing") this.timer = setTimeout(() => this.tick(), 1000 / this.speed);
    this.onChange();
  }

  private tick(): void {
    this.moveTo(this.position + 1);
    this.enter("playing");
  }
}
