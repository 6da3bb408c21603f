/** What the page shows, as the query of its address, so that a reload or a link leads back to it. */
import { DEFAULT_PERSONALITY, type Entry, findEntry } from "../registry";
import { announce } from "./notice";

export interface Place {
  readonly editor: Entry;
  /** Empty for a text with no name, and undefined for the sample. */
  readonly file?: string;
  /** Counted from 1, or 0 for the first that is not solved. */
  readonly lesson?: number;
  /** The name of the lesson's course, unless that is the editor's own. */
  readonly course?: string;
  /** The editor at the right, when two are side by side. */
  readonly beside?: Entry;
  /** The files that those two edit, once they have been made. */
  readonly copies?: readonly string[];
}

function entryNamed(name: string): Entry {
  const entry = findEntry(name);
  if (!entry) announce(`There is no editor called "${name}", so this is ${DEFAULT_PERSONALITY}.`);
  return entry ?? findEntry(DEFAULT_PERSONALITY)!;
}

/** All that an address says. What is too long for a server may come after the "#". */
export function givenBy({ search, hash }: Pick<URL, "search" | "hash">): URLSearchParams {
  return new URLSearchParams([...new URLSearchParams(search), ...new URLSearchParams(hash.slice(1))]);
}

export function placeOf(given: URLSearchParams): Place {
  const beside = given.get("beside");
  return {
    editor: entryNamed(given.get("as") || DEFAULT_PERSONALITY),
    file: given.get("file") ?? undefined,
    lesson: given.has("lesson") || given.has("course") ? Number(given.get("lesson")) : undefined,
    course: given.get("course") || undefined,
    beside: beside ? entryNamed(beside) : undefined,
    copies: given.getAll("copy"),
  };
}

export function queryOf({ editor, file, lesson, course, beside, copies = [] }: Place): string {
  const query = new URLSearchParams({ as: editor.name });
  if (course !== undefined) query.set("course", course);
  if (lesson !== undefined) query.set("lesson", lesson === 0 ? "" : String(lesson));
  if (beside) query.set("beside", beside.name);
  if (file !== undefined) query.set("file", file);
  for (const copy of copies) query.append("copy", copy);
  return `?${query}`;
}
