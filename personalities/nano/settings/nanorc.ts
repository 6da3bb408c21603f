/** Finding and reading nanorc files. A mistake is noted with its file and line, and the rest still applies. */
import { FileError, Quit } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { readSettingsFile } from "../../../src/editor/init-files";
import { hasWindowsManner, joinPath } from "../../../src/editor/paths";
import { expandTilde } from "../files/homes";
import {
  describeMistake,
  Mistake,
  type RcLine,
  reporting,
  splitArgument,
  splitLines,
  splitWord,
} from "../screen/syntax/rc-lines";
import { Syntaxes } from "../screen/syntax/syntaxes";
import { parseRebinding, type Rebinding } from "./bindings";
import { setFlag, type Settings, setValue, takesValue } from "./settings";

const SYSTEM_NANORC = "/etc/nanorc";

/** What the nanorc files say, besides the settings. */
export class Nanorc {
  readonly syntaxes: Syntaxes;
  readonly rebindings: Rebinding[] = [];
  /** Printed when the editor ends. */
  readonly mistakes: string[] = [];
  /** The file of the first mistake that has not been mentioned yet. */
  faultyFile: string | undefined;

  constructor(
    private readonly host: Host,
    private readonly settings: Settings,
  ) {
    this.syntaxes = new Syntaxes(host, (line, message) => this.note(line, message));
  }

  /** Reads the system's file, and then the first of the user's that exists. */
  readUsualFiles(): void {
    const { environment, files, folders } = this.host;
    const own = [
      joinPath(folders.home, ".nanorc"),
      ...(environment.XDG_CONFIG_HOME ? [joinPath(environment.XDG_CONFIG_HOME, "nano/nanorc")] : []),
      joinPath(folders.home, ".config/nano/nanorc"),
    ];
    // On Windows any user can make a folder \etc.
    for (const candidates of [hasWindowsManner() ? [] : [SYSTEM_NANORC], own]) {
      const path = candidates.find((candidate) => files.info(candidate)?.kind === "file");
      if (path !== undefined) this.read(path);
    }
  }

  /** Reads the file that the command line names. */
  readGivenFile(name: string): void {
    const { files } = this.host;
    const path = files.realPath(expandTilde(this.host, name));
    if (!files.info(path)) throw new Quit(1, "Specified rcfile does not exist");
    if (files.info(path)?.kind !== "device") this.read(path);
  }

  private read(path: string): void {
    for (const line of this.linesOf(path)) {
      if (this.syntaxes.take(line)) continue;
      reporting(
        (where, message) => this.note(where, message),
        line,
        () => this.carryOut(line),
      );
    }
    this.syntaxes.endOfFile();
  }

  private linesOf(path: string): RcLine[] {
    try {
      return splitLines(path, readSettingsFile(this.host, path).join("\n"));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.mistakes.push(`Error reading ${path}: ${error.reason}`);
      this.faultyFile ??= path;
      return [];
    }
  }

  private note(line: RcLine, message: string): void {
    this.mistakes.push(describeMistake(line, message));
    this.faultyFile ??= line.file;
  }

  private carryOut({ command, rest }: RcLine): void {
    if (command === "set" || command === "unset") this.setOption(rest, command === "set");
    else if (command === "bind" || command === "unbind") this.rebindings.push(parseRebinding(rest, command === "bind"));
    else throw new Mistake(`Command "${command}" not understood`);
  }

  private setOption(text: string, isOn: boolean): void {
    const [name, argument] = splitWord(text);
    if (name === "") throw new Mistake("Missing option");
    if (setFlag(this.settings, name, isOn)) return;
    if (!takesValue(name)) throw new Mistake(`Unknown option: ${name}`);
    if (!isOn) throw new Mistake(`Cannot unset option "${name}"`);
    if (argument === "") throw new Mistake(`Option "${name}" requires an argument`);
    setValue(this.settings, name, splitArgument(argument)[0]);
  }
}
