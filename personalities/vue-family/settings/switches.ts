/** The command line: a file name with AMOS switches after it, as in NOTE.TXT/R, told apart from a Unix path. */
import { UsageError } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import type { Switch } from "../../../src/editor/switches";

export interface Request {
  readonly file: string | undefined;
  /** By their names. */
  readonly switches: ReadonlySet<string>;
}

export const SWITCHES = {
  batch: { name: "batch", flags: ["/BATCH"], description: "Do not draw the text" },
  noyank: { name: "noyank", flags: ["/NOYANK"], description: "Open the file, but leave reading it to YANK" },
  read: { name: "read", flags: ["/R", "/READ"], description: "Allow editing, but no saving" },
  subroutine: { name: "subroutine", flags: ["/SUBROUTINE"], description: "Show nothing while the file is opened" },
  trace: { name: "trace", flags: ["/TRACE"], description: "Show the lines of the init file" },
} satisfies Record<string, Switch>;

/** The switch that a word spells, or is the start of and of no other. */
function switchNamed(word: string, known: readonly Switch[]): string | undefined {
  const flag = "/" + word.toUpperCase();
  const started = known.filter(({ flags }) => flags.some((one) => one.startsWith(flag)));
  return word !== "" && started.length === 1 ? started[0].name : undefined;
}

/** Takes switches off the end of a path for as long as what stands before them is no folder. */
function peel(host: Host, operand: string, known: readonly Switch[], into: Set<string>): string {
  const slash = operand.lastIndexOf("/");
  if (slash < 0 || host.files.info(operand)) return operand;
  const [before, word] = [operand.slice(0, slash), operand.slice(slash + 1)];
  const kind = before === "" ? undefined : host.files.info(before)?.kind;
  const name = switchNamed(word, known);
  if (name === undefined && kind === "file") throw new UsageError(`Specification error: no switch /${word}`);
  if (name === undefined || kind === "folder") return operand;
  into.add(name);
  return peel(host, before, known, into);
}

/** `names` are the operands that are taken as they are. */
export function parseRequest(
  host: Host,
  operands: readonly string[],
  known: readonly Switch[],
  names: readonly string[] = [],
): Request {
  const switches = new Set<string>();
  const files = operands
    .map((operand) => (names.includes(operand) ? operand : peel(host, operand, known, switches)))
    .filter((file) => file !== "");
  if (files.length > 1) throw new UsageError("Specification error: give one file");
  return { file: files[0], switches };
}
