import { formatKeys } from "../editor/keys";
import type { Stroke } from "../editor/strokes";
import { writtenWidth } from "../screen/field";
import type { Grid } from "../screen/grid";
import { background, BOLD, BRIGHT, Colour, foreground } from "../screen/style";
import type { Panel } from "./panel";

const STRIP = background(Colour.blue) | foreground(Colour.white);
const LATEST = background(Colour.yellow + BRIGHT) | foreground(Colour.black) | BOLD;
const MOST_KEPT = 12;
const LONGEST_TYPING = 24;

/** --show-keys: a row with the latest keys and the names of their commands, the newest at the right. */
export class KeyStrip implements Panel {
  private readonly shown: { keys: string; command: string; isTyping: boolean }[] = [];

  note({ keys, command }: Pick<Stroke, "keys" | "command">): void {
    const isTyping = keys.length === 1 && keys[0].text !== undefined && keys[0].name !== "<Paste>";
    const last = this.shown.at(-1);
    const spelled = keys[0]?.name === "<Paste>" ? "<Paste>" : formatKeys(keys);
    if (isTyping && last?.isTyping && last.command === command && last.keys.length < LONGEST_TYPING) {
      last.keys += spelled;
    } else this.shown.push({ keys: spelled, command, isTyping });
    this.shown.splice(0, this.shown.length - MOST_KEPT);
  }

  rows(): number {
    return 1;
  }

  paint(grid: Grid, row: number): void {
    let end = grid.columns;
    grid.fill(row, STRIP);
    for (const [age, { keys, command }] of [...this.shown].reverse().entries()) {
      const text = ` ${`${keys} ${command}`.trimEnd()} `;
      end -= writtenWidth(text) + 1;
      if (end < -1 && age > 0) return;
      grid.write(row, Math.max(0, end + 1), text, age === 0 ? LATEST : STRIP);
    }
  }
}
