import { narrate, type Scene } from "../hosts/browser/narration";
import type { Grid } from "../screen/grid";
import { element, find } from "./dom";

/** Milliseconds for which a screen must stand before it is told, so that a run of keys is told once. */
const SETTLING_TIME = 120;

/** A pane's screen for screen readers: its rows as text to browse, and a live region for what has changed. */
export class Reader {
  private scene: Scene = { lines: [] };
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly rows: HTMLElement;
  private readonly news: HTMLElement;

  constructor(private readonly pane: HTMLElement) {
    this.rows = find(".screen-text", pane);
    this.news = find(".screen-news", pane);
  }

  follow(grid: Grid): void {
    this.timer ??= setTimeout(() => this.tell({ lines: grid.lines(), cursor: grid.cursor }), SETTLING_TIME);
  }

  private tell(scene: Scene): void {
    const { rows } = this;
    // Several editors that play at once would talk over each other.
    const news = this.pane.classList.contains("active") ? narrate(this.scene, scene) : "";
    [this.scene, this.timer] = [scene, undefined];
    // A new node is read out even if its words are the same.
    if (news !== "") this.news.replaceChildren(element("p", {}, news));
    while (rows.children.length > scene.lines.length) rows.lastElementChild!.remove();
    scene.lines.forEach((line, index) => {
      const row = rows.children[index] ?? rows.appendChild(element("p"));
      if (row.textContent !== line) row.textContent = line;
      row.ariaCurrent = index === scene.cursor?.row ? "location" : null;
    });
  }
}
