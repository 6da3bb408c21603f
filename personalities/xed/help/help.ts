/** The help screens, made from the key table and from the language itself. */
import { type Page, runPager } from "../../../src/commands/pager";
import { print } from "../../../src/commands/shell";
import { keyOfCharacter } from "../../../src/editor/keys";
import type { Commands } from "../../../src/editor/personality";
import type { Grid } from "../../../src/screen/grid";
import { REVERSE } from "../../../src/screen/style";
import type { State, Xed } from "../state";

type Entry = readonly [form: string, meaning: string];

const FORM_WIDTH = 22;
const UNLISTED_COMMANDS = ["type", "type-keypad", "paste-text"];

const STRUCTURE: readonly Entry[] = [
  ["5D  #D  _D", "Do it five times, until it fails, or Variable times"],
  ["{ }", "A loop; an error inside it ends only the loop"],
  ["[ ]", "Do what is inside if the Variable is not 0"],
  ["( )", "Put the value of an expression in the Variable"],
  ["J", "Jump back to the start of the loop or the line"],
  [";", "Leave the loop"],
  ["Pn", "Run command line n, 0-9"],
  ["<C-c>", "Break out of a line that is running"],
];

const EXPRESSIONS: readonly Entry[] = [
  ["12  $1F  ^a", "A decimal number, a hex number, a character"],
  ["K", "The next key that is pressed"],
];

const OPERATORS: readonly Entry[] = [
  ["* / \\  + -", "Times, divide, remainder; add, subtract"],
  ["= # < > <= >=", "Comparisons; # is not equal"],
  ["& !", "And, or"],
];

function section(title: string, entries: readonly Entry[]): string[] {
  return [`-- ${title} --`, ...entries.map(([form, meaning]) => `${form.padEnd(FORM_WIDTH)} ${meaning}`), ""];
}

function directEntries(editor: Xed): Entry[] {
  const keysByCommand = new Map<string, string[]>();
  for (const [keys, { command }] of editor.keymap.bindings("direct")) {
    const isListed = !UNLISTED_COMMANDS.includes(command);
    if (isListed) keysByCommand.set(command, [...(keysByCommand.get(command) ?? []), keys]);
  }
  return Array.from(keysByCommand, ([command, keys]) => {
    return [keys.slice(0, 2).join(" "), editor.commandNamed(command)?.description ?? command];
  });
}

function helpLines(editor: Xed): string[] {
  const { verbs, factors, wildcards, hasNot } = editor.state.edition.dialect;
  const wildcardEntries = Object.entries(wildcards).map(([key, { meaning }]): Entry => {
    return [key.length === 1 ? keyOfCharacter(key).name : key, meaning];
  });
  const factorEntries = Object.entries(factors).map(([symbol, { meaning }]): Entry => [symbol, meaning]);
  const notEntries: Entry[] = hasNot ? [["~", "Not"]] : [];
  return [
    "To save and quit type <Esc>Q<Esc><Esc>. To quit without saving: <Esc>T<Esc><Esc>",
    "<C-a> is Ctrl+A, <M-a> is Alt+A, and <S-F1> is Shift+F1.",
    "",
    ...section("DIRECT COMMANDS", directEntries(editor)),
    ...section(
      "COMMAND-LINE COMMANDS",
      Object.values(verbs).flatMap(({ forms }) => forms),
    ),
    ...section("COUNTS, LOOPS AND CONDITIONALS", STRUCTURE),
    ...section("WILDCARDS IN SEARCHES", wildcardEntries),
    ...section("EXPRESSIONS", [...EXPRESSIONS, ...factorEntries, ...OPERATORS, ...notEntries]),
  ].slice(0, -1);
}

function drawPage(grid: Grid, title: string, { lines, isLast }: Page): void {
  grid.clear();
  lines.forEach((line, row) => grid.write(row, 0, line));
  grid.fill(grid.rows - 1, REVERSE);
  const hint = `${isLast ? "" : "Space shows more, "}PgUp goes back, any other key returns`;
  grid.write(grid.rows - 1, 1, `${title}: ${hint}`, REVERSE);
}

/** Shows lines a screen at a time. */
export function showPages(editor: Xed, title: string, lines: readonly string[]): Promise<void> {
  return runPager(editor, {
    mode: "help",
    lines: () => lines,
    rows: () => editor.size.rows - 1,
    closesAtEnd: true,
    paint: (grid, page) => drawPage(grid, title, page),
  });
}

export const helpCommands: Commands<State> = {
  help: { description: "Show the help summary", run: (editor) => showPages(editor, "XED help", helpLines(editor)) },
  "print-help": {
    description: "Print the help summary",
    run: (editor) => print(editor, helpLines(editor).join("\n") + "\n"),
  },
};
