/** The cursor's moves, kept so that undo can take them back. */
import { travel } from "../../../../src/commands/undo";
import type { View } from "../../../../src/editor/view";

/** A place of the cursor, in the text that a state of the history names. */
interface Spot {
  readonly state: number;
  readonly cursor: number;
}

const MOST_MOVES = 32_000;

/** The moves between the steps of a text's history. */
export class Trail {
  /** Where the cursor was before each move, and where it was after each that has been undone. */
  private readonly spots: Record<"undo" | "redo", Spot[]> = { undo: [], redo: [] };
  private last: (Spot & { readonly view: View }) | undefined;

  /** Call it before each command, to learn what the one before did. */
  note(view: View): void {
    const { last, spots } = this;
    const now = this.remember(view);
    if (last?.view !== view || (last.state === now.state && last.cursor === now.cursor)) return;
    spots.redo.length = 0;
    if (last.state === now.state) spots.undo.push(last);
    if (spots.undo.length > 2 * MOST_MOVES) spots.undo.splice(0, MOST_MOVES);
  }

  /** Takes back, or makes again, one move or one change. Says whether there was any. */
  travel(view: View, way: "undo" | "redo"): boolean {
    const { state } = view.text.history;
    const { undo, redo } = this.spots;
    // Steps that were undone by other means leave their moves behind.
    while (undo.length > 0 && undo[undo.length - 1].state > state) undo.pop();
    const [source, target] = way === "undo" ? [undo, redo] : [redo, undo];
    const isMove = source.at(-1)?.state === state;
    if (isMove) {
      target.push({ state, cursor: view.cursor });
      view.cursor = source.pop()!.cursor;
    }
    const hasTravelled = isMove || travel(view, way) !== undefined;
    this.remember(view);
    return hasTravelled;
  }

  private remember(view: View): Spot {
    this.last = { view, state: view.text.history.state, cursor: view.cursor };
    return this.last;
  }
}
