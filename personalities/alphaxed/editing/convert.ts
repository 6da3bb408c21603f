/** The CONVERT key, which rewrites the number at the cursor in another base. */
import { Refusal } from "../../../src/editor/errors";
import { isPastEnd } from "../../vue-family/editing/lines";
import { LONGEST_LINE, type Setting } from "../../vue-family/settings/options";
import { type KeyCommands, optionsOf, type Vue } from "../../vue-family/state";

interface Notation {
  /** A number at the start of a string; its first group is the whole part. */
  readonly pattern: RegExp;
  readonly prefix: string;
  write(value: bigint): string;
}

const NOTATIONS: Readonly<Record<string, Notation>> = {
  O: { pattern: /^([0-7]+)(?!\d)/, prefix: "0o", write: (value) => value.toString(8) },
  D: { pattern: /^(\d+)/, prefix: "", write: (value) => value.toString() },
  H: { pattern: /^([\dA-F]+)/i, prefix: "0x", write: (value) => value.toString(16).toUpperCase() },
  F: { pattern: /^(\d+)(?:\.\d+)?/, prefix: "", write: (value) => `${value}.0` },
};

export const CONVERT: Setting = {
  description: "Convert from and to: O, D, H or F",
  usage: "OH",
  parse(value, { badValue }) {
    if (!/^[ODHF]{2}$/i.test(value)) throw new Refusal(badValue);
    return { convert: value.toUpperCase() };
  },
};

function convertNumber(editor: Vue): void {
  const { view, text } = editor;
  const { cursor } = view;
  const [source, target] = Array.from(optionsOf(editor).convert, (letter) => NOTATIONS[letter]);
  const found = source.pattern.exec(text.string(cursor, Math.min(view.lineEnd, cursor + LONGEST_LINE)));
  if (!found || isPastEnd(editor)) throw new Refusal("Number not in source format");
  if (source !== target) text.replace(cursor, cursor + found[0].length, target.write(BigInt(source.prefix + found[1])));
  view.cursor = cursor;
}

export const convertCommands: KeyCommands = {
  "convert-number": {
    label: "convert",
    description: "Rewrite the number at the cursor as CONVERT says",
    edits: true,
    run: convertNumber,
  },
};
