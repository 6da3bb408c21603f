/** The macro language of XED 3.2. */
import { toBytes } from "../../../src/text/utf8";
import { insert } from "../editing/edits";
import { checkedMargins, isColumn } from "../editing/margins";
import { searchVerbs, wildcards } from "../search/searching";
import type { Context, Dialect, Operation, Verb } from "../state";
import { characterOfValue } from "./character-values";
import { namedOperation, plainVerb } from "./named-verbs";
import { SyntaxFault } from "./scanner";
import { factors, variableVerbs } from "./variable";

function parseInsertion({ scanner }: Context): Operation {
  const text = scanner.string("text");
  const bytes = toBytes(text);
  return { description: `Insert "${text}"`, strings: { text }, run: (editor) => insert(editor, bytes) };
}

function parseHexCharacter({ scanner }: Context): Operation {
  const digits = scanner.require(/[\da-f]{1,2}/i, "missing hex number");
  return {
    description: `Insert the character $${digits}`,
    run: (editor) => insert(editor, characterOfValue(editor, parseInt(digits, 16))),
  };
}

function parseMargins({ editor, scanner }: Context): Operation {
  const numbers = scanner
    .match(/\d+(?:, *-?\d+){0,2}/)
    ?.split(",")
    .map(Number);
  if (!numbers) return namedOperation(editor, "margin-paragraph");
  const [first, right, indent = 0] = numbers;
  if (numbers.length === 1) {
    if (!isColumn(first)) throw new SyntaxFault("bad bell column");
    return { description: "Set the bell column", run: ({ state }) => (state.settings.bellColumn = first) };
  }
  const margins = checkedMargins({ left: first, right, indent });
  if (!margins) throw new SyntaxFault("bad margins");
  return { description: "Set the margins", run: ({ state }) => (state.settings.margins = margins) };
}

/** The verbs that every edition has. */
export const commonVerbs: Readonly<Record<string, Verb>> = {
  I: { forms: [["Itext<Esc>", "Insert the text"]], parse: parseInsertion },
  H: { forms: [["Hxx", "Insert a character by its hex value"]], parse: parseHexCharacter },
  D: plainVerb("D", "delete-back", "Delete back a character"),
  R: plainVerb("R", "delete-line-ahead", "Delete the rest of the line, with its end"),
  Z: plainVerb("Z", "delete-page-back", "Zap back to the last form feed"),
  K: plainVerb("K", "kill-buffer", "Kill the whole edit buffer"),
  X: plainVerb("X", "insert-scoop", "Insert the scoop"),
  E: plainVerb("E", "erase-scoop", "Erase the scoop"),
  S: searchVerbs.S,
  F: searchVerbs.F,
  M: {
    forms: [
      ["M", "Margin the paragraph"],
      ["Mleft,right,indent", "Set the margins; the indent may be left out"],
      ["Mcolumn", "Set the bell column"],
    ],
    parse: parseMargins,
  },
  Y: plainVerb("Y", "centre-line", "Centre the line between the margins"),
  V: plainVerb("V", "copy-to-command-line", "Copy text, up to two Escs, into the command line"),
  ...variableVerbs,
  L: plainVerb("L", "print", "List the edit buffer on the printer"),
  C: plainVerb("C", "save", "Close the output file, which saves the text"),
  Q: plainVerb("Q", "save-and-quit", "Quit, and save the text"),
  T: plainVerb("T", "quit", "Terminate, and discard the text"),
};

export const dialect: Dialect = {
  verbs: {
    ...commonVerbs,
    U: plainVerb("U", "copy-to-command-line", "The same as V"),
    N: searchVerbs.N,
    G: plainVerb("G", "next-buffer", "Write the buffer out, and get the next one"),
    W: plainVerb("W", "write-buffer", "Write the buffer out"),
    A: plainVerb("A", "append", "Append from the input file, at the cursor"),
    O: {
      forms: [
        ["O", "Open the files again; the buffer stays"],
        ['O"name"', "Open another file; the buffer stays"],
      ],
      parse: ({ editor, scanner }) => namedOperation(editor, "open", scanner.fileName()),
    },
    "/": plainVerb("/", "print-help", "Print this help"),
  },
  factors,
  wildcards,
  truth: -1,
  hasNot: false,
};
