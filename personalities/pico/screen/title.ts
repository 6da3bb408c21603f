/** The title bar. As a name grows, the other parts give way one by one. */
import { writtenWidth } from "../../../src/screen/field";
import { shortened } from "../../pico-family/screen/shortening";
import { VERSION } from "../settings/settings";

const MARGIN = "  ";
const PROGRAM = `${MARGIN}UW PICO ${VERSION}`;
const BROWSER = "BROWSER    ";
const SMALLEST_BROWSER_GAP = 3;

function blanks(count: number): string {
  return " ".repeat(Math.max(0, count));
}

export function textTitle(path: string | undefined, isModified: boolean, width: number): string {
  const file = path === undefined ? "New Buffer" : `File: ${path}`;
  const flag = isModified ? "Modified" : "";
  const joined = (left: string, right: string): string =>
    left + blanks(width - writtenWidth(left) - right.length) + right;
  const fits = (left: string, right: string): boolean => writtenWidth(left) + right.length < width;
  const free = width - PROGRAM.length - writtenWidth(file) - flag.length - MARGIN.length;
  if (free >= 2) return joined(PROGRAM + blanks(free >> 1) + file, flag + MARGIN);
  if (fits(MARGIN + file, flag + MARGIN)) return joined(MARGIN + file, flag + MARGIN);
  return joined(fits(file, flag) ? file : shortened(path ?? file, width - flag.length - 1), flag);
}

export function browserTitle(folder: string, width: number): string {
  const place = `Dir: ${folder}`;
  const start = Math.min(width >> 1, width - writtenWidth(place)) - BROWSER.length;
  if (start >= PROGRAM.length + SMALLEST_BROWSER_GAP) return PROGRAM.padEnd(start) + BROWSER + place;
  const room = width - MARGIN.length;
  return MARGIN + ([BROWSER + place, place].find((title) => writtenWidth(title) <= room) ?? shortened(folder, room));
}
