/** COMPILE, and stepping through the errors that it finds. */
import { printedLines, runCommand, withTemporaryFile } from "../../../src/commands/shell";
import { Refusal } from "../../../src/editor/errors";
import { extensionOf, folderOf, quotePath, withoutExtension } from "../../../src/editor/paths";
import type { Mark } from "../../../src/text/marks";
import type { Text } from "../../../src/text/text";
import { installedScript } from "../../vue-family/files/leaving";
import { list } from "../../vue-family/prompts/dialogues";
import { extensionOfFile, fileOf, type KeyCommands, showText, type Verb, type Vue } from "../../vue-family/state";
import { fillInName } from "../../vue-family/tools/go-script";

interface ErrorList {
  readonly errors: readonly { readonly place: Mark; readonly message: string }[];
  shown: number;
}

const MOST_ERRORS = 50;
const AMOS_LANGUAGES = ["M68", "BAS", "BP", "CBL"];
const errorLists = new WeakMap<Text, ErrorList>();

/** The command that compiles a copy of the file. The C compiler is told where the file itself is. */
function compilerFor(editor: Vue, path: string): (copy: string) => string {
  const extension = extensionOfFile(editor);
  const script =
    editor.state.init.scripts.get(`COMPILE.${extension}`) ??
    (AMOS_LANGUAGES.includes(extension) ? installedScript(editor.host, extension) : undefined);
  if (script) return (copy) => fillInName(script, copy);
  if (extension !== "C") throw new Refusal("?Compile not supported for source file extension");
  const [folder, object] = [folderOf(path), `${withoutExtension(path)}.o`].map(quotePath);
  return (copy) => `cc -c -x c -I ${folder} -o ${object} ${quotePath(copy)}`;
}

/** Compiles a temporary copy, since COMPILE does not save, and puts the file's own name into what is printed. */
function runCompiler(editor: Vue, path: string, switches: string): Promise<{ lines: string[]; status: number }> {
  const { host, text } = editor;
  const compiler = compilerFor(editor, path);
  return withTemporaryFile(host, text.view(0, text.length), `.${extensionOf(path)}`, async (copy) => {
    const result = await runCommand(editor, `${compiler(copy)} ${switches.replace(/^\s*\//, "-")}`);
    return { lines: printedLines(result).map((line) => line.replaceAll(copy, () => path)), status: result.status };
  });
}

/** Errors are lines of the form "FILE:LINE: message" or "FILE:LINE:COLUMN: message". */
function noteErrors({ text, view }: Vue, path: string, lines: readonly string[]): number {
  for (const { place } of errorLists.get(text)?.errors ?? []) text.release(place);
  const found = lines
    .filter((line) => line.startsWith(`${path}:`))
    .map((line) => /^(\d{1,9}):(?:(\d{1,9}):)? *(.*)$/.exec(line.slice(path.length + 1)))
    .filter((match) => match !== null)
    .filter(([, , , message]) => !message.startsWith("note:"));
  const errors = found.slice(0, MOST_ERRORS).map(([, line, column = "1", message]) => {
    const start = text.startOfLine(Math.min(Number(line), text.linesInFile));
    const { pos } = view.columns.placeAt(start, Number(column) - 1);
    return { place: text.mark(pos), message };
  });
  errorLists.set(text, { errors, shown: -1 });
  return errors.length;
}

function stepThroughErrors(editor: Vue, step: 1 | -1): void {
  const errorList = errorLists.get(editor.text);
  const error = errorList?.errors[errorList.shown + step];
  if (!error) throw new Refusal(`?${step > 0 ? "End" : "Start"} of error list`);
  errorList.shown += step;
  editor.view.cursor = error.place.pos;
  editor.state.message = `${errorList.shown + 1}/${errorList.errors.length} ${error.message}`;
}

async function compile(editor: Vue, switches: string): Promise<void> {
  const path = editor.document.path ?? "";
  if (fileOf(editor).memory.isPartlyOnDisk) throw new Refusal("?File not completely memory resident");
  const { lines, status } = await runCompiler(editor, path, switches);
  if (noteErrors(editor, path, lines) === 0) {
    return list(editor, [...lines, status === 0 ? "No errors" : `The compiler ended with status ${status}`]);
  }
  showText(editor);
  stepThroughErrors(editor, 1);
}

export const COMPILE: Verb = {
  description: "Compile the text, and go to the first error",
  usage: "[switches]",
  run: compile,
};

export const errorCommands: KeyCommands = {
  "next-error": {
    label: "next error",
    description: "Go to the compiler's next error",
    run: (editor) => stepThroughErrors(editor, 1),
  },
  "previous-error": {
    label: "last error",
    description: "Go to the compiler's error before",
    run: (editor) => stepThroughErrors(editor, -1),
  },
};
