/** Help on the keyword at the cursor, and XREF. */
import { lineHead } from "../../../src/commands/editing";
import { skipWhile } from "../../../src/commands/motion";
import { findJob } from "../../../src/commands/search";
import { printedLines, runCommand } from "../../../src/commands/shell";
import { wordAround } from "../../../src/commands/words";
import { Refusal } from "../../../src/editor/errors";
import { readSettingsFile } from "../../../src/editor/init-files";
import { joinPath, shellQuote } from "../../../src/editor/paths";
import { LF } from "../../../src/text/bytes";
import type { Job } from "../../../src/text/jobs";
import { reachOf } from "../../vue-family/editing/lines";
import { askLine, inColumns, list } from "../../vue-family/prompts/dialogues";
import { padded } from "../../vue-family/screen/status-words";
import { prepareKey, type SearchKey } from "../../vue-family/search/search-key";
import { extensionOfFile, type KeyCommands, optionsOf, showPrompt, type Verb, type Vue } from "../../vue-family/state";

const LONGEST_KEYWORD = 24;
const LANGUAGES = ["M68", "C", "BP"];
const EXCERPT_SIZE = 200;

function isKeywordCharacter(code: number): boolean {
  return code > 0 && code < 0x80 && /[\w$']/.test(String.fromCharCode(code));
}

/** The keyword that the cursor is on, or else the last before it on its line. */
function keywordAtCursor({ text, view }: Vue): string {
  const isGap = (code: number): boolean => code !== LF && !isKeywordCharacter(code);
  const near = isKeywordCharacter(text.codeAt(view.cursor)) ? view.cursor : skipWhile(text, view.cursor, -1, isGap);
  const { from, to } = wordAround(text, near, isKeywordCharacter);
  if (from === to) throw new Refusal("%Cursor is not on an alphanumeric token");
  if (to - from > LONGEST_KEYWORD) throw new Refusal(`%Token too long (no keyword exceeds ${LONGEST_KEYWORD} chars)`);
  return text.string(from, to);
}

/** The folder that holds a text file for each keyword of the file's language. */
function helpFolder(editor: Vue): string {
  return joinPath(editor.host.folders.config, "xed-help", extensionOfFile(editor).toLowerCase());
}

function topicsOf(editor: Vue): string[] {
  const { files } = editor.host;
  const extension = extensionOfFile(editor);
  const isInstalled = extension !== "" && files.info(helpFolder(editor))?.kind === "folder";
  if (!isInstalled && !LANGUAGES.includes(extension)) throw new Refusal("%No context help found for file type");
  return isInstalled ? files.list(helpFolder(editor)).sort() : [];
}

/** A library call's or a system call's manual page, without its overstriking. */
async function manualPage(editor: Vue, keyword: string): Promise<string[]> {
  const command = `env MANWIDTH=${editor.size.columns} MANSECT=3:2 MANPAGER=cat man ${shellQuote(keyword)}`;
  const result = await runCommand(editor, command);
  return result.status === 0 ? printedLines(result).map((line) => line.replace(/.\x08|\x1b\[[\d;]*m/g, "")) : [];
}

async function explain(editor: Vue, topics: readonly string[], keyword: string): Promise<void> {
  const topic = topics.find((name) => name.toUpperCase() === keyword.toUpperCase());
  const own = topic === undefined ? [] : readSettingsFile(editor.host, joinPath(helpFolder(editor), topic));
  const lines = own.length === 0 && extensionOfFile(editor) === "C" ? await manualPage(editor, keyword) : own;
  if (lines.length === 0) throw new Refusal("%No context help available for this keyword");
  await list(editor, lines);
}

function explainAtCursor(editor: Vue): Promise<void> {
  return explain(editor, topicsOf(editor), keywordAtCursor(editor));
}

async function chooseTopic(editor: Vue): Promise<void> {
  const topics = topicsOf(editor);
  if (topics.length === 0) throw new Refusal("%Keyword help available; menus not installed");
  showPrompt(editor);
  const topic = (await askLine(editor, "Topic: ", inColumns(topics, editor.size.columns - 4)))?.trim();
  if (topic && /^\w/.test(topic)) await explain(editor, topics, topic);
}

function* linesWith(editor: Vue, { matcher }: SearchKey): Job<string[]> {
  const { text } = editor;
  const range = reachOf(editor);
  const lines: string[] = [];
  for (let from = range.from; ; yield) {
    const match = yield* findJob(text, matcher, { from, range });
    if (!match) return lines;
    lines.push(`${padded(text.lineAt(match.from), 5)}   ${lineHead(text, match.from, EXCERPT_SIZE)}`);
    from = text.lineEnd(match.from) + 1;
  }
}

async function crossReference(editor: Vue, argument: string): Promise<void> {
  const options = { ...optionsOf(editor), token: true, backward: false };
  const key = prepareKey(argument.trim() || keywordAtCursor(editor), options, editor.state.dialect.quirks);
  const lines = await editor.complete(linesWith(editor, key));
  if (lines.length === 0) throw new Refusal("%Label not located in XREF file");
  await list(editor, lines);
}

export const XREF: Verb = { description: "List the lines that use a name", usage: "name", run: crossReference };

export const contextHelpCommands: KeyCommands = {
  "context-help": { label: "context help", description: "Explain the keyword at the cursor", run: explainAtCursor },
  "context-help-menu": { label: "help topics", description: "Choose a keyword to have explained", run: chooseTopic },
};
