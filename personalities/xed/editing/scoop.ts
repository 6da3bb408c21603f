import { NO_BYTES } from "../../../src/text/bytes";
import { GapBuffer } from "../../../src/text/gap-buffer";
import type { Text } from "../../../src/text/text";
import { isContinuation } from "../../../src/text/utf8";
import { Failure } from "../language/failure";

/** XED's clipboard. It fills at its front, since the cursor picks text up while it moves back. */
export class Scoop {
  isOn = false;
  private bytes = new GapBuffer();

  constructor(private readonly capacity: number) {}

  get free(): number {
    return this.capacity - this.bytes.length;
  }

  /** Valid until the scoop next changes. */
  get content(): Uint8Array {
    return this.bytes.view(0, this.bytes.length);
  }

  add(bytes: Uint8Array): void {
    if (bytes.length > this.free) throw new Failure("scoop full");
    this.bytes.replace(0, 0, bytes);
  }

  erase(): void {
    this.bytes = new GapBuffer();
  }

  /** While it is on, takes in what the cursor passes going back, and gives up as much going ahead. */
  follow(text: Text, from: number, to: number): void {
    if (!this.isOn) return;
    if (to < from) return this.add(text.copy(to, from));
    let size = Math.min(to - from, this.bytes.length);
    while (size > 0 && isContinuation(this.bytes.byteAt(size))) size++;
    this.bytes.replace(0, size, NO_BYTES);
  }
}
