/** Asking for consent so that all of what is asked for has been on the screen, from its start. */
import type { Display } from "../editor/host";
import type { Size } from "../screen/grid";
import { wrapWords } from "../screen/window";
import { codeWidth, isUnprintable } from "../text/width";

const LAST = "  Allow it?";
const MORE = " ... Y shows the rest, N refuses.";
const CONTINUED = "... ";
/** What a display adds to a question, and the frame of its window. */
const ANSWERS = " (Y/N) ";
const FRAME: Size = { rows: 2, columns: 6 };

/** Spells out what would be unseen, or would move the rest out of sight. */
function visible(text: string): string {
  const spelled = Array.from(text, (char) => {
    const code = char.codePointAt(0)!;
    return isUnprintable(code) || codeWidth(code) === 0
      ? `<U+${code.toString(16).toUpperCase().padStart(4, "0")}>`
      : char;
  });
  return spelled.join("").replace(/ {8,}/g, (blanks) => `<${blanks.length} blanks>`);
}

function fits(question: string, { rows, columns }: Size): boolean {
  return wrapWords(question + ANSWERS, Math.max(1, columns - FRAME.columns)).length <= rows - FRAME.rows;
}

/** What is too long for the screen is shown page by page. A screen too small for any of it means no. */
export function askInFull(display: Display, request: string): boolean {
  let rest = [...visible(request)];
  for (let start = ""; ; start = CONTINUED) {
    const { size } = display;
    const page = (length: number): string =>
      start + rest.slice(0, length).join("") + (length < rest.length ? MORE : LAST);
    let length = Math.min(rest.length, size.rows * size.columns);
    while (length > 0 && !fits(page(length), size)) length = Math.floor(length * 0.9);
    if (length === 0 || !display.consent(page(length))) return false;
    if (length === rest.length) return true;
    rest = rest.slice(length);
  }
}
