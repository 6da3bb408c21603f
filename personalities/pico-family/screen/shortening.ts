/** Making a name fit where room is short. */
import { writtenWidth } from "../../../src/screen/field";
import { clipStart } from "../../../src/text/width";

export const DOTS = "...";

/** `name` if it fits in `width` columns, or else its end after three dots. */
export function shortened(name: string, width: number): string {
  return writtenWidth(name) <= width ? name : DOTS + clipStart(name, width - DOTS.length);
}
