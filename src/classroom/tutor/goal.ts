import type { Host } from "../../editor/host";
import type { Editor } from "../../editor/personality";
import { Grid } from "../../screen/grid";
import { fromBytes, toBytes } from "../../text/utf8";
import type { Goal } from "./course";

/** What a student has done in a lesson so far. */
export interface Progress {
  readonly editor: Editor;
  /** The scratch host, whatever the editor has since been confined to. */
  readonly host: Host;
  readonly used: ReadonlySet<string>;
  readonly hasQuit: boolean;
}

function screenOf({ session, size }: Editor): string {
  const grid = new Grid(size.rows, size.columns);
  for (const paint of session.painters) paint(grid);
  return grid.lines().join("\n");
}

export function isMet(goal: Goal, { editor, host, used, hasQuit }: Progress): boolean {
  const { text, view } = editor;
  const holds = (path: string, wanted: string): boolean =>
    host.files.info(path)?.kind === "file" && fromBytes(host.files.read(path)) === wanted;
  return (
    (goal.quit === undefined || goal.quit === hasQuit) &&
    (goal.used ?? []).every((command) => used.has(command)) &&
    (goal.cursor === undefined || (view.line === goal.cursor[0] && view.column + 1 === goal.cursor[1])) &&
    (goal.text === undefined || (text.length === toBytes(goal.text).length && text.string() === goal.text)) &&
    Object.entries(goal.files ?? {}).every(([path, wanted]) => holds(path, wanted)) &&
    (goal.shows === undefined || goal.shows.test(screenOf(editor)))
  );
}
