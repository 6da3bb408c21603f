/** Editing one line of input. The keys come from a mode of the key table, and the looks from the caller. */
import type { Field } from "../screen/field";
import { isAlphanumeric } from "../text/characters";
import { clamp } from "../text/ranges";
import type { Commands, Editor, Question } from "./personality";
import type { Stroke } from "./strokes";

interface FieldCommand {
  readonly description: string;
  edit(field: Field, stroke: Stroke): unknown;
}

function wordEdge(field: Field, direction: 1 | -1): number {
  const isWordAt = (index: number): boolean => isAlphanumeric(field.value.codePointAt(index) ?? -1);
  const step = (index: number): number => (direction > 0 ? field.next(index) : field.previous(index));
  let index = step(field.cursor);
  while (step(index) !== index && !(isWordAt(index) && !isWordAt(field.previous(index)))) index = step(index);
  return index;
}

const FIELD_COMMANDS: Readonly<Record<string, FieldCommand>> = {
  "field-type": {
    description: "Type the character, or the first line pasted",
    edit: (field, { key }) => field.insert(key.text?.split("\n")[0] ?? ""),
  },
  "field-left": { description: "Go left one character", edit: (field) => (field.cursor = field.previous()) },
  "field-right": { description: "Go right one character", edit: (field) => (field.cursor = field.next()) },
  "field-word-left": { description: "Go left one word", edit: (field) => (field.cursor = wordEdge(field, -1)) },
  "field-word-right": { description: "Go right one word", edit: (field) => (field.cursor = wordEdge(field, 1)) },
  "field-start": { description: "Go to the start of the answer", edit: (field) => (field.cursor = 0) },
  "field-end": { description: "Go to the end of the answer", edit: (field) => (field.cursor = field.value.length) },
  "field-backspace": {
    description: "Delete the character before the cursor",
    edit: (field) => field.replace(field.previous(), field.cursor),
  },
  "field-delete": {
    description: "Delete the character at the cursor",
    edit: (field) => field.replace(field.cursor, field.next()),
  },
  "field-delete-to-end": {
    description: "Delete the rest of the answer",
    edit: (field) => field.replace(field.cursor, field.value.length),
  },
  "field-clear": { description: "Delete the whole answer", edit: (field) => field.set("") },
};

/** The names that prompts answer to. A personality with prompts adds these to its commands. */
export const promptCommands: Commands = {
  ...FIELD_COMMANDS,
  accept: { description: "Accept the answer" },
  cancel: { description: "Cancel" },
  "history-older": { description: "Recall the answer before" },
  "history-newer": { description: "Recall the answer after" },
};

/** Applies a stroke to a field, and says whether it was one of the `field-` commands. */
export function editField(field: Field, stroke: Stroke, limit = Infinity): boolean {
  if (!Object.hasOwn(FIELD_COMMANDS, stroke.command)) return false;
  const { value, cursor } = field;
  FIELD_COMMANDS[stroke.command].edit(field, stroke);
  if (field.value.length > value.length && [...field.value].length > limit) Object.assign(field, { value, cursor });
  return true;
}

export function ask(editor: Editor, { mode, field, paint, history, limit }: Question): Promise<Stroke> {
  const answers = [...(history ?? []), field.value];
  let index = answers.length - 1;
  return editor.showing(paint, async () => {
    for (;;) {
      const stroke = await editor.readStroke(mode);
      if (history && (stroke.command === "history-older" || stroke.command === "history-newer")) {
        if (index === answers.length - 1) answers[index] = field.value;
        index = clamp(index + (stroke.command === "history-older" ? -1 : 1), 0, answers.length - 1);
        field.set(answers[index]);
      } else if (stroke.command !== "" && !editField(field, stroke, limit)) return stroke;
    }
  });
}
