/** Which personality to be, and loading it. */
import { UsageError } from "../editor/errors";
import { folderPrefix } from "../editor/paths";
import type { Personality } from "../editor/personality";
import { allEntries, DEFAULT_PERSONALITY, findEntry } from "../registry";
import type { Guests } from "./guests";

/** --as wins, then the name of the link that was called, then the editor of a recording, then RETROED_AS. */
export function chooseName(option: string | undefined, calledAs: string, recorded = "", variable = ""): string {
  const known = option ?? [calledAs, recorded].find((name) => findEntry(name));
  if (known !== undefined) return known;
  // A recording is someone else's data, so what it names is only ever looked up. RETROED_AS may be that editor's file.
  if (recorded !== "" && folderPrefix(variable) === "") {
    throw new UsageError(`The recording was made in "${recorded}", which --list does not show. Choose it with --as.`);
  }
  return variable || DEFAULT_PERSONALITY;
}

export async function loadPersonality(name: string, guests: Guests): Promise<Personality> {
  if (folderPrefix(name) !== "") return guests.addFile(name);
  const entry = findEntry(name);
  if (entry) return (await entry.load()).default;
  const known = allEntries().map((other) => other.name);
  throw new UsageError(
    `Unknown editor "${name}". The known ones are: ${known.join(", ")}. ` +
      `A file needs a path (./${name}), or a place in ${guests.folder}.`,
  );
}
