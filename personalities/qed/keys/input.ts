import { isNewline } from "../editing/characters";
import { EdError } from "../prompts/messages";

/** A translation that is being read. */
interface Frame {
  readonly characters: readonly string[];
  /** Whether its characters are translated in their turn. */
  readonly expands: boolean;
  next: number;
}

/** Only a translation that holds itself, with more after that, gets this deep. The original had 64 KB in all. */
const DEEPEST = 10_000;

/** The characters that translations have put ahead of the keyboard. */
export class Input {
  /** Whether the character that was taken last may be translated. */
  expands = false;
  private readonly frames: Frame[] = [];

  /** The next character, which is not taken. */
  get next(): string | undefined {
    const frame = this.frames.at(-1);
    return frame?.characters[frame.next];
  }

  push(translation: string, expands: boolean): void {
    if (this.frames.length >= DEEPEST) throw new EdError("outOfMemory");
    if (translation !== "") this.frames.push({ characters: [...translation], expands, next: 0 });
  }

  /** A translation is let go with its last character, so one that ends in itself can run for ever. */
  take(): string | undefined {
    const frame = this.frames.at(-1);
    if (!frame) return undefined;
    this.expands = frame.expands;
    if (frame.next === frame.characters.length - 1) this.frames.pop();
    return frame.characters[frame.next++];
  }

  /** Drops command lines, as far as there are any. */
  skipLines(count: number): void {
    for (let left = count; left > 0 && this.frames.length > 0;) {
      if (isNewline(this.take()!)) left--;
    }
  }
}
