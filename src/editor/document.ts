import { firstForeignCode } from "../text/encodings";
import { type FileFormat, NEW_FILE_FORMAT } from "../text/file-format";
import type { LineEnd } from "../text/line-ends";
import { Text } from "../text/text";
import { isRawByte } from "../text/utf8";
import { ReadOnly, Refusal } from "./errors";

/** No file is read, and no text grows, past this many bytes. */
export const LARGEST_TEXT = 2_000_000_000;

/** The file that a text was last read from or saved to, as it was then. */
export interface Origin {
  /** Absolute, with no symbolic links. */
  readonly realPath: string;
  /** Undefined if there was no such file. */
  readonly stamp: string | undefined;
  /** The state of the text's history in which it is exactly what reading that file gives, if there is one. */
  readonly state?: number;
  /** The text is only meant for the file, and did not come from it. */
  readonly isUnread?: boolean;
}

/** A text, with what is known about its file. */
export class Document {
  origin: Origin | undefined;
  /** The text came through a pipe, and so cannot be read again. */
  isPiped = false;
  isReadOnly = false;
  /** The text may be edited, but not saved over its file. */
  protectsFile = false;
  keepsJournal = true;
  /** Its last line is ended whenever it is read. */
  getsFinalNewline = false;
  /** What saving would lose because of an `--authentic` limit, as a sentence. The user is asked first. */
  loss: string | undefined;
  private savedState: number | undefined = 0;

  constructor(
    readonly text = new Text(),
    /** As the user gave it. */
    public path?: string,
    public format: FileFormat = NEW_FILE_FORMAT,
  ) {
    text.guard = (bytes, growth) => this.check(bytes, growth);
  }

  /** Whether there was no file to read, and none has been saved since. */
  get isNew(): boolean {
    return this.origin ? this.origin.stamp === undefined : !this.isPiped;
  }

  /** False again when undo or redo lead back to the text that was saved. */
  get isModified(): boolean {
    return this.text.history.state !== this.savedState;
  }

  /** Counts the text as changed until it is next saved. */
  markModified(): void {
    this.savedState = undefined;
  }

  markUnmodified(): void {
    this.savedState = this.text.history.seal();
  }

  /** Makes changes that belong to opening a file: they cannot be undone, and do not count as modifying it. */
  adjust(change: (text: Text) => void): void {
    const { isReadOnly } = this;
    this.isReadOnly = false;
    change(this.text);
    this.isReadOnly = isReadOnly;
    this.text.history.clear();
    if (this.savedState !== undefined) this.markUnmodified();
  }

  /** Makes every line end in `lineEnd` when the text is saved. */
  convertLineEnds(lineEnd: LineEnd): void {
    this.format = { ...this.format, lineEnd, keepsOddEnds: false };
  }

  private check(bytes: Uint8Array, growth: number): void {
    if (this.isReadOnly) throw new ReadOnly();
    if (this.text.length + growth > LARGEST_TEXT) throw new Refusal("The text would grow past 2 GB");
    refuseForeignCharacters(bytes, this.format);
  }
}

/** Throws if a file in that format could not hold all of these characters. */
export function refuseForeignCharacters(bytes: Uint8Array, { encoding }: FileFormat): void {
  const code = firstForeignCode(bytes, encoding);
  if (code === undefined) return;
  const what = isRawByte(code) ? "invalid bytes" : `"${String.fromCodePoint(code)}"`;
  throw new Refusal(`A file in ${encoding.name} cannot hold ${what}; the menu can convert it`);
}
