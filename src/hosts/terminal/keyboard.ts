import { openSync, readSync } from "node:fs";
import { isatty, ReadStream } from "node:tty";
import type { Key } from "../../editor/keys";
import { withDescriptor } from "../system/descriptors";
import { attempt } from "../system/system-errors";
import { type Dialect, KeyDecoder } from "./key-decoder";

const READ_SIZE = 65536;
/** Windows changes the console's modes only through a handle that may also write. */
const [OWN_TERMINAL, ACCESS] = process.platform === "win32" ? ["\\\\.\\CONIN$", "r+"] : ["/dev/tty", "r"];

export interface KeyboardEvents {
  keys(keys: readonly Key[]): void;
  /** The terminal has gone. */
  lost(): void;
}

/** A descriptor of the terminal's keyboard, even if standard input is a pipe; undefined if there is none. */
export function findKeyboard(): number | undefined {
  return isatty(0) ? 0 : attempt(() => openSync(OWN_TERMINAL, ACCESS));
}

/** Waits for Y or N with all else standing still. Esc, Ctrl-C and a lost terminal mean no. */
export function readYesOrNo(): boolean {
  const read = (fd: number): boolean => {
    const bytes = Buffer.alloc(READ_SIZE);
    for (;;) {
      const typed = bytes.toString("latin1", 0, readSync(fd, bytes));
      if (/^y[\r\n]?$/i.test(typed)) return true;
      if (/^($|[n\x1b\x03])/i.test(typed)) return false;
    }
  };
  return attempt(() => withDescriptor(OWN_TERMINAL, ACCESS, undefined, read)) ?? false;
}

/** Reads keys from a terminal. */
export class Keyboard {
  private readonly stream: ReadStream;
  private readonly decoder: KeyDecoder;
  private timer: NodeJS.Timeout | undefined;
  private reads = 0;

  constructor(
    fd: number,
    dialect: Dialect,
    private readonly events: KeyboardEvents,
  ) {
    this.decoder = new KeyDecoder(dialect);
    // With `onread`, pausing really stops reading, which leaves the keys to a program that borrows the terminal.
    const buffer = new Uint8Array(READ_SIZE);
    const onread = { buffer, callback: (size: number) => (this.receive(buffer.subarray(0, size)), true) };
    this.stream = new ReadStream(fd, { onread } as ConstructorParameters<typeof ReadStream>[1]);
    this.stream.on("end", events.lost).on("error", events.lost);
  }

  listen(): void {
    this.stream.setRawMode(true).resume();
  }

  pause(): void {
    this.stream.pause();
  }

  /** Gives the keyboard back as it was found. */
  release(): void {
    this.stream.pause().setRawMode(false);
  }

  private receive(bytes: Uint8Array): void {
    const reads = ++this.reads;
    clearTimeout(this.timer);
    this.deliver(this.decoder.feed(bytes));
    const { patience } = this.decoder;
    // After a busy spell timers run before input is read, so the rest of a sequence gets one more chance.
    const flushIfSilent = (): void =>
      void setImmediate(() => reads === this.reads && this.deliver(this.decoder.flush()));
    if (patience !== undefined) this.timer = setTimeout(flushIfSilent, patience);
  }

  private deliver(keys: Key[]): void {
    if (keys.length > 0) this.events.keys(keys);
  }
}
