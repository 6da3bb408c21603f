/** Blocks that are marked in the text itself, between [* and *], for terminals that could not dim a line. */
import { finish } from "../../../../src/text/jobs";
import { literal } from "../../../../src/text/pattern/literal";
import { firstMatch } from "../../../../src/text/search";
import { reachOf } from "../../../vue-family/editing/lines";
import type { Block } from "../../../vue-family/files/open-file";
import type { Vue } from "../../../vue-family/state";

/** Only the first pair counts. */
export function findDelimitedBlock(editor: Vue): Block | undefined {
  const { text } = editor;
  const { from, to } = reachOf(editor);
  const start = finish(firstMatch(text, literal("[*"), from, to - 1));
  const end = start && finish(firstMatch(text, literal("*]"), start.to, to - 1));
  return end ? { from: start.to, to: end.from, delimited: { from: start.from, to: end.to } } : undefined;
}
