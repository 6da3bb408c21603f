import type { Command } from "./personality";

/** Every editor has this command. It inserts as the editor's paste does, which knows its buffer and changes no tab. */
export const INSERT: Command = {
  description: "Insert the text that follows the command's name",
  edits: true,
  run(editor, { argument }) {
    if (editor.commandNamed("paste-text")) {
      return editor.run("paste-text", { key: { name: "<Paste>", text: argument } });
    }
    return (editor.view.cursor = editor.text.insert(editor.view.cursor, argument));
  },
};
