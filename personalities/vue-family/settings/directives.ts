/** The commands that only an init file has. */
import { Refusal } from "../../../src/editor/errors";
import { fromCaretForm, parseMacro, storeMacro } from "../language/macro-text";
import type { Directives, Init, Statement } from "./init-file";
import { parseFlag } from "./options";

const LONGEST_SCRIPT = 100;
/** In a shell command or a macro, a semicolon starts a comment only after a gap. */
const COMMENT_AFTER_GAP = /(?<![ \t])(?:\t| [ \t])[ \t]*;.*$/s;
/** Only a dollar sign that ends its line ends a script, so that the shell's variables can be used. */
const END_OF_SCRIPT = /\$\s*(?:;.*)?$/s;

function setExtensions(init: Init, { value }: Statement): void {
  const extensions = value.split(",").map((extension) => extension.trim().replace(/^\./, "").toUpperCase());
  if (!extensions.every((extension) => /^[\w+-]*$/.test(extension))) throw new Refusal("");
  init.extensions = extensions;
}

function setStart(init: Init, { value, dialect }: Statement): void {
  const place = value.toUpperCase();
  if (place === "COMMAND") init.startsAtPrompt = true;
  else init.startsAtEnd = place === "END" || (place !== "HOME" && !parseFlag(value, dialect.messages));
}

/** The lines up to the dollar sign. With none, the rest of the file is not taken for shell commands. */
function takeScriptLines({ rest, following }: Statement): string[] | undefined {
  if (END_OF_SCRIPT.test(rest)) return [rest];
  const last = following.findLastIndex((line) => END_OF_SCRIPT.test(line));
  return last < 0 ? undefined : [rest, ...following.splice(last).reverse()];
}

function commandOf(line: string): string {
  return line.replace(END_OF_SCRIPT, "").replace(COMMENT_AFTER_GAP, "").trim();
}

/** With `--authentic`, a script that is too long loses whole lines, since half of a shell command may do harm. */
export function setScript(init: Init, statement: Statement): void {
  const commands = (takeScriptLines(statement) ?? [statement.rest]).map(commandOf);
  const script = commands.filter((command) => command !== "").join("\n");
  const isTooLong = statement.isAuthentic && script.length > LONGEST_SCRIPT;
  const end = isTooLong ? Math.max(0, script.lastIndexOf("\n", LONGEST_SCRIPT)) : script.length;
  init.scripts.set(statement.name, script.slice(0, end));
  if (isTooLong) throw new Refusal("Warning: GO command string truncated");
}

function addModule(init: Init, { rest, dialect: { limits }, isAuthentic }: Statement): void {
  const [, title, file] = /^"([^"]*)"\s*,\s*"([^"]+)"\s*(?:;.*)?$/s.exec(rest) ?? [];
  if (file === undefined) {
    const lacksQuote = rest.split('"').length % 2 === 0;
    throw new Refusal(lacksQuote ? "%Missing quote in MODULE specification" : "Improper format in MODULE command");
  }
  if (init.modules.length >= limits.modules || (isAuthentic && file.length > limits.moduleFile)) {
    throw new Refusal("%Insufficient space to store module specification");
  }
  init.modules.push({ title: title.slice(0, limits.moduleTitle), file });
}

function addMacro(init: Init, { rest, dialect }: Statement): void {
  const macro = parseMacro(fromCaretForm(rest.replace(COMMENT_AFTER_GAP, "")));
  if (macro.definition === "") throw new Refusal("");
  dialect.checkMacro?.(macro, init.options.eoln);
  storeMacro(init.macros, macro, dialect.limits);
}

function setMenu(init: Init, { value, dialect }: Statement): void {
  init.options.menu = parseFlag(value, dialect.messages);
}

export const DIRECTIVES: Directives = {
  DEFAULT: setExtensions,
  GO: setScript,
  HELP: setMenu,
  MACRO: addMacro,
  MODULE: addModule,
  START: setStart,
};
