import { Refusal } from "../../editor/errors";
import type { Display, HostEvents, Linger } from "../../editor/host";
import { Grid, type Size } from "../../screen/grid";
import { drawNotice } from "../../screen/window";
import type { Capabilities } from "./capabilities";
import { Keyboard, readYesOrNo } from "./keyboard";
import { MOUSE, OWN_TITLE, RICH_KEYS, windowTitle } from "./modes";
import { Painter } from "./painter";
import { stty } from "./stty";
import { Wire } from "./wire";

export interface TerminalSettings {
  /** For a line that does not know its size, as a serial one does not. */
  readonly size: Size;
  readonly baud?: number;
  /** Whatever the editor asks for. */
  readonly hasFlowControl?: boolean;
}

/** A real terminal, which the editor enters and leaves: at the start and the end, and to lend it out. */
export class Terminal implements Display {
  /** What was last shown. */
  grid: Grid | undefined;
  /** Whether another program, or the shell, has the terminal. */
  isLent = false;
  /** Whether a command may be reading the keys, so that Ctrl-C comes as a signal. */
  isShared = false;
  private readonly painter: Painter;
  private readonly wire: Wire;
  private keyboard: Keyboard | undefined;
  private events: HostEvents | undefined;
  /** What undoes the modes that are on; undefined while the editor is off the screen. */
  private wayOut: string | undefined;
  private hasMouse = false;
  private hasFlowControl: boolean;
  private title = "";
  private shownTitle = "";

  constructor(
    private readonly keyboardFd: number,
    private readonly capabilities: Capabilities,
    private readonly settings: TerminalSettings,
  ) {
    this.painter = new Painter(capabilities);
    this.wire = new Wire(capabilities, settings.baud);
    this.hasFlowControl = settings.hasFlowControl ?? false;
  }

  get size(): Size {
    const { rows, columns } = this.settings.size;
    return { rows: process.stdout.rows || rows, columns: process.stdout.columns || columns };
  }

  get baud(): number | undefined {
    return this.settings.baud ?? this.capabilities.speed;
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
    if (this.wayOut === undefined) return;
    this.wire.sendScreen(() => {
      this.showTitle();
      return this.painter.paint(grid);
    });
  }

  bell(): void {
    this.wire.send("\x07");
  }

  invalidate(): void {
    this.painter.invalidate();
  }

  setMouse(isOn: boolean): void {
    if (!this.capabilities.hasMouse) return;
    if (isOn !== this.hasMouse && this.wayOut !== undefined) this.wire.send(MOUSE[isOn ? 0 : 1]);
    this.hasMouse = isOn;
  }

  setFlowControl(isOn: boolean): void {
    if (isOn === this.hasFlowControl || this.settings.hasFlowControl) return;
    this.hasFlowControl = isOn;
    this.enterAgain();
  }

  setTitle(title: string): void {
    if (this.capabilities.modes.includes(OWN_TITLE)) this.title = title;
  }

  consent(question: string): boolean {
    const grid = new Grid(this.size.rows, this.size.columns);
    drawNotice(grid, [`${question} (Y/N) `], { title: "retroed" });
    if (this.wayOut === undefined) this.wire.print(`${grid.lines().join("\n").trim()}\n`);
    else this.wire.sendNow(this.painter.paint(grid));
    return readYesOrNo();
  }

  async suspend(message?: string): Promise<void> {
    if (process.platform === "win32") throw new Refusal("Windows cannot suspend a program");
    await this.lend(async () => {
      if (message !== undefined) this.wire.print(`${message}\n`);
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
        this.takeKeyboard();
        this.wire.print(linger.message);
        await linger.until();
        this.wire.print("\n");
      }
      return result;
    } finally {
      this.isLent = false;
      this.enter();
      // The window may have changed while its signals went to another job.
      process.emit("SIGWINCH");
    }
  }

  /**
   * Leaves the keys to a command, while the editor stays on the screen, and returns what takes them back. They stay raw,
   * since those that it does not read are the editor's. `endsLines` makes Enter a newline, as `read` needs.
   */
  shareKeyboard(endsLines: boolean): () => void {
    const settings = ["isig", "susp", "undef", "quit", "undef", ...(endsLines ? ["icrnl"] : [])];
    if (this.wayOut === undefined || stty(this.keyboardFd, settings) === undefined) return () => undefined;
    const hasRichKeys = this.wayOut.includes(RICH_KEYS[1]);
    if (hasRichKeys) this.wire.sendNow(RICH_KEYS[1]);
    this.isShared = true;
    // After one more look at the keyboard, since a Ctrl-C that is already there will be no signal.
    setImmediate(() => setImmediate(() => this.isShared && this.keyboard?.pause()));
    let isTakenBack = false;
    return () => {
      if (isTakenBack) return;
      isTakenBack = true;
      this.isShared = false;
      if (hasRichKeys) this.wire.sendNow(RICH_KEYS[0]);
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
      // Even where the entry names an alternate screen: GNU screen has its one turned off by default.
      const belowText = `${capabilities.controls.moveTo(this.size.rows - 1, 0)}\n`;
      this.wire.sendNow(this.painter.reset() + (this.hasMouse ? MOUSE[1] : "") + belowText + wayOut);
    }
    this.keyboard?.release();
  }

  private enter(): void {
    // With rich keys Ctrl-S would come as a sequence, and stop nothing.
    const modes = this.capabilities.modes.filter((mode) => mode !== RICH_KEYS || !this.hasFlowControl);
    this.shownTitle = "";
    this.takeKeyboard();
    this.wire.sendNow(modes.map(([on]) => on).join("") + (this.hasMouse ? MOUSE[0] : ""));
    this.wayOut = modes
      .map(([, off]) => off)
      .reverse()
      .join("");
  }

  private takeKeyboard(): void {
    this.keyboard?.listen();
    const settings = [...(this.capabilities.lineSettings ?? []), ...(this.hasFlowControl ? ["ixon"] : [])];
    if (settings.length > 0) stty(this.keyboardFd, settings);
  }

  /** It is not on the screen, so it takes none of a slow line's time. */
  private showTitle(): void {
    if (this.title !== this.shownTitle) this.wire.sendNow(windowTitle((this.shownTitle = this.title)));
  }

  private repaint(): void {
    this.invalidate();
    this.events?.resized();
  }
}
