/** AlphaVUE's bookmarks, PUSH and POP, and its way of storing away the end of the text, SPLIT. */
import { Refusal } from "../../../src/editor/errors";
import { clearBlock } from "../../vue-family/editing/blocks";
import { fileOf, type Verb, type Verbs, type Vue } from "../../vue-family/state";

/** PUSH, for a stack of some depth. The oldest place makes way. */
export function pushVerb(depth: number): Verb {
  return {
    description: "Remember the cursor's place",
    run(editor) {
      const { text, view } = editor;
      const { pushed } = fileOf(editor);
      if (pushed.push(text.mark(view.cursor)) > depth) text.release(pushed.shift()!);
    },
  };
}

function pop(editor: Vue): void {
  const mark = fileOf(editor).pushed.pop();
  if (!mark) throw new Refusal("");
  editor.view.cursor = mark.pos;
  editor.text.release(mark);
}

function split(editor: Vue): void {
  const { text, view } = editor;
  const { memory, pushed } = fileOf(editor);
  memory.split(view.cursor);
  clearBlock(editor);
  for (const mark of pushed.splice(0)) {
    if (mark.pos <= view.lineEnd) pushed.push(mark);
    else text.release(mark);
  }
}

export const placeVerbs: Verbs = {
  POP: { description: "Go back to the place last pushed", showsText: true, run: pop },
  SPLIT: { description: "Store away the lines after the cursor's", run: split },
  UNSPLIT: { description: "Bring those lines back", run: (editor) => fileOf(editor).memory.unsplit() },
};
