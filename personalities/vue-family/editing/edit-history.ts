/** The edit history of a program: its VEDIT number, and a comment for each edit. */
import { insertLines } from "../../../src/commands/blocks";
import { skipWhile } from "../../../src/commands/motion";
import { find } from "../../../src/commands/search";
import { Refusal } from "../../../src/editor/errors";
import { isDigit } from "../../../src/text/characters";
import { compile } from "../../../src/text/pattern/compile";
import { text as characters, oneOf, repeat, sequence } from "../../../src/text/pattern/expression";
import { padded } from "../screen/status-words";
import { extensionOfFile, type KeyCommands, optionsOf, type Vue } from "../state";
import { reachOf } from "./lines";

/** Adds 1 to the first VEDIT number, and returns the new one. */
async function raiseEditNumber(editor: Vue): Promise<string> {
  const { text, state } = editor;
  const blanks = repeat(oneOf(" \t"));
  const assignment = sequence(characters("VEDIT"), blanks, characters("="), blanks, repeat(oneOf(isDigit), 1));
  const range = reachOf(editor);
  const match = await find(editor, compile(assignment, { ignoreCase: true }), { from: range.from, range });
  if (!match) throw new Refusal(state.dialect.messages.noEditNumber);
  const from = skipWhile(text, match.to, -1, isDigit);
  const number = String(BigInt(text.string(from, match.to)) + 1n).padStart(match.to - from, "0");
  text.replace(from, match.to, number);
  return number;
}

function asComment(editor: Vue, words: string): string {
  const sign = optionsOf(editor).commentCharacter;
  const isC = ["C", "H"].includes(extensionOfFile(editor));
  return sign === "" && isC ? `/* ${words} */` : (sign || ";") + words;
}

async function addEditHistory(editor: Vue): Promise<void> {
  const { view, text, host } = editor;
  const number = await raiseEditNumber(editor);
  const now = new Date();
  const date = now.toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  const time = `${padded(now.getHours(), 2)}:${padded(now.getMinutes(), 2)}`;
  const comment = asComment(editor, `[${number}] ${date} ${time} Edited by ${host.process.user}`);
  view.cursor = insertLines(text, view.lineStart, comment).to - 1;
}

export const historyCommands: KeyCommands = {
  "edit-history": {
    label: "edit history",
    description: "Raise the VEDIT number, and insert a dated comment",
    edits: true,
    run: addEditHistory,
  },
};
