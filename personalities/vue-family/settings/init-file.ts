/** Reading INI.VUE and XED.INI. */
import { Refusal } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import { findInitFile, isTrusted, readSettingsFile } from "../../../src/editor/init-files";
import type { Invocation } from "../../../src/editor/personality";
import { entryOf } from "../../../src/text/tables";
import type { Limits, Messages } from "../language/dialect";
import type { Macro } from "../language/macro-text";
import type { Options, Settings } from "./options";

/** A file that the YANK MODULE key offers. */
export interface Module {
  readonly title: string;
  readonly file: string;
}

/** What the init file says. */
export class Init {
  readonly options: Partial<Options> = {};
  extensions: readonly string[] | undefined;
  startsAtEnd = false;
  startsAtPrompt = false;
  /** Shell commands, by the name of the line that gave them: GO, GO.C, COMPILE.BAS. */
  readonly scripts = new Map<string, string>();
  readonly modules: Module[] = [];
  readonly macros = new Map<string, string>();
  keepsJournal = true;
  showsRecovery = true;
  /** Complaints and traced lines, for the first screen. */
  readonly notices: string[] = [];
}

/** As much of a dialect as it takes to read its init file. */
export interface InitDialect {
  readonly initFile: string;
  /** The lines of the one that came with the system, which count where there is no other. */
  readonly factoryInit?: readonly string[];
  readonly messages: Messages;
  readonly limits: Limits;
  readonly abbreviations: Readonly<Record<string, string>>;
  readonly settings: Settings;
  readonly directives: Directives;
  /** Refuses a macro that may not be defined. */
  checkMacro?(macro: Macro, eoln: string | undefined): void;
}

/** One line, as its directive sees it. */
export interface Statement {
  readonly name: string;
  /** All that follows the name and any "=". */
  readonly rest: string;
  /** That without its comment and the blanks around it. */
  readonly value: string;
  /** The lines that are still to be read, the next one last. A directive may take some. */
  readonly following: string[];
  readonly dialect: InitDialect;
  readonly isAuthentic: boolean;
}

/** A command that only the init file has. It throws a Refusal with a message of its own, or with none. */
type Directive = (init: Init, statement: Statement) => void;
/** A name that ends in "." also stands for all that go on with an extension. */
export type Directives = Readonly<Record<string, Directive>>;

const BLANK_OR_COMMENT = /^\s*(;|$)/;
/** A name may also be of the form GO.C or HELP?, and "=" may follow it. */
const NAME_AND_REST = /^\s*(:T\b|[a-z]\w*(?:\.\w+|\?)?)?\s*=?\s*(.*)$/is;
/** The value of these may be a semicolon. */
const TAKES_SYMBOLS = ["COMMENT", "EOLN", "WILDCARD"];
/** Symbols that stand alone or before a comment, and are not themselves the start of one. */
const SYMBOLS = /^(?!;\s+\w.*\w)\S+(?=\s*$|\s+;)/;

function withoutComment(name: string, rest: string): string {
  const symbols = TAKES_SYMBOLS.includes(name) ? SYMBOLS.exec(rest) : null;
  if (symbols) return symbols[0];
  if (name === "COMMENT" && rest.startsWith(";")) return ";";
  return rest.replace(/;.*/s, "").trim();
}

function apply(init: Init, statement: Statement): void {
  const { name, value, dialect } = statement;
  const directive = entryOf(dialect.directives, name.replace(/\.\w+$/, "."));
  if (directive) return directive(init, statement);
  const setting = entryOf(dialect.settings, entryOf(dialect.abbreviations, name) ?? name);
  if (!setting) throw new Refusal("");
  Object.assign(init.options, setting.parse(value, dialect.messages));
}

/** Applies a statement, and returns the complaint about its line if there is one. */
function faultsOf(init: Init, statement: Statement, line: string): string[] {
  const { badFlag, badValue } = statement.dialect.messages;
  try {
    apply(init, statement);
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const isSpecific = !["", badFlag, badValue].includes(error.message);
    return [isSpecific ? error.message : `Invalid initialization command: ${line.trim()}`];
  }
}

/** A bad line gets a notice, and the others still apply. */
export function parseInit(lines: readonly string[], dialect: InitDialect, isAuthentic: boolean, traces: boolean): Init {
  const init = new Init();
  const following = lines.toReversed();
  let isTracing = traces;
  for (let line = following.pop(); line !== undefined; line = following.pop()) {
    const [, typed = "", rest] = NAME_AND_REST.exec(line)!;
    const name = typed.toUpperCase();
    const start = lines.length - following.length - 1;
    const statement = { name, rest, value: withoutComment(name, rest), following, dialect, isAuthentic };
    const faults = name === ":T" || BLANK_OR_COMMENT.test(line) ? [] : faultsOf(init, statement, line);
    const traced = isTracing ? lines.slice(start, lines.length - following.length) : [];
    for (const notice of [...traced, ...faults]) init.notices.push(notice.replaceAll("\t", " "));
    isTracing ||= name === ":T";
  }
  return init;
}

/** Looks in the account, the project library and the system library: this folder, the one above, and retroed's own. */
export function findInLibraries(host: Host, name: string): string | undefined {
  const nearby = findInitFile(host, name, [".."]);
  return nearby !== undefined && isTrusted(host, nearby) ? nearby : findInitFile(host, name);
}

export function readInit(host: Host, dialect: InitDialect, { isAuthentic }: Invocation, traces: boolean): Init {
  const path = findInLibraries(host, dialect.initFile);
  try {
    const lines = path === undefined ? (dialect.factoryInit ?? []) : readSettingsFile(host, path);
    return parseInit(lines, dialect, isAuthentic, traces);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const init = new Init();
    init.notices.push(`Cannot read ${error.message}`);
    return init;
  }
}
