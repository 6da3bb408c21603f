/**
 * Everything in a nanorc that is about syntaxes. This is the entry point:
 *
 *     const syntaxes = new Syntaxes(host, report);
 *     for (const line of splitLines(path, content)) if (!syntaxes.take(line)) …set, unset, bind, unbind…;
 *     syntaxes.endOfFile();
 *     const syntax = syntaxes.named(option) ?? syntaxes.choose(absolutePath, headerOf(text));
 *     const highlighter = syntax && new Highlighter(text, syntax.rules);
 *
 * As in nano, most mistakes inside a syntax reach `report` only when that syntax is first used.
 */
import { FileError } from "../../../../src/editor/errors";
import type { Host } from "../../../../src/editor/host";
import { LANGUAGES } from "../../../../src/screen/highlight/languages";
import { recogniser } from "../../../../src/screen/highlight/recognise";
import { parsePosix } from "../../../../src/text/pattern/posix";
import { fromBytes } from "../../../../src/text/utf8";
import { expandTilde } from "../../files/homes";
import { type Clue, DEFAULT_SYNTAX, Definition, type Syntax } from "./definition";
import { expandGlob } from "./glob";
import { Mistake, type RcLine, type Report, reporting, splitArgument, splitLines, splitWord } from "./rc-lines";

const NO_SYNTAX = "none";
const LARGEST_INCLUDE = 1 << 20;

const COLOUR_COMMANDS = new Set(["color", "icolor"]);
const INNER_COMMANDS = new Set([...COLOUR_COMMANDS, "header", "magic", "comment", "tabgives", "linter", "formatter"]);
/** These end a syntax, and may not stand in an included file. So includes do not nest. */
const OUTER_COMMANDS = new Set(["set", "unset", "bind", "unbind", "include", "extendsyntax"]);

/** The syntax that inner commands go to. */
interface OpenSyntax {
  readonly definition: Definition;
  readonly line: RcLine;
  hasColours: boolean;
  /** A command that is not allowed has been met, after which nano takes only `header` and `magic`. */
  isCutOff: boolean;
}

export class Syntaxes {
  /** Of several that fit, the last one counts. */
  private readonly definitions: Definition[] = [];
  private open: OpenSyntax | undefined;

  constructor(
    private readonly host: Pick<Host, "files" | "folders">,
    private readonly report: Report,
  ) {}

  /** In the order of their definition. */
  get names(): string[] {
    return this.definitions.map((definition) => definition.name);
  }

  /** Must see every line of a nanorc. Returns false for the lines that are left to the caller. */
  take(line: RcLine): boolean {
    if (OUTER_COMMANDS.has(line.command)) this.closeSyntax();
    const action = this.actionFor(line);
    if (action) reporting(this.report, line, action);
    return action !== undefined;
  }

  endOfFile(): void {
    this.closeSyntax();
  }

  /** Adds retroed's own syntaxes, which yield to all others. */
  addBuiltIn(): void {
    const builtIn = LANGUAGES.map(({ name, path, header, comment, rules }) => {
      const definition = new Definition(name, this.report, { comment, rules: [...rules] });
      definition.clues.path.push(parsePosix(path).expression);
      if (header) definition.clues.header.push(parsePosix(header).expression);
      return definition;
    });
    this.definitions.unshift(...builtIn);
  }

  /** Undefined if there is no such syntax, and for "none". */
  named(name: string): Syntax | undefined {
    return this.find(name)?.load();
  }

  /** The syntax for a file, or else the default one. `path` is absolute, or empty for a buffer with no name. */
  choose(path: string, header: string, magic = ""): Syntax | undefined {
    const found = this.recognise("path", path) ?? this.recognise("header", header) ?? this.recognise("magic", magic);
    return (found ?? this.find(DEFAULT_SYNTAX))?.load();
  }

  private find(name: string): Definition | undefined {
    return this.definitions.findLast((definition) => definition.name === name);
  }

  private recognise(clue: Clue, subject: string): Definition | undefined {
    if (subject === "" && clue !== "header") return undefined;
    return this.definitions.findLast(({ clues }) => clues[clue].some((expression) => recogniser(expression)(subject)));
  }

  private actionFor(line: RcLine): (() => void) | undefined {
    if (INNER_COMMANDS.has(line.command)) return () => this.addToOpenSyntax(line);
    if (line.command === "syntax") return () => this.openSyntax(line);
    if (line.command === "include") return () => this.include(line);
    if (line.command === "extendsyntax") return () => this.extend(line);
    return undefined;
  }

  private openSyntax(line: RcLine): void {
    this.closeSyntax();
    const [word, regexes] = splitWord(line.rest);
    if (word === "" || word === '""' || word === '"') throw new Mistake("Missing syntax name");
    if (word.startsWith('"') !== word.endsWith('"')) throw new Mistake("Unpaired quote in syntax name");
    const name = word.startsWith('"') ? word.slice(1, -1) : word;
    if (name === NO_SYNTAX) throw new Mistake('The "none" syntax is reserved');
    const definition = new Definition(name, this.report);
    this.definitions.push(definition);
    this.open = { definition, line, hasColours: false, isCutOff: false };
    if (regexes !== "") definition.addClues("path", line, regexes);
  }

  private closeSyntax(): void {
    const { open } = this;
    if (open && !open.hasColours) this.report(open.line, `Syntax "${open.definition.name}" has no color commands`);
    this.open = undefined;
  }

  private addToOpenSyntax(line: RcLine): void {
    const { open } = this;
    if (!open) throw new Mistake(`A '${line.command}' command requires a preceding 'syntax' command`);
    open.hasColours ||= COLOUR_COMMANDS.has(line.command);
    if (!open.isCutOff || line.command === "header" || line.command === "magic") open.definition.add(line);
  }

  private extend(line: RcLine): void {
    const [name, extension] = splitWord(line.rest);
    const definition = this.find(name);
    if (!definition) throw new Mistake(`Could not find syntax "${name}" to extend`);
    const [command, rest] = splitWord(extension);
    definition.add({ ...line, command, rest });
  }

  private include(line: RcLine): void {
    const pattern = expandTilde(this.host, splitArgument(line.rest)[0]);
    const paths = explaining(`Error expanding ${pattern}`, () => expandGlob(this.host.files, pattern));
    for (const path of paths) reporting(this.report, line, () => this.includeFile(path));
  }

  private includeFile(path: string): void {
    for (const line of splitLines(path, this.readIncluded(path))) {
      if (OUTER_COMMANDS.has(line.command)) {
        if (this.open) this.open.isCutOff = true;
        this.report(line, `Command "${line.command}" not allowed in included file`);
      } else if (!this.take(line)) {
        this.report(line, `Command "${line.command}" not understood`);
      }
    }
    this.closeSyntax();
  }

  private readIncluded(path: string): string {
    const info = this.host.files.info(path);
    if (path === "") throw new Mistake("Error reading : No such file or directory");
    if (info?.kind === "folder") throw new Mistake(`"${path}" is a directory`);
    if (info?.kind === "device") throw new Mistake(`"${path}" is a device file`);
    if (info && info.size > LARGEST_INCLUDE) throw new Mistake(`Error reading ${path}: File too large`);
    return explaining(`Error reading ${path}`, () => fromBytes(this.host.files.read(path)));
  }
}

/** Turns a FileError into a Mistake that starts with these words. */
function explaining<Result>(words: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof FileError ? new Mistake(`${words}: ${error.reason}`) : error;
  }
}
