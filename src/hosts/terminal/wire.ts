import { SerialLine } from "../serial-line";
import { writeAll } from "../system/descriptors";
import { codeOf } from "../system/system-errors";
import type { Capabilities } from "./capabilities";

/** A terminal that has gone, which the keyboard reports, or is stuck, which is no reason to end the editor. */
const EXPECTED_ERRORS = ["EIO", "ENXIO", "EPIPE", "EBADF", "EAGAIN"];

function deliver(bytes: Uint8Array): void {
  try {
    writeAll(1, bytes);
  } catch (error) {
    if (!EXPECTED_ERRORS.includes(codeOf(error) ?? "")) throw error;
  }
}

/** The way to the terminal's screen. */
export class Wire {
  private readonly line: SerialLine | undefined;

  constructor(
    private readonly terminal: Pick<Capabilities, "glyphOf">,
    baud: number | undefined,
  ) {
    this.line = baud === undefined ? undefined : new SerialLine(baud, deliver);
  }

  /** Sends controls at once, after all that is still on its way. */
  sendNow(controls: string): void {
    this.line?.flush();
    deliver(this.bytesOf(controls));
  }

  /** Sends controls in their turn. */
  send(controls: string): void {
    if (this.line) this.line.send(this.bytesOf(controls));
    else deliver(this.bytesOf(controls));
  }

  /** A slow line skips the screens that are outdated before their turn comes. */
  sendScreen(paint: () => string): void {
    if (this.line) this.line.sendLatest(() => this.bytesOf(paint()));
    else this.send(paint());
  }

  /** Prints words for the user, off the editor's screen. */
  print(text: string): void {
    const { glyphOf } = this.terminal;
    const spell = (char: string): string => {
      const glyph = glyphOf?.(char.codePointAt(0)!);
      return glyph?.isLineDrawing ? "?" : (glyph?.bytes ?? char);
    };
    this.sendNow(text.replace(/[^\0-\x7f]/gu, spell));
  }

  private bytesOf(controls: string): Uint8Array {
    return Buffer.from(controls, this.terminal.glyphOf ? "latin1" : "utf8");
  }
}
