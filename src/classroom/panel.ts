import { alteredDisplay, type Host } from "../editor/host";
import { Grid, type Size } from "../screen/grid";
import { removeColour } from "../screen/monochrome";

export interface Panel {
  /** How many rows it wants on a screen of that size. */
  rows(size: Size): number;
  paint(grid: Grid, firstRow: number): void;
}

/** A host whose screen is shorter, with a panel below it. The editor always keeps at least half the rows. */
export function withPanel(host: Host, panel: Panel): Host {
  const { display } = host;
  const inner = (): Size => {
    const { rows, columns } = display.size;
    return { rows: rows - Math.min(panel.rows(display.size), rows >> 1), columns };
  };
  return {
    ...host,
    display: alteredDisplay(display, {
      get size(): Size {
        return inner();
      },
      show(grid) {
        const whole = new Grid(display.size.rows, grid.columns);
        whole.codes.set(grid.codes);
        whole.styles.set(grid.styles);
        Object.assign(whole, { cursor: grid.cursor, cursorShape: grid.cursorShape });
        panel.paint(whole, grid.rows);
        if (host.environment.NO_COLOR) removeColour(whole, grid.rows);
        display.show(whole);
      },
    }),
  };
}
