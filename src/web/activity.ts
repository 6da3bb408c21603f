/** What runs on a pane's screen: an editor on a file, or a course. */
import type { Host } from "../editor/host";
import type { Editor } from "../editor/personality";
import type { Stroke } from "../editor/strokes";

/** What the pane wants to be told. */
export interface Watchers {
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
  /** What the button that runs it once more says. */
  readonly againLabel: string;
  run(host: Host, watchers: Watchers): Promise<Ending>;
}
