/** What runs on a pane's screen: an editor on a file, a course, or a demonstration of either. */
import type { Host } from "../editor/host";
import type { Editor } from "../editor/personality";
import type { Stroke } from "../editor/strokes";
import type { Entry } from "../registry";
import type { Size } from "../screen/grid";

/** What the pane wants to be told. */
export interface Watchers {
  /** The activity has found that its `entry` is another. Resolves when the screen is that editor's. */
  onEntry(): Promise<void>;
  onEditor(editor: Editor): void;
  onStroke(stroke: Stroke): void;
  /** Told a course's own words whenever they are drawn. */
  onTask?(text: string): void;
  /** Names the stand-ins for keys that the browser keeps. */
  wording?(text: string): string;
}

export interface Ending {
  readonly heading: string;
  readonly details: string;
}

export interface Activity {
  readonly entry: Entry;
  /** What the caption says after the editor's name. */
  readonly subject: string;
  /** What it needs of the screen's size, however small the device. */
  readonly size?: Partial<Size>;
  /** What the button that runs it once more says. */
  readonly againLabel: string;
  run(host: Host, watchers: Watchers): Promise<Ending>;
  /** What that button does, if more than running it. */
  again?(): void;
  stop?(): void;
}
