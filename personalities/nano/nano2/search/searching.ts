/** In 2.7 every search goes in the direction that was last chosen. */
import { Field } from "../../../../src/screen/field";
import { search } from "../../search/dialogues";
import { findNext, lastSought } from "../../search/searching";
import type { Edition } from "../../state";

export const searchCommands: Edition["commands"] = {
  search: { description: "Search", run: (editor) => search(editor, new Field(), false) },
  replace: { run: (editor) => search(editor, new Field(), true) },
  "find-next": {
    description: "Repeat the last search",
    run: (editor) => findNext(editor, lastSought(editor), editor.state.settings.backwards ? -1 : 1),
  },
};
