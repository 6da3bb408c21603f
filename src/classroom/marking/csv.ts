/** The marks as a spreadsheet's table. */
import { stringify } from "csv-stringify/sync";
import { scoreOf, solvedIn } from "../tutor/score";
import { type Marks, oneLine } from "./hand-in";

/** An apostrophe keeps a spreadsheet from taking a name for a formula, a number, a date or a truth value. */
function asText(name: string): string {
  return /^\s+[=+@-]|^(?![=+@-])(\P{L}+|[\d.]+e[+-]?\d+|true|false)$/iu.test(name) ? `'${name}` : name;
}

/** With a byte-order mark, without which Excel does not read UTF-8. */
export function csvOf(all: readonly Marks[]): string {
  const courses = [...new Set(all.flatMap(({ course }) => course ?? []))];
  const count = Math.max(0, ...courses.map(({ lessons }) => lessons.length));
  const lessons = Array.from({ length: count }, (_, index) =>
    courses.length === 1 ? `lesson ${index + 1}: ${oneLine(courses[0].lessons[index].title)}` : `lesson ${index + 1}`,
  );
  const rows = all.map(({ student, course, results, remarks }) => {
    const score = course && scoreOf(course, results);
    return [
      asText(student),
      course && asText(oneLine(course.title)),
      ...lessons.map((_, index) => score?.[index]),
      score && solvedIn(score),
      score?.reduce((sum = 0, keys = 0) => sum + keys, 0),
      remarks.join("; "),
    ];
  });
  return stringify([["student", "course", ...lessons, "solved", "total keys", "remarks"], ...rows], {
    bom: true,
    record_delimiter: "windows",
    escape_formulas: true,
    quoted_match: /[;\t]/,
  });
}
