/** One syntax of a nanorc. What selects it is parsed at once; the rest waits until a file needs it. */
import { machineFor, type Rule } from "../../../../src/screen/highlight/rules";
import { type Expression, PatternError } from "../../../../src/text/pattern/expression";
import { parsePosix } from "../../../../src/text/pattern/posix";
import { parseColours } from "./colours";
import { Mistake, type RcLine, type Report, reporting, splitRegex, splitWord } from "./rc-lines";

export interface Syntax {
  name: string;
  /** For a Highlighter. */
  rules: Rule[];
  /** What starts a comment, or "start|end"; empty if commenting is not supported. */
  comment: string;
  /** What the Tab key types. */
  tabgives?: string;
  /** Programs with their arguments, parted by blanks. */
  linter?: string;
  formatter?: string;
}

/** What is compared with a file's path, with its first line, and with the `file` program's description of it. */
export type Clue = "path" | "header" | "magic";

export const DEFAULT_SYNTAX = "default";
const DEFAULT_COMMENT = "#";

export class Definition {
  readonly clues: Record<Clue, Expression[]> = { path: [], header: [], magic: [] };
  private readonly waiting: RcLine[] = [];
  private readonly syntax: Syntax;

  constructor(
    readonly name: string,
    private readonly report: Report,
    given: Partial<Syntax> = {},
  ) {
    this.syntax = { name, rules: [], comment: DEFAULT_COMMENT, ...given };
  }

  /** Takes in a command that belongs to this syntax. */
  add(line: RcLine): void {
    if (line.command === "header" || line.command === "magic") this.addClues(line.command, line, line.rest);
    else this.waiting.push(line);
  }

  /** A bad expression is reported, and those after it still count. Any other Mistake is thrown. */
  addClues(clue: Clue, line: RcLine, regexes: string): void {
    if (regexes === "") throw new Mistake(`Missing regex string after '${line.command}' command`);
    if (this.name === DEFAULT_SYNTAX) {
      throw new Mistake(`The "default" syntax does not accept ${clue === "path" ? "extensions" : `'${clue}' regexes`}`);
    }
    while (regexes !== "") {
      const [regex, rest] = splitRegex(regexes);
      reporting(this.report, line, () => this.clues[clue].push(checking(regex, parsePosix).expression));
      regexes = rest;
    }
  }

  /** The whole syntax. Mistakes in it are reported the first time. */
  load(): Syntax {
    for (const line of this.waiting.splice(0)) reporting(this.report, line, () => this.carryOut(line));
    return this.syntax;
  }

  private carryOut({ command, rest }: RcLine): void {
    switch (command) {
      case "color":
      case "icolor":
        return this.addRules(command, rest);
      case "comment":
      case "tabgives":
      case "linter":
      case "formatter":
        this.syntax[command] = parseString(command, rest);
        return;
      default:
        throw new Mistake(`Command "${command}" not understood`);
    }
  }

  /** The rules before a mistake stand. */
  private addRules(command: "color" | "icolor", text: string): void {
    if (text === "") throw new Mistake("Missing color name");
    const [colours, regexes] = splitWord(text);
    const look = { style: parseColours(colours), ignoreCase: command === "icolor" };
    if (regexes === "") throw new Mistake(`Missing regex string after '${command}' command`);
    let rest = regexes;
    const takeRegex = (label: string): string => {
      const [regex, after] = splitRegex(rest.slice(label.length));
      checking(regex, () => machineFor(regex, look.ignoreCase));
      rest = after;
      return regex;
    };
    while (rest !== "") {
      if (rest.startsWith("start=")) {
        const start = takeRegex("start=");
        if (!rest.startsWith("end=")) throw new Mistake('"start=" requires a corresponding "end="');
        this.syntax.rules.push({ ...look, start, end: takeRegex("end=") });
      } else {
        this.syntax.rules.push({ ...look, pattern: takeRegex("") });
      }
    }
  }
}

/** Uses an expression, and turns a fault in it into a Mistake. */
function checking<Result>(regex: string, use: (regex: string) => Result): Result {
  try {
    return use(regex);
  } catch (error) {
    throw error instanceof PatternError ? new Mistake(`Bad regex "${regex}": ${error.message}`) : error;
  }
}

/** All the rest of a line; if that starts with a quote, what lies between it and the last one. */
function parseString(command: string, text: string): string {
  if (text === "") throw new Mistake(`Missing argument after '${command}'`);
  if (!text.startsWith('"')) return text;
  const end = text.lastIndexOf('"');
  if (end === 0) throw new Mistake(`Argument of '${command}' lacks closing "`);
  return text.slice(1, end);
}
