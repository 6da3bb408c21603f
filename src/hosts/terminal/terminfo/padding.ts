/** The delays that a terminal needs after its slower controls, as characters that it ignores. */
import type { Entry } from "./entry";

/** What a pseudo-terminal gives as its speed. */
const EMULATOR_SPEED = 38400;
const BITS_IN_A_BYTE = 9;
const DELAY = /\$<(\d*\.?\d+)([*/]*)>/g;

export interface Line {
  /** In baud, if it is known. */
  readonly speed?: number;
  /** What --baud slows it to. */
  readonly baud?: number;
  readonly hasFlowControl?: boolean;
}

/**
 * Gives a function that turns the delays in a string into padding. A terminal that would ask for pauses with XOFF
 * still gets them on a real line, unless somebody listens to that.
 */
export function padding(
  entry: Entry,
  { speed = EMULATOR_SPEED, baud: pace = speed, hasFlowControl }: Line,
): (text: string) => string {
  const pad = entry.has("no_pad_char") ? "" : (entry.string("pad_char")[0] ?? "\0");
  const baud = Math.min(speed, pace);
  const keepsUp =
    hasFlowControl ||
    (entry.has("xon_xoff") && speed >= EMULATOR_SPEED) ||
    baud < (entry.number("padding_baud_rate") ?? 0);
  return (text) =>
    text.replace(DELAY, (_, milliseconds: string, marks: string) => {
      const isMandatory = marks.includes("/");
      const rows = marks.includes("*") ? (entry.number("lines") ?? 24) : 1;
      const count = Math.ceil((Number(milliseconds) * rows * baud) / BITS_IN_A_BYTE / 1000);
      return keepsUp && !isMandatory ? "" : pad.repeat(count);
    });
}
