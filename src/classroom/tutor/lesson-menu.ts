/** The ways in which an attempt ends, and the lesson's own items in the menu. */
import { Quit } from "../../editor/errors";
import type { MenuItem } from "../menu";

/** "waived" is a right result without the method, in a recording from before the lesson asked for one. */
export type Outcome = "solved" | "waived" | "left" | "again" | "skip" | "back" | "stop";

export class LessonOver extends Quit {
  constructor(readonly outcome: Outcome) {
    super();
  }
}

function item(label: string, choose: () => void): MenuItem {
  return { label, note: "lesson", choose };
}

function ending(label: string, outcome: Outcome): MenuItem {
  return item(label, () => {
    throw new LessonOver(outcome);
  });
}

/** Recordings hold the keys that were typed in the menu, so these keep their order and the starts of their labels. */
export function lessonItems(showHint: () => void, showTarget: (() => void) | undefined): MenuItem[] {
  return [
    item("Hint", showHint),
    ending("Start this lesson again", "again"),
    ending("Skip to the next lesson", "skip"),
    ending("Back to the lesson before", "back"),
    ending("Stop the course", "stop"),
    ...(showTarget ? [item("Target, and the difference: why is it not solved?", showTarget)] : []),
  ];
}
