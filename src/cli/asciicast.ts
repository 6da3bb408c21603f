/** --asciicast: a script's screens as a file for asciinema and its players, in version 2 of that format. */
import { UsageError } from "../editor/errors";
import type { Host, HostEvents } from "../editor/host";
import type { Key } from "../editor/keys";
import { batchHost } from "../hosts/batch/batch-host";
import { MemoryDisplay } from "../hosts/memory/memory-display";
import { rehearsedFiles } from "../hosts/memory/rehearsed-files";
import { BITS_IN_A_BYTE } from "../hosts/serial-line";
import type { System } from "../hosts/system/system";
import { XTERM } from "../hosts/terminal/capabilities";
import { NO_WRAPPING } from "../hosts/terminal/modes";
import { Painter } from "../hosts/terminal/painter";
import type { Grid } from "../screen/grid";
import { toBytes } from "../text/utf8";

const HEADER_START = '{"version":2,';
/** Keys a second. */
const USUAL_SPEED = 4;
/** Seconds for which the first and the last screen stand. */
const REST = 1;
/** Milliseconds after which the next key comes though the last has drawn nothing. */
const PATIENCE = 1000;
/** Seconds of a serial line's output that make one event. */
const LINE_TICK = 0.04;

/** A screen that types the next key whenever it has been drawn. Its clock is not the real one, so nothing is waited for. */
export class Cast extends MemoryDisplay {
  private readonly painter = new Painter(XTERM);
  private readonly events: [time: number, kind: "o", output: string][] = [[0, "o", NO_WRAPPING[0]]];
  private time = 0;
  private played = 0;
  private editor: HostEvents | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly system: System,
    private readonly path: string,
    private readonly script: readonly Key[],
    private readonly speed = USUAL_SPEED,
    readonly baud?: number,
  ) {
    super();
    if (script.length === 0) throw new UsageError("--asciicast needs keys, from --play or --play-file");
    this.checkPath();
  }

  get host(): Host {
    const host = batchHost(this.system, this, (events) => {
      this.editor = events;
      this.playAfter(PATIENCE);
    });
    return { ...host, files: rehearsedFiles(host.files) };
  }

  override show(grid: Grid): void {
    super.show(grid);
    this.send(this.painter.paint(grid));
    this.playAfter(0);
  }

  override invalidate(): void {
    this.painter.invalidate();
  }

  /** Writes the file. */
  finish(): void {
    clearTimeout(this.timer);
    this.time += REST;
    this.note(`${NO_WRAPPING[1]}\x1b[m`);
    const header = { version: 2, width: this.size.columns, height: this.size.rows, env: { TERM: "xterm-256color" } };
    const lines = [header, ...this.events].map((line) => toBytes(`${JSON.stringify(line)}\n`));
    this.system.files.write(this.path, () => lines);
  }

  private checkPath(): void {
    const { files } = this.system;
    const info = files.info(this.path);
    if (info?.kind !== "file" || info.size === 0) return;
    const start = new TextDecoder().decode(files.read(this.path).subarray(0, HEADER_START.length));
    if (start !== HEADER_START) throw new UsageError(`${this.path} exists, and is not an asciicast of retroed's`);
  }

  private note(output: string): void {
    if (output !== "") this.events.push([Number(this.time.toFixed(3)), "o", output]);
  }

  private send(output: string): void {
    const { baud } = this;
    if (baud === undefined) return this.note(output);
    let [piece, start] = ["", this.time];
    for (const char of output) {
      piece += char;
      this.time += (toBytes(char).length * BITS_IN_A_BYTE) / baud;
      if (this.time - start < LINE_TICK) continue;
      this.note(piece);
      [piece, start] = ["", this.time];
    }
    this.note(piece);
  }

  private playAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.play(), milliseconds);
  }

  private play(): void {
    const key = this.script.at(this.played);
    if (!key) return this.editor?.endOfKeys();
    this.time += this.played++ === 0 ? REST : 1 / this.speed;
    this.playAfter(PATIENCE);
    this.editor?.keys([key]);
  }
}
