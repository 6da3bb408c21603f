import { Refusal } from "../../editor/errors";
import { find } from "../dom";
import { announce } from "../notice";
import type { Pane } from "../pane";
import { isOn, type Settings } from "../settings";
import { connectBar, fillTape } from "./controls";
import { Demonstration } from "./demonstration";
import { Playback } from "./playback";
import type { Show } from "./show";

/** Keys a second. A comparison has several screens to be followed. */
const USUAL_SPEEDS = { recording: 4, comparison: 1 };
/** These go after the "#", which no server is sent, and so none can find too long. */
const LONG = ["play", "text"];
const DROPPING = "Playing goes on from the recording, without what you have typed. Go on?";

/** A demonstration in the page: its playing, and the controls for that. */
export class Theatre {
  readonly demonstrations: readonly Demonstration[];
  private readonly playback: Playback;

  constructor(
    readonly show: Show,
    /** What the address asked for. */
    readonly given: URLSearchParams,
    private readonly settings: Settings,
  ) {
    const speed = Number(given.get("speed") ?? USUAL_SPEEDS[show.task ? "comparison" : "recording"]);
    if (!(speed > 0 && speed < Infinity)) throw new Refusal("speed needs a number of keys a second, above 0.");
    this.playback = new Playback(speed, () => confirm(DROPPING));
    this.demonstrations = show.acts.map((act) => new Demonstration(act, this.playback, show.size));
  }

  /** What the address says before its "#". */
  get query(): string {
    return String(new URLSearchParams([...this.given].filter(([name]) => !LONG.includes(name))));
  }

  get fragment(): string {
    const long = new URLSearchParams([...this.given].filter(([name]) => LONG.includes(name)));
    return long.size > 0 ? `#${long}` : "";
  }

  /** Plays in a pane for each demonstration. It waits for Play if the link says so, or the user wants less motion. */
  open(panes: readonly Pane[], focus: () => void): void {
    const { playback, demonstrations } = this;
    const refreshBar = connectBar(playback, focus);
    playback.onChange = () => {
      refreshBar();
      demonstrations.forEach(({ act }, index) =>
        fillTape(find(".tape", panes[index].element), act.keys, playback.position),
      );
    };
    for (const [index, pane] of panes.entries()) {
      demonstrations[index].restart = () => pane.restart();
      pane.restart();
    }
    find("#copy-link").onclick = () => this.copyLink();
    playback.onChange();
    if (!isOn(this.given, "step") && !matchMedia("(prefers-reduced-motion: reduce)").matches) playback.toggle();
  }

  close(): void {
    this.playback.stop();
    document.body.classList.remove("watching");
  }

  private async copyLink(): Promise<void> {
    const { link, task } = this.show;
    const query = this.settings.addTo(`${task ? link : ""}&speed=${this.playback.speed}`);
    const { href } = new URL(task ? query : `${query}#${link}`, location.href);
    const [copying] = await Promise.allSettled([navigator.clipboard?.writeText(href) ?? Promise.reject()]);
    if (copying.status === "fulfilled") announce("The link is copied. It holds all that it needs.");
    else prompt("Copy this link:", href);
  }
}
