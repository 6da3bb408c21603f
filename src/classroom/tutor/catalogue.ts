/** Editors and courses by name. A name from a course or a recording is only ever looked up, never taken for a path. */
import { UsageError } from "../../editor/errors";
import type { Personality } from "../../editor/personality";
import { findEntry, loadTour, PERSONALITIES } from "../../registry";
import { type Course, parseCourse } from "./course";

export const TOUR = "tour";

/** Finds the editor that a lesson names, or throws a UsageError. */
export type Editors = (name: string) => Promise<Personality>;

export async function listedEditor(name: string): Promise<Personality> {
  const entry = findEntry(name);
  if (!entry) throw new UsageError(`"editor" is not one that --list shows: ${name}`);
  return (await entry.load()).default;
}

/** The tour, or the course that comes with an editor. */
export async function builtInCourse(name: string): Promise<Course> {
  const data = await (name === TOUR ? loadTour() : findEntry(name)?.course?.());
  if (data?.default) return parseCourse(data.default, name);
  const taught = PERSONALITIES.filter(({ course }) => course).map(({ name }) => name);
  throw new UsageError(`${name} has no course. These have: ${taught.join(", ")}`);
}
