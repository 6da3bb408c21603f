/** Trying a course before its students do. */
import { Quit } from "../../editor/errors";
import type { Host } from "../../editor/host";
import type { Personality } from "../../editor/personality";
import { counted } from "../../text/wording";
import type { Editors } from "../tutor/catalogue";
import type { Course, Lesson } from "../tutor/course";
import { fitsPanel } from "../tutor/lesson-panel";
import { Replay } from "../tutor/replay";
import { isFault } from "./hand-in";

export interface Finding {
  /** What makes the lesson unfit to set. */
  readonly faults: string[];
  readonly notes: string[];
}

/** The names that a goal's `used` may have, with their descriptions: the typed commands first. */
export function commandNames({ commands, typedCommands }: Personality): Map<string, string> {
  const bound = Object.entries(commands).map(([name, { description }]) => [name, description] as const);
  return new Map([...(typedCommands?.() ?? []), ...bound]);
}

function unknownNames({ goal, editor }: Lesson, personality: Personality): string[] {
  const known = [...commandNames(personality).keys()];
  return (goal.used ?? [])
    .flat()
    .filter((name) => !known.includes(name))
    .map((name) => {
      const near = known.filter((other) => other.toLowerCase().startsWith(name.toLowerCase())).slice(0, 3);
      const guess = near.length > 0 ? ` Is it ${near.join(" or ")}?` : "";
      return `"used" has the unknown command "${name}".${guess} retroed --as=${editor} --commands lists them`;
    });
}

async function play(replay: Replay, index: number, lesson: Lesson, { faults, notes }: Finding): Promise<void> {
  const { answer, par, goal } = lesson;
  const { attempt, outcome } = await replay.attempt(index, { steps: answer ?? [], isSolved: true });
  const { keys } = attempt.panel;
  if (attempt.wasMetAtStart) faults.push("the goal holds at the start");
  if (goal.shows?.hasGivenUp) faults.push('"shows" takes too much work to match');
  if (!answer) faults.push("it has no answer to play. Check the teacher's copy");
  else if (replay.isCutOff) faults.push("the answer does not solve it: it runs for too long");
  else if (outcome !== "solved") {
    const misses = attempt.misses.length > 0 ? `. Still to do: ${attempt.misses.join("; ")}` : "";
    faults.push([`the answer does not solve it${misses}`, ...attempt.differences].join("\n"));
  } else if (keys !== par) notes.push(`the answer solves it in ${counted(keys, "key")}, but par is ${par}`);
  const used = [...attempt.used].filter((name) => name !== "");
  if (used.length > 0) notes.push(`the answer uses: ${used.join(", ")}`);
}

export async function checkLesson(host: Host, course: Course, index: number, editors: Editors): Promise<Finding> {
  const lesson = course.lessons[index];
  const finding: Finding = {
    faults: [],
    notes: fitsPanel(lesson) ? [] : ["the task and the hint do not fit the panel"],
  };
  try {
    finding.faults.push(...unknownNames(lesson, await editors(lesson.editor)));
    await play(new Replay(host, course, editors), index, lesson, finding);
  } catch (error) {
    if (!(isFault(error) || error instanceof Quit)) throw error;
    finding.faults.push(`it does not start: ${error.message}`);
  }
  return finding;
}
