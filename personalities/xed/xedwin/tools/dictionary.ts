/** Where spellings come from: a file of words, or the system's spell checker with a list of the user's own words. */
import { isInstalled, printedLines, runCommand } from "../../../../src/commands/shell";
import { Refusal } from "../../../../src/editor/errors";
import { readSettingsFile } from "../../../../src/editor/init-files";
import { expandHome, folderOf, joinPath } from "../../../../src/editor/paths";
import { writeText } from "../../../../src/editor/saving";
import { ownFolder } from "../settings/stores";
import type { XedWin } from "../state";

/** Programs that speak ispell's protocol, with the argument that makes each list the unknown words. */
const CHECKERS: Readonly<Record<string, string>> = { aspell: "list", hunspell: "-l", ispell: "-l" };
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/** The words that one slip of the fingers leads to. */
function nearWords(word: string): string[] {
  return Array.from({ length: word.length + 1 }, (_, index) => {
    const [head, tail] = [word.slice(0, index), word.slice(index)];
    const swapped = head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2);
    const withLetter = LETTERS.flatMap((letter) => [head + letter + tail, head + letter + tail.slice(1)]);
    return [swapped, head + tail.slice(1), ...withLetter];
  }).flat();
}

export class Dictionary {
  private readonly path: string;
  private readonly words: Set<string>;
  private readonly usesChecker: boolean;

  constructor(private readonly editor: XedWin) {
    const { host, state } = editor;
    this.usesChecker = state.settings.dictionary === "";
    const chosen = expandHome(state.settings.dictionary, host.folders.home);
    this.path = this.usesChecker ? joinPath(ownFolder(host), "words.dix") : chosen;
    const lines = this.usesChecker && !host.files.info(this.path) ? [] : readSettingsFile(host, this.path);
    this.words = new Set(lines.map((line) => line.trim().toLowerCase()).filter((word) => word !== ""));
  }

  async unknownAmong(words: readonly string[]): Promise<Set<string>> {
    const unlisted = new Set(words.filter((word) => !this.words.has(word.toLowerCase())));
    if (!this.usesChecker || unlisted.size === 0) return unlisted;
    return new Set(await this.ask(CHECKERS[this.checker], [...unlisted].join("\n")));
  }

  /** The best first. */
  async suggestionsFor(word: string): Promise<string[]> {
    if (!this.usesChecker) return [...new Set(nearWords(word.toLowerCase()))].filter((near) => this.words.has(near));
    const report = (await this.ask("-a", `^${word}`)).find((line) => line.startsWith("&"));
    return report?.split(": ")[1]?.split(", ") ?? [];
  }

  add(word: string): void {
    this.words.add(word.toLowerCase());
    this.write();
  }

  /** Writes the words trimmed, in small letters, sorted, and each only once. */
  write(): void {
    const { host } = this.editor;
    if (this.usesChecker) host.files.makeFolder(folderOf(this.path));
    writeText(
      host,
      this.path,
      Array.from(this.words, (word) => word + "\n")
        .sort()
        .join(""),
    );
  }

  private get checker(): string {
    const checker = Object.keys(CHECKERS).find((program) => isInstalled(this.editor.host, program));
    if (!checker) throw new Refusal("install aspell, or choose a dictionary in Options");
    return checker;
  }

  private async ask(argument: string, input: string): Promise<string[]> {
    const result = await runCommand(this.editor, `${this.checker} ${argument}`, input + "\n");
    const lines = printedLines(result);
    if (result.status !== 0) throw new Refusal(`${this.checker}: ${lines.at(-1) ?? "failed"}`);
    return lines;
  }
}
