/** The macro language of XED for Windows: a few things more, and no paging. */
import { range } from "../../../../src/text/pattern/characters";
import { oneOf } from "../../../../src/text/pattern/expression";
import { namedOperation, plainVerb } from "../../language/named-verbs";
import { SyntaxFault } from "../../language/scanner";
import { factors, valueBeforeCursor } from "../../language/variable";
import { commonVerbs } from "../../language/verbs";
import { wildcards } from "../../search/searching";
import type { Context, Dialect, Operation, Verb } from "../../state";
import { winStateOf } from "../state";

/** B with a digit keeps the Variable in a global, and -B gets it back. */
function parseGlobal(context: Context): Operation {
  const { editor, scanner, sign } = context;
  const digit = sign === undefined ? scanner.match(/\d/) : scanner.require(/\d/, "-B needs a global, 0-9");
  if (digit === undefined) return commonVerbs.B.parse(context);
  const state = winStateOf(editor);
  const index = Number(digit);
  if (sign === -1) return { description: `Load global ${index}`, run: () => (state.variable = state.globals[index]) };
  return { description: `Save the Variable in global ${index}`, run: () => (state.globals[index] = state.variable) };
}

function fileVerb(letter: string, command: string, meaning: string): Verb {
  return {
    forms: [[`${letter}"name"`, meaning]],
    parse({ editor, scanner }) {
      const name = scanner.fileName();
      if (name === undefined) throw new SyntaxFault(`${letter} needs a "file name"`);
      return namedOperation(editor, command, name);
    },
  };
}

export const dialect: Dialect = {
  verbs: {
    ...commonVerbs,
    B: {
      forms: [...commonVerbs.B.forms, ["Bn  -Bn", "Save the Variable in global n, 0-9; load it from there"]],
      takesSign: true,
      parse: parseGlobal,
    },
    A: fileVerb("A", "append-file", "Append a file to the end of the text"),
    O: fileVerb("O", "open", "Open a file in place of the text"),
    T: plainVerb("T", "quit", "Terminate, after offering to save any changes"),
  },
  factors: { ...factors, _: { meaning: "The character before the cursor", value: valueBeforeCursor } },
  wildcards: { ...wildcards, "\x0e": { meaning: "Any digit", expression: () => oneOf(range("0", "9")) } },
  truth: 0xffff,
  hasNot: true,
};
