/** Choosing a buffer's syntax. */
import { isInstalled, runCommand } from "../../../src/commands/shell";
import { quotePath } from "../../../src/editor/paths";
import type { View } from "../../../src/editor/view";
import { Highlighter } from "../../../src/screen/highlight/highlighter";
import { headerOf } from "../../../src/screen/highlight/recognise";
import { fromBytes } from "../../../src/text/utf8";
import { bufferOf } from "../editing/buffer";
import type { Nano } from "../state";
import { Importance, say } from "./status";
import { DEFAULT_SYNTAX, type Syntax } from "./syntax/definition";

const NO_SYNTAX = "none";

function syntaxFor(editor: Nano, { document, text }: View, magic: string): Syntax | undefined {
  const { syntaxName, nanorc } = editor.state;
  const { syntaxes } = nanorc;
  if (syntaxName === NO_SYNTAX || syntaxes.names.length === 0) return undefined;
  const named = syntaxName === undefined ? undefined : syntaxes.named(syntaxName);
  if (syntaxName !== undefined && !named) say(editor, `Unknown syntax name: ${syntaxName}`, Importance.alert);
  const path = document.path === undefined ? "" : editor.host.files.realPath(document.path);
  return named ?? syntaxes.choose(path, headerOf(text), magic);
}

/** Mentions mistakes that have come to light in the nanorc files. They are listed when the editor ends. */
export function mentionMistakes(editor: Nano): void {
  const { nanorc, settings } = editor.state;
  const file = nanorc.faultyFile;
  nanorc.faultyFile = undefined;
  if (file !== undefined && !settings.quiet) say(editor, `Mistakes in '${file}'`, Importance.alert);
}

/** Gives a buffer the syntax that fits its name or first line, or else a description of its file. */
export function applySyntax(editor: Nano, view: View, magic = ""): void {
  const buffer = bufferOf(view);
  const syntax = syntaxFor(editor, view, magic);
  if (syntax === buffer.syntax) return;
  buffer.highlighter?.dispose();
  buffer.syntax = syntax;
  buffer.highlighter = syntax && new Highlighter(view.text, syntax.rules);
}

/** Asks the `file` program about a current buffer that has got no syntax of its own, if that is wanted. */
export async function applyMagic(editor: Nano): Promise<void> {
  const { view, host, state } = editor;
  const { path, isNew } = view.document;
  const isUndecided = (bufferOf(view).syntax?.name ?? DEFAULT_SYNTAX) === DEFAULT_SYNTAX && !state.syntaxName;
  const mayAsk = state.settings.magic && !state.settings.restricted && path !== undefined && !isNew;
  if (!isUndecided || !mayAsk || !isInstalled(host, "file")) return;
  const { output } = await runCommand(editor, `file -bL ${quotePath(path)}`);
  applySyntax(editor, view, fromBytes(output).trim());
}
