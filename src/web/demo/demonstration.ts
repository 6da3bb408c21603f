import type { Host, HostEvents } from "../../editor/host";
import type { Key } from "../../editor/keys";
import { folderOf } from "../../editor/paths";
import { scratchHost } from "../../hosts/memory/scratch-host";
import type { Entry } from "../../registry";
import type { Size } from "../../screen/grid";
import type { Activity, Ending, Watchers } from "../activity";
import type { Playback, Track } from "./playback";
import type { Act } from "./show";

/**
 * A script that plays in an editor or a course. It runs on scratch files, so a link cannot touch what the student has
 * stored, and going back is playing again from the start.
 */
export class Demonstration implements Activity, Track {
  readonly againLabel = "Play again";
  /** What the keys are typed into. */
  inner: Activity;
  /** Has its pane run it again. */
  restart = (): void => undefined;
  private position = 0;
  private events: HostEvents | undefined;

  constructor(
    readonly act: Act,
    private readonly playback: Playback,
    readonly size: Size,
  ) {
    this.inner = act.begin();
    playback.tracks.push(this);
  }

  get entry(): Entry {
    return this.inner.entry;
  }

  get subject(): string {
    return this.act.note ?? this.inner.subject;
  }

  get length(): number {
    return this.act.keys.length;
  }

  async run(host: Host, watchers: Watchers): Promise<Ending> {
    const scratch = scratchHost(host, {});
    for (const [path, bytes] of this.act.files) {
      scratch.files.makeFolder(folderOf(path));
      scratch.files.write(path, () => [bytes]);
    }
    const inner = (this.inner = this.act.begin());
    const connect = (events: HostEvents): void => {
      if (inner !== this.inner) return;
      const keys = (pressed: readonly Key[]): void => events.keys(pressed.filter((key) => this.playback.steer(key)));
      host.connect({ ...events, keys });
      this.events = events;
      events.keys([...(this.act.setup ?? []), ...this.act.keys.slice(0, this.position)]);
    };
    return inner.run({ ...scratch, connect }, watchers);
  }

  goTo(position: number, anew: boolean): void {
    const from = this.position;
    this.position = Math.min(position, this.length);
    if (anew || this.position < from) this.restart();
    else this.events?.keys(this.act.keys.slice(from, this.position));
  }

  again(): void {
    this.playback.seek(0);
    if (this.playback.position > 0) return;
    this.restart();
    this.playback.toggle();
  }

  stop(): void {
    this.events = undefined;
    this.inner.stop?.();
  }
}
