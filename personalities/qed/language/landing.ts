import { lastIndexOfByte, LF } from "../../../src/text/bytes";
import type { Replacer } from "../../../src/text/replace-all";
import { isContinuation } from "../../../src/text/utf8";
import type { Qed } from "../state";

/**
 * Where `s` leaves the cursor: on the last line that it changed, as far into that as the last match was before any
 * change. Option a chooses the match's start or its end.
 */
export class Landing {
  readonly stop: () => void;
  /** From the start of the match's line. Undefined until there is one. */
  private offset: number | undefined;

  /** `changed` follows the end of the latest change. */
  constructor(
    private readonly editor: Qed,
    private changed: number,
  ) {
    this.stop = editor.text.onChange(({ from, inserted }) => (this.changed = from + inserted));
  }

  /** It looks back only as far as the match before, since one line may have very many. */
  watching(replacer: Replacer): Replacer {
    const { anchor } = this.editor.state.options;
    let window: Uint8Array | undefined;
    let [lineStart, seen] = [0, 0];
    return (match, bytes) => {
      if (bytes !== window) [window, lineStart, seen] = [bytes, 0, 0];
      lineStart = Math.max(lineStart, lastIndexOfByte(bytes, LF, seen, match.from) + 1);
      seen = match.from;
      this.offset = (anchor ? match.from : match.to) - lineStart;
      return replacer(match, bytes);
    };
  }

  /** With no match the cursor stays. */
  land(): void {
    if (this.offset === undefined) return;
    const { view, text } = this.editor;
    const lineStart = text.lineStart(this.changed);
    const wanted = lineStart + this.offset;
    const lineEnd = text.lineEnd(this.changed);
    let pos = Math.min(wanted, lineEnd);
    while (pos > lineStart && isContinuation(text.byteAt(pos))) pos--;
    view.cursor = pos;
    view.overhang = Math.max(0, wanted - lineEnd);
  }
}
