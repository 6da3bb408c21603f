/** Output at the pace of a serial line, for the terminal and the web page alike. */
import { UsageError } from "../editor/errors";
import { ByteBuilder } from "../text/bytes";

/** A start bit, eight of data and a stop bit. */
export const BITS_IN_A_BYTE = 10;
const SLOWEST = 50;
const FASTEST = 4_000_000;
/** Milliseconds. A fast line delivers several bytes at a time. */
const SHORTEST_TICK = 8;

/** The number of baud that an option or an address gives. */
export function parseBaud(text: string): number {
  const baud = /^\d+$/.test(text) ? Number(text) : 0;
  if (baud >= SLOWEST && baud <= FASTEST) return baud;
  throw new UsageError(`--baud needs a whole number from ${SLOWEST} to ${FASTEST}, such as 300 or 9600`);
}

/** Never blocks, so keys are read while bytes are on their way. */
export class SerialLine {
  private readonly waiting = new ByteBuilder();
  private readonly byteTime: number;
  private latest: (() => Uint8Array) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** When the first of the waiting bytes set out. */
  private start = 0;

  /** `deliver` may be given part of a character or of an escape sequence. */
  constructor(
    baud: number,
    private readonly deliver: (bytes: Uint8Array) => void,
  ) {
    this.byteTime = (1000 * BITS_IN_A_BYTE) / baud;
  }

  send(bytes: Uint8Array): void {
    if (this.waiting.length === 0) this.start = performance.now();
    this.waiting.append(bytes);
    this.goOn();
  }

  /**
   * Sends what `make` gives once the line is free, unless another call comes first. For screens: the line then skips
   * those that are outdated, and is never more than one behind the keys.
   */
  sendLatest(make: () => Uint8Array): void {
    this.latest = make;
    this.goOn();
  }

  /** Delivers at once what is on its way, so that no sequence is left half sent. What was not yet made is dropped. */
  flush(): void {
    clearTimeout(this.timer);
    this.timer = this.latest = undefined;
    this.release(this.waiting.length);
  }

  private goOn(): void {
    const { latest } = this;
    if (this.waiting.length > 0) this.timer ??= setTimeout(() => this.tick(), Math.max(SHORTEST_TICK, this.byteTime));
    else if (latest) {
      this.latest = undefined;
      this.send(latest());
    }
  }

  private tick(): void {
    const count = Math.min(this.waiting.length, Math.floor((performance.now() - this.start) / this.byteTime));
    this.timer = undefined;
    this.start += count * this.byteTime;
    this.release(count);
    this.goOn();
  }

  private release(count: number): void {
    if (count === 0) return;
    const bytes = Uint8Array.from(this.waiting.view().subarray(0, count));
    this.waiting.dropFront(count);
    this.deliver(bytes);
  }
}
