/** Waiting for the answer to a question, and checking it. How the question looks is the personality's business. */
import { Cancelled, Refusal } from "../editor/errors";
import { type Key, makeKey } from "../editor/keys";
import type { Commands, Editor, Question } from "../editor/personality";
import { keyAfterEscape } from "../editor/strokes";

/** The names that yes-or-no questions answer to. A personality with such questions adds these to its commands. */
export const yesOrNoCommands: Commands = {
  yes: { description: "Answer yes" },
  no: { description: "Answer no" },
};

/** Waits for keys that a mode binds, passing over all others, and returns their command. */
export async function readBoundCommand(editor: Editor, mode: string): Promise<string> {
  for (;;) {
    const { command } = await editor.readStroke(mode);
    if (command !== "") return command;
  }
}

/** Esc and a key that follows it quickly arrive as one Alt key. This gives the Esc, and leaves the other to be read. */
export function partEscape(editor: Editor, key: Key): Key {
  const second = keyAfterEscape(key);
  if (!second) return key;
  editor.keys.putBack(second);
  return makeKey("Esc");
}

/** Lets the user edit a line, and returns it. Any ending but `accept` cancels the command that asked. */
export async function askOrCancel(editor: Editor, question: Question): Promise<string> {
  if ((await editor.ask(question)).command !== "accept") throw new Cancelled();
  return question.field.value;
}

/** An answer that must be given: an empty one cancels the command that asked. */
export function required(answer: string): string {
  if (answer === "") throw new Cancelled();
  return answer;
}

/** The whole number that an answer is, if it lies within bounds. Anything else is refused with `fault`. */
export function parseNumber(answer: string, least: number, most: number, fault: string): number {
  const number = /^\d+$/.test(answer.trim()) ? Number(answer) : NaN;
  if (number >= least && number <= most) return number;
  throw new Refusal(fault);
}
