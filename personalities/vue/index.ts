/** AlphaVUE 3.0. */
import keymap from "../../keymaps/vue.json";
import { makePersonality } from "../vue-family";
import { keyFor } from "../vue-family/state";
import { VUE, VUE_VERBS } from "./language/dialect";

export default makePersonality("vue", VUE, [keymap], {
  "match-brace": keyFor(VUE_VERBS.MATCH, "match brace"),
  "push-place": keyFor(VUE_VERBS.PUSH, "push"),
  "pop-place": keyFor(VUE_VERBS.POP, "pop"),
});
