import { allEntries, type Entry } from "../registry";

function line({ name, title, year, aliases }: Entry): string {
  const also = aliases.length > 0 ? `also: ${aliases.join(", ")}` : "";
  return `${`${name} `.padEnd(10)}${title.padEnd(18)}${year.padEnd(8)}${also}`.trimEnd();
}

/** The text of --list. */
export function listText(): string {
  return allEntries().map(line).join("\n");
}
