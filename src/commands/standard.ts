/** The commands that most editors have in the same form. A personality takes them all and overrides those it bends. */
import { INSERT } from "../editor/insert-command";
import type { Command, Commands, Editor } from "../editor/personality";
import { promptCommands } from "../editor/prompt";
import { breakLine, deleteCharacter, deleteTo, insertText } from "./editing";
import { moveCharacter, moveLines, moveTo } from "./motion";
import { pagerCommands } from "./pager";
import { joinRun, travel } from "./undo";
import { nextWordStop, wordStarts } from "./words";

/** The command for a printable key, given how a character goes into the text. A run of typing is one undo step. */
export function typingCommand<State>(put: (editor: Editor<State>, typed: string) => void): Command<State> {
  return {
    description: "Type the character",
    edits: true,
    run(editor, { key, command }) {
      joinRun(editor, command);
      put(editor, key.text ?? "");
    },
  };
}

export const standardCommands: Commands = {
  ...promptCommands,
  ...pagerCommands,
  left: { description: "Go back one character", run: ({ view }) => moveCharacter(view, -1) },
  right: { description: "Go forward one character", run: ({ view }) => moveCharacter(view, 1) },
  up: { description: "Go up one line", run: ({ view }) => moveLines(view, -1) },
  down: { description: "Go down one line", run: ({ view }) => moveLines(view, 1) },
  "word-left": {
    description: "Go back one word",
    run: ({ view, text }) => moveTo(view, nextWordStop(text, view.cursor, -1, wordStarts())),
  },
  "word-right": {
    description: "Go forward one word",
    run: ({ view, text }) => moveTo(view, nextWordStop(text, view.cursor, 1, wordStarts())),
  },
  "line-start": { description: "Go to the start of the line", run: ({ view }) => moveTo(view, view.lineStart) },
  "line-end": { description: "Go to the end of the line", run: ({ view }) => moveTo(view, view.lineEnd) },
  "text-start": { description: "Go to the start of the text", run: ({ view }) => moveTo(view, 0) },
  "text-end": { description: "Go to the end of the text", run: ({ view, text }) => moveTo(view, text.length) },
  type: typingCommand(({ view }, typed) => insertText(view, typed)),
  "paste-text": {
    description: "Insert the text pasted into the terminal",
    edits: true,
    run: ({ view }, { key }) => insertText(view, key.text ?? ""),
  },
  insert: INSERT,
  tab: { description: "Insert a tab", edits: true, run: ({ view }) => insertText(view, "\t") },
  newline: { description: "Break the line", edits: true, run: ({ view }) => breakLine(view) },
  backspace: {
    description: "Delete the character before the cursor",
    edits: true,
    run: ({ view }) => deleteCharacter(view, -1),
  },
  delete: {
    description: "Delete the character at the cursor",
    edits: true,
    run: ({ view }) => deleteCharacter(view, 1),
  },
  "delete-to-line-end": {
    description: "Delete the rest of the line",
    edits: true,
    run: ({ view }) => deleteTo(view, view.lineEnd),
  },
  undo: { description: "Undo the last change", edits: true, run: ({ view }) => travel(view, "undo") },
  redo: { description: "Redo the last change that was undone", edits: true, run: ({ view }) => travel(view, "redo") },
  refresh: { description: "Draw the screen again", run: ({ host }) => host.display.invalidate() },
  suspend: { description: "Suspend the editor, and go back to the shell", run: ({ host }) => host.display.suspend() },
  bell: { description: "Ring the bell", run: ({ host }) => host.display.bell() },
  ignore: { description: "Do nothing", run: () => undefined },
};
