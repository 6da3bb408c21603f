/** Anchors: marks on lines, to jump between. */
import type { Direction } from "../../../src/commands/motion";
import { Refusal } from "../../../src/editor/errors";
import type { View } from "../../../src/editor/view";
import { Importance, say } from "../screen/status";
import type { Nano, NanoCommands } from "../state";
import { bufferOf } from "./buffer";

export function isAnchored(view: View, lineStart: number): boolean {
  return bufferOf(view).anchors.some(({ pos }) => view.text.lineStart(pos) === lineStart);
}

/** Removes the anchors of one line, or all. */
export function dropAnchors(view: View, lineStart?: number): void {
  const buffer = bufferOf(view);
  const dropped = buffer.anchors.filter(({ pos }) => lineStart === undefined || view.text.lineStart(pos) === lineStart);
  dropped.forEach((anchor) => view.text.release(anchor));
  buffer.anchors = buffer.anchors.filter((anchor) => !dropped.includes(anchor));
}

function report(editor: Nano, message: string, importance?: Importance): void {
  const { settings, edition } = editor.state;
  if (edition.reportsVisibleAnchors || !settings.linenumbers) say(editor, message, importance);
}

function toggleAnchor(editor: Nano): void {
  const { view, text } = editor;
  const wasAnchored = isAnchored(view, view.lineStart);
  if (wasAnchored) dropAnchors(view, view.lineStart);
  else bufferOf(view).anchors.push(text.mark(view.lineStart));
  report(editor, wasAnchored ? "Removed anchor" : "Placed anchor", Importance.remark);
}

/** Goes round the ends of the text. */
function jumpToAnchor(editor: Nano, direction: Direction): void {
  const { view, text } = editor;
  const lines = bufferOf(view).anchors.map(({ pos }) => text.lineStart(pos));
  if (lines.length === 0) throw new Refusal("There are no anchors");
  lines.sort((a, b) => direction * (a - b));
  const target = lines.find((start) => direction * (start - view.lineStart) > 0) ?? lines[0];
  if (target === view.lineStart) return say(editor, "This is the only anchor", Importance.remark);
  view.cursor = target;
  report(editor, "Jumped to anchor");
}

export const anchorCommands: NanoCommands = {
  anchor: { description: "Place or remove an anchor on this line", label: "Anchor", run: toggleAnchor },
  "previous-anchor": {
    description: "Go to the nearest anchor above",
    label: "Up to anchor",
    run: (editor) => jumpToAnchor(editor, -1),
  },
  "next-anchor": {
    description: "Go to the nearest anchor below",
    label: "Down to anchor",
    run: (editor) => jumpToAnchor(editor, 1),
  },
};
