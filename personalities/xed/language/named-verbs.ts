/** The operations and verbs that only run a named command. */
import type { Operation, Verb, Xed } from "../state";

/** An operation that runs one of the named commands. */
export function namedOperation(editor: Xed, name: string, argument = ""): Operation {
  const description = editor.commandNamed(name)?.description ?? name;
  const stroke = { argument };
  return { description, run: () => editor.run(name, stroke) };
}

/** A verb that is one letter and no more. */
export function plainVerb(letter: string, name: string, meaning: string): Verb {
  return { forms: [[letter, meaning]], parse: ({ editor }) => namedOperation(editor, name) };
}
