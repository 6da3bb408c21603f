/** retroed's own options. Everything else on the command line is the personality's, and is passed on untouched. */
import parse from "yargs-parser";
import { UsageError } from "../editor/errors";

/** What a command line can ask for. The first whose option is given is done, and with none of them it is "edit". */
export const ACTIONS = [
  "version",
  "help",
  "list",
  "discard-journals",
  "journals",
  "export-web",
  "web",
  "compare",
  "install-links",
  "card",
  "commands",
  "check",
  "handout",
  "reset",
  "grade",
  "tutor",
] as const;

export type Action = (typeof ACTIONS)[number] | "edit";

export interface OptionSpec {
  /** What its value is called, if it takes one. */
  readonly value?: string;
  /** The value may be left out, so it must come after "=". */
  readonly isValueOptional?: boolean;
  /** The actions that heed it, besides the one of its own name. With any other it is an error. */
  readonly with?: readonly Action[];
  readonly description: string;
}

const EDIT = ["edit"] as const;
/** The actions that show an editor. */
const SHOWN = ["edit", "tutor"] as const;
/** The actions that can be given a course, besides taking it. */
const WITH_COURSE = ["check", "handout", "reset", "grade", "web", "export-web"] as const;
/** For an option that forbids something, which the other actions never do. */
const ANY = [...ACTIONS, "edit"] as const;

export const OPTIONS = {
  as: {
    value: "NAME",
    with: [...SHOWN, ...WITH_COURSE, "card", "commands"],
    description: "Be this editor, or the personality in a ./file.js",
  },
  authentic: { with: EDIT, description: "Apply the original's limits" },
  encoding: { value: "NAME", with: EDIT, description: "Read and write files in this encoding" },
  "no-journal": { with: ANY, description: "Keep no journal of unsaved changes" },
  "save-by-rename": { with: EDIT, description: "Save by putting a new file in the place of the old" },
  play: { value: "KEYS", with: SHOWN, description: "Type these keys, such as 'hello<C-x>'" },
  "play-file": { value: "FILE", with: SHOWN, description: "Type the keys in this file" },
  speed: { value: "N", with: SHOWN, description: "Type them at N keys a second" },
  step: { with: SHOWN, description: "Type one of them for each key pressed" },
  asciicast: { value: "FILE", with: SHOWN, description: "Write their screens to this file, for asciinema" },
  trust: { with: EDIT, description: "Let a played file run commands and write anywhere" },
  record: { value: "FILE", with: SHOWN, description: "Write the keys typed to this file" },
  "show-keys": { with: SHOWN, description: "Show each key and its command" },
  baud: { value: "N", with: SHOWN, description: "Draw at the pace of a serial line of N baud" },
  "flow-control": { with: SHOWN, description: "Leave Ctrl-S and Ctrl-Q to the terminal, as XOFF and XON" },
  "control-keys": { with: SHOWN, description: "Where arrows send control keys, read them as control keys" },
  batch: { with: ANY, description: "Use no terminal, and stop when the keys run out" },
  "print-screen": { with: SHOWN, description: "Print the last screen" },
  tutor: {
    value: "FILE",
    isValueOptional: true,
    with: WITH_COURSE,
    description: "Take this editor's course, the one in a file, or with =tour a tour of all",
  },
  lesson: { value: "N", with: ["tutor"], description: "Begin the course at this lesson" },
  student: { value: "NAME", with: ["tutor"], description: "Put your name on the recording of a course" },
  reset: { description: "With --tutor, forget your progress" },
  check: { description: "With --tutor, play each answer and report faults" },
  commands: { description: "List the commands that a lesson's goal can name" },
  handout: { value: "FILE", description: "With --tutor, write the students' copy" },
  grade: { description: "With --tutor, mark the recordings that are named" },
  csv: { value: "FILE", with: ["grade"], description: "Write the marks for a spreadsheet" },
  html: { value: "FILE", with: ["grade"], description: "Write a class report that replays each attempt" },
  card: { description: "Print this editor's key card" },
  compare: {
    value: "TASK",
    isValueOptional: true,
    with: ["web", "export-web"],
    description: "Print how each editor does a task; with --web, play it",
  },
  web: { value: "PORT", isValueOptional: true, description: "Serve retroed to this computer's browser" },
  "export-web": { value: "DIR", description: "Write retroed for browsers as a static site" },
  journals: { description: "List the journals of unsaved changes, or those of the named files" },
  "discard-journals": { description: "Discard the journals of the named files and folders" },
  list: { description: "List the editors" },
  "install-links": { value: "DIR", description: "Make a link in DIR for each editor" },
  help: { description: "Show this help" },
  version: { description: "Show the version" },
} as const satisfies Record<string, OptionSpec>;

export type Options = {
  readonly [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name] extends { value: string } ? string : boolean;
};

const SPECS = new Map<string, OptionSpec>(Object.entries(OPTIONS));

/** Parts the words first, since yargs would take the originals' `-r40` and `+12,3` apart. */
function separate(words: readonly string[]): { own: string[]; others: string[] } {
  const rest = [...words];
  const [own, others]: string[][] = [[], []];
  while (rest.length > 0 && rest[0] !== "--") {
    const word = rest.shift()!;
    const [, name = "", attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const spec = SPECS.get(name);
    if (!spec) others.push(word);
    else if (spec.value === undefined) {
      if (attached !== undefined) throw new UsageError(`--${name} takes no value`);
      own.push(word);
    } else {
      const value = attached ?? (spec.isValueOptional ? "" : rest.shift());
      if (value === undefined) throw new UsageError(`--${name} needs a value (${spec.value})`);
      own.push(`--${name}`, value);
    }
  }
  return { own, others: [...others, ...rest] };
}

export function parseCommandLine(words: readonly string[]): { options: Options; others: string[] } {
  const { own, others } = separate(words);
  if (own.length === 0) return { options: {}, others };
  const names = (takesValue: boolean): string[] =>
    [...SPECS].filter(([, spec]) => !!spec.value === takesValue).map(([name]) => name);
  const options = parse(own, {
    string: names(true),
    boolean: names(false),
    narg: Object.fromEntries(names(true).map((name) => [name, 1])),
    configuration: {
      "boolean-negation": false,
      "camel-case-expansion": false,
      "duplicate-arguments-array": false,
      "nargs-eats-options": true,
    },
  });
  return { options: options as Options, others };
}
