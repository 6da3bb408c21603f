/** What the editor keeps for each file: its options, and places that follow the edits. */
import { wholeLines } from "../../../src/commands/blocks";
import type { Mark } from "../../../src/text/marks";
import type { Range, Text } from "../../../src/text/text";
import type { Options } from "../settings/options";
import { Memory } from "./memory";

export interface Block extends Range {
  /** The block with its delimiters, where it is marked in the text itself. */
  readonly delimited?: Range;
}

/** Some whole lines. They cease to be marked once they have all been deleted. */
export class MarkedLines {
  private readonly start: Mark;
  private readonly end: Mark;

  constructor(private readonly text: Text) {
    this.start = text.mark(0);
    this.end = text.mark(0);
  }

  get range(): Range | undefined {
    return this.start.pos < this.end.pos ? wholeLines(this.text, this.start.pos, this.end.pos - 1) : undefined;
  }

  set range(range: Range | undefined) {
    this.start.pos = range?.from ?? 0;
    this.end.pos = range?.to ?? 0;
  }
}

/** The line or block that RESTORE brings back. A block remembers where it was. */
interface Deleted {
  readonly bytes: Uint8Array;
  readonly place?: Mark;
}

export class OpenFile {
  readonly block: MarkedLines;
  readonly memory: Memory;
  /** The places that PUSH has kept, the latest last. */
  readonly pushed: Mark[] = [];
  /** Whether it was opened in binary mode, where CR and NUL are characters like any other. */
  isBinary = false;
  private basket: Deleted | undefined;

  constructor(
    private readonly text: Text,
    readonly options: Options,
  ) {
    this.block = new MarkedLines(text);
    this.memory = new Memory(text);
  }

  get deleted(): Deleted | undefined {
    return this.basket;
  }

  set deleted(deleted: Deleted | undefined) {
    if (this.basket?.place) this.text.release(this.basket.place);
    this.basket = deleted;
  }
}
