/** The lines of a nanorc, the quoting of their arguments, and the mistakes in them. */

const COMMAND_LINE = /^[ \t]*([^ \t#][^ \t]*)[ \t]*(.*)/s;

/** A line that is neither blank nor a comment. */
export interface RcLine {
  readonly file: string;
  readonly number: number;
  readonly command: string;
  /** What follows the command, without the blanks before it. */
  readonly rest: string;
}

/** Something wrong in a line of a nanorc, in nano's words. */
export class Mistake extends Error {}

/** Hears of each mistake. */
export type Report = (line: RcLine, message: string) => void;

/** As nano prints it on leaving. */
export function describeMistake(line: RcLine, message: string): string {
  return `Error in ${line.file} on line ${line.number}: ${message}`;
}

/** Runs an action, and reports a Mistake that it throws. */
export function reporting(report: Report, line: RcLine, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    report(line, error.message);
  }
}

/** A byte-order mark and CRLF line ends change nothing. */
export function splitLines(file: string, content: string): RcLine[] {
  const lines: RcLine[] = [];
  const texts = content
    .replace(/^\ufeff/, "")
    .replace(/\r$/gm, "")
    .split("\n");
  for (let index = 0; index < texts.length; index++) {
    const parts = COMMAND_LINE.exec(texts[index]);
    if (parts) lines.push({ file, number: index + 1, command: parts[1], rest: parts[2] });
  }
  return lines;
}

/** The first word, and what follows the blanks after it. */
export function splitWord(text: string): [word: string, rest: string] {
  const parts = /^([^ \t]*)[ \t]*(.*)/s.exec(text)!;
  return [parts[1], parts[2]];
}

/** As `splitWord`, but an argument that starts with a quote runs to the last quote on the line. */
export function splitArgument(text: string): [argument: string, rest: string] {
  if (!text.startsWith('"')) return splitWord(text);
  const end = text.lastIndexOf('"');
  if (end === 0) throw new Mistake(`Argument '${text}' has an unterminated "`);
  return [text.slice(1, end), text.slice(end + 1).trimStart()];
}

/** As `splitWord`, for a regular expression in quotes. It ends at the first quote that a blank or nothing follows. */
export function splitRegex(text: string): [regex: string, rest: string] {
  const parts = /^"(.*?)"(?:[ \t]+|$)(.*)/s.exec(text);
  if (!parts) throw new Mistake('Regex strings must begin and end with a " character');
  if (parts[1] === "") throw new Mistake("Empty regex string");
  return [parts[1], parts[2]];
}
