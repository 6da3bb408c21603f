/** The two ways to use a spell checker: have it list the unknown words, or hand it the text and the terminal. */
import { isInstalled, runCommand, runInteractively, withTemporaryFile } from "../../../src/commands/shell";
import type { Host } from "../../../src/editor/host";
import { readFileText } from "../../../src/editor/loading";
import { quotePath } from "../../../src/editor/paths";
import type { Editor } from "../../../src/editor/personality";
import { equalBytes } from "../../../src/text/bytes";
import { UTF8 } from "../../../src/text/encodings";
import { type Range, Text } from "../../../src/text/text";
import { fromBytes } from "../../../src/text/utf8";

interface Misspellings {
  readonly status: number;
  /** As the checker printed them, repeats included. */
  readonly words: readonly string[];
}

interface Revision {
  readonly status: number;
  /** What the program left in the file. */
  readonly bytes: Uint8Array;
}

/** The first of some command lines whose program is installed. */
export function firstInstalled(host: Host, commands: readonly string[]): string | undefined {
  return commands.find((command) => isInstalled(host, command));
}

/** Pipes a range of the text through a command that prints one unknown word a line. */
export async function listMisspellings(editor: Editor, command: string, { from, to }: Range): Promise<Misspellings> {
  const { status, output } = await runCommand(editor, command, editor.text.view(from, to));
  const words = fromBytes(output).split(/\r?\n/);
  return { status, words: words.filter((word) => word !== "") };
}

/** Runs a program, on the terminal, on a temporary file that holds a range of the text. The text is left as it is. */
export function reviseExternally(editor: Editor, command: string, { from, to }: Range): Promise<Revision> {
  return withTemporaryFile(editor.host, editor.text.copy(from, to), "", async (path) => {
    const status = await runInteractively(editor, `${command} ${quotePath(path)}`);
    return { status, bytes: readFileText(editor, path, { encoding: UTF8, rawLineEnds: true }) };
  });
}

/** Puts a revision in the place of a range. If it has as many lines as before, each keeps its own line end. */
export function applyRevision(text: Text, { from, to }: Range, bytes: Uint8Array): void {
  if (equalBytes(bytes, text.view(from, to))) return;
  const revised = new Text(bytes.slice());
  const linesAbove = text.lineAt(from) - 1;
  const revisedOffset = (offset: number): number =>
    revised.lineEnd(revised.startOfLine(text.lineAt(from + offset) - linesAbove));
  const oddEnds = revised.lineCount === text.lineAt(to) - linesAbove ? text.oddEnds.within(from, to) : [];
  text.replace(
    from,
    to,
    bytes,
    oddEnds.map(([offset, end]) => [revisedOffset(offset), end]),
  );
}
