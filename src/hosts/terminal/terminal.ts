import type { Display, HostEvents, Linger } from "../../editor/host";
import { Grid, type Size } from "../../screen/grid";
import { drawNotice } from "../../screen/window";
import { writeAll } from "../system/descriptors";
import { attempt } from "../system/system-errors";
import type { Capabilities } from "./capabilities";
import { Keyboard, readYesOrNo } from "./keyboard";
import { BRACKETED_PASTE, MOUSE, NO_WRAPPING, RICH_KEYS } from "./modes";
import { Painter } from "./painter";

/** A real terminal, which the editor enters and leaves: at the start and the end, and to lend it out. */
export class Terminal implements Display {
  /** What was last shown. */
  grid: Grid | undefined;
  /** Whether another program, or the shell, has the terminal. */
  isLent = false;
  /** Whether a command may be reading the keys, so that Ctrl-C comes as a signal. */
  isShared = false;
  private readonly painter: Painter;
  private keyboard: Keyboard | undefined;
  private events: HostEvents | undefined;
  /** What undoes the modes that are on; undefined while the editor is off the screen. */
  private wayOut: string | undefined;
  private hasMouse = false;
  private hasFlowControl = false;

  constructor(
    private readonly keyboardFd: number,
    private readonly capabilities: Capabilities,
  ) {
    this.painter = new Painter(capabilities);
  }

  get size(): Size {
    return { rows: process.stdout.rows || 24, columns: process.stdout.columns || 80 };
  }

  connect(events: HostEvents, lost: () => void): void {
    this.events = events;
    this.keyboard = new Keyboard(this.keyboardFd, this.capabilities, { keys: events.keys, lost });
    // Node follows the size from when its output is first used, so that must come before this listener.
    void this.size;
    process.on("SIGWINCH", () => this.repaint());
    this.enter();
  }

  show(grid: Grid): void {
    this.grid = grid;
    if (this.wayOut !== undefined) this.write(this.painter.paint(grid));
  }

  bell(): void {
    this.write("\x07");
  }

  invalidate(): void {
    this.painter.invalidate();
  }

  setMouse(isOn: boolean): void {
    if (isOn !== this.hasMouse && this.wayOut !== undefined) this.write(MOUSE[isOn ? 0 : 1]);
    this.hasMouse = isOn;
  }

  setFlowControl(isOn: boolean): void {
    const isChange = isOn !== this.hasFlowControl;
    this.hasFlowControl = isOn;
    if (isChange) this.enterAgain();
  }

  consent(question: string): boolean {
    const grid = new Grid(this.size.rows, this.size.columns);
    drawNotice(grid, [`${question} (Y/N) `], { title: "retroed" });
    if (this.wayOut === undefined) this.write(`${grid.lines().join("\n").trim()}\n`);
    else this.write(this.painter.paint(grid));
    return readYesOrNo();
  }

  async suspend(message?: string): Promise<void> {
    await this.lend(async () => {
      if (message !== undefined) this.write(`${message}\n`);
      const listeners = process.listeners("SIGTSTP");
      process.removeAllListeners("SIGTSTP");
      // The whole job stops here. With no shell to bring it back, the system drops the signal.
      process.kill(0, "SIGTSTP");
      await new Promise((resolve) => setTimeout(resolve, 1));
      listeners.forEach((listener) => process.on("SIGTSTP", listener));
    });
  }

  /** Leaves the terminal to something else for a while. */
  async lend<Result>(borrower: () => Promise<Result>, linger?: Linger): Promise<Result> {
    this.leave();
    this.isLent = true;
    try {
      const result = await borrower();
      if (linger) {
        this.keyboard?.listen();
        this.write(linger.message);
        await linger.until();
        this.write("\n");
      }
      return result;
    } finally {
      this.isLent = false;
      this.enter();
      // The window may have changed while its signals went to another job.
      process.kill(process.pid, "SIGWINCH");
    }
  }

  /**
   * Leaves the keys to a command, while the editor stays on the screen, and returns what takes them back. They stay raw,
   * since those that it does not read are the editor's. `endsLines` makes Enter a newline, as `read` needs.
   */
  shareKeyboard(endsLines: boolean): () => void {
    const settings = ["isig", "susp", "undef", "quit", "undef", ...(endsLines ? ["icrnl"] : [])];
    if (this.wayOut === undefined || !this.stty(settings)) return () => undefined;
    const hasRichKeys = this.wayOut.includes(RICH_KEYS[1]);
    if (hasRichKeys) this.write(RICH_KEYS[1]);
    this.isShared = true;
    // After one more look at the keyboard, since a Ctrl-C that is already there will be no signal.
    setImmediate(() => setImmediate(() => this.isShared && this.keyboard?.pause()));
    let isTakenBack = false;
    return () => {
      if (isTakenBack) return;
      isTakenBack = true;
      this.isShared = false;
      if (hasRichKeys) this.write(RICH_KEYS[0]);
      this.keyboard?.release();
      this.takeKeyboard();
      this.invalidate();
    };
  }

  /** Sets all modes anew and repaints, as is needed after being stopped without warning. */
  enterAgain(): void {
    if (this.wayOut === undefined) return;
    this.leave();
    this.enter();
    this.repaint();
  }

  /** Puts the terminal back as it was found. Safe to call at any time, and twice. */
  leave(): void {
    const { wayOut, capabilities } = this;
    this.wayOut = undefined;
    if (wayOut !== undefined) {
      const belowText = capabilities.hasAlternateScreen ? "" : `\x1b[${this.size.rows}H\n`;
      this.write(this.painter.reset() + (this.hasMouse ? MOUSE[1] : "") + belowText + wayOut);
    }
    this.keyboard?.release();
  }

  private enter(): void {
    const { capabilities } = this;
    const hasRichKeys = capabilities.isModern && !this.hasFlowControl;
    const modes = [
      [capabilities.enter, capabilities.leave],
      NO_WRAPPING,
      BRACKETED_PASTE,
      ...(hasRichKeys ? [RICH_KEYS] : []),
    ];
    this.takeKeyboard();
    this.write(modes.map(([on]) => on).join("") + (this.hasMouse ? MOUSE[0] : ""));
    this.wayOut = modes
      .map(([, off]) => off)
      .reverse()
      .join("");
  }

  private takeKeyboard(): void {
    this.keyboard?.listen();
    if (this.hasFlowControl) this.stty(["ixon"]);
  }

  /** Sets what Node cannot, and says whether that worked. */
  private stty(settings: readonly string[]): boolean {
    const { spawnSync } = process.getBuiltinModule("node:child_process");
    return spawnSync("stty", settings, { stdio: [this.keyboardFd, "ignore", "ignore"] }).status === 0;
  }

  private repaint(): void {
    this.invalidate();
    this.events?.resized();
  }

  /** A terminal that has gone takes nothing more; the keyboard reports that. */
  private write(text: string): void {
    if (text !== "") attempt(() => writeAll(1, Buffer.from(text)));
  }
}
