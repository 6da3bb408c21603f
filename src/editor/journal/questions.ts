/** What the user is asked and told about recovery. */
import { notify } from "../dialogues";
import type { Editor } from "../personality";

export type Answer = "recover" | "discard" | "later";

const ANSWERS: Readonly<Record<string, Answer>> = {
  y: "recover",
  Y: "recover",
  "<Enter>": "recover",
  n: "discard",
  N: "discard",
  "<Esc>": "later",
  "<C-c>": "later",
};

/**
 * Shows a line until a key. Enter is taken, so that it does not land in the text; any other key does its usual work.
 */
async function isEnter(editor: Editor, line: string): Promise<boolean> {
  const key = await notify(editor, [line]);
  if (key.name !== "<Enter>") editor.keys.putBack(key);
  return key.name === "<Enter>";
}

/** `about` says which unsaved changes there are. */
export async function askToRecover(editor: Editor, about: readonly string[]): Promise<Answer> {
  const lines = [...about, "Y or Enter recovers them, N discards them, Esc keeps them for later.", "", "Recover? "];
  let answer: Answer | undefined;
  while (!answer) answer = ANSWERS[(await notify(editor, lines)).name];
  const isKept =
    answer === "discard" && !(await isEnter(editor, "Enter discards them for good. Any other key keeps them."));
  return isKept ? "later" : answer;
}

export async function tellRecovered(editor: Editor): Promise<void> {
  await isEnter(editor, "Recovered, but not yet saved. Press Enter.");
}

export async function tellUnusable(editor: Editor, reason: string, path: string): Promise<void> {
  await notify(editor, [
    `This file had unsaved changes, but ${reason}, so they cannot be recovered.`,
    `What was typed is kept in ${path}`,
    "",
    "Press Enter. ",
  ]);
}
