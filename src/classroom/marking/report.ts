/** The class report: one HTML file, which needs no other and contacts nobody. */
import { cssOf } from "../../hosts/browser/style-sheet";
import { counted } from "../../text/wording";
import type { Course } from "../tutor/course";
import { bestOf, type Result, scoreOf, solvedIn } from "../tutor/score";
import type { Films } from "./films";
import type { Marks } from "./hand-in";
import { PLAYER, SCRIPT, STYLE } from "./report-page";

/** A lesson is hard if more than this share of those who tried it failed, or it took more keys than twice par and so many. */
const HARD = { failures: 0.25, spareKeys: 10 };
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/** The number of each attempt's film. */
export type Reels = ReadonlyMap<Result, number>;

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** `rows` are markup. */
function table(headings: readonly string[], rows: readonly string[]): string {
  const head = headings.map((heading) => `<th scope="col">${escaped(heading)}</th>`).join("");
  return `<table><thead><tr>${head}</tr></thead><tbody>\n${rows.join("\n")}\n</tbody></table>`;
}

/** `cells` are markup. */
function row(heading: string, cells: readonly (string | number)[], className = ""): string {
  const rest = cells.map((cell) => `<td>${cell}</td>`).join("");
  return `<tr class="${className}"><th scope="row">${escaped(heading)}</th>${rest}</tr>`;
}

function median(numbers: readonly number[]): number | undefined {
  const sorted = numbers.toSorted((a, b) => a - b);
  return sorted.length === 0 ? undefined : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The keys of all attempts up to and with the first that solved the lesson. */
function keysSpent(attempts: readonly Result[]): number {
  const end = attempts.findIndex(({ keys }) => keys !== undefined) + 1 || attempts.length;
  return attempts.slice(0, end).reduce((sum, { typed }) => sum + typed, 0);
}

function lessonRow(course: Course, index: number, all: readonly Marks[]): { hardness: number[]; markup: string } {
  const { title, par } = course.lessons[index];
  const tried = all.map(({ results }) => results.filter((one) => one.index === index)).filter(({ length }) => length);
  const bests = tried.flatMap((attempts) => bestOf(attempts, index)?.keys ?? []);
  const spent = median(tried.map(keysSpent));
  const [failures, effort] = [1 - bests.length / tried.length || 0, (spent ?? 0) / (2 * par + HARD.spareKeys)];
  const isHard = failures > HARD.failures || effort > 1;
  const hinted = tried.filter((attempts) => attempts.some(({ hasHint }) => hasHint)).length;
  const cells = [tried.length, bests.length, tried.flat().length, hinted, spent ?? "", median(bests) ?? "", par];
  return {
    hardness: [Number(isHard), failures, effort],
    markup: row(`${index + 1}. ${title}`, [isHard ? "hard" : "", ...cells], isHard ? "hard" : ""),
  };
}

function lessonTable(course: Course, all: readonly Marks[]): string {
  const rows = course.lessons
    .map((_, index) => lessonRow(course, index, all))
    .sort((a, b) => b.hardness.map((value, at) => value - a.hardness[at]).find((gap) => gap !== 0) ?? 0);
  const headings = ["Tried by", "Solved by", "Attempts", "Took the hint", "Median keys spent", "Median best", "Par"];
  return table(
    ["Lesson", "Verdict", ...headings],
    rows.map(({ markup }) => markup),
  );
}

function attemptButtons({ student, results }: Marks, index: number, reels: Reels): string {
  const best = bestOf(results, index);
  const buttons = results
    .filter((result) => result.index === index)
    .map((result, count) => {
      const outcome = result.keys === undefined ? "not solved" : counted(result.keys, "key");
      const title = escaped(`${student}, lesson ${index + 1}, attempt ${count + 1}: ${outcome}`);
      const look = result === best ? "solved best" : result.keys === undefined ? "" : "solved";
      const attributes = `class="${look}" data-film="${reels.get(result)}" title="${title}" aria-label="${title}"`;
      return `<button ${attributes}>${result.keys ?? "✗"}</button>`;
    });
  return buttons.join("");
}

function courseSection(course: Course, all: readonly Marks[], reels: Reels): string {
  const numbers = course.lessons.map((_, index) => index);
  const rows = all.map((marks) =>
    row(marks.student, [
      `${solvedIn(scoreOf(course, marks.results))} of ${numbers.length}`,
      ...numbers.map((index) => attemptButtons(marks, index, reels)),
      marks.remarks.map(escaped).join("<br>"),
    ]),
  );
  return `<h2>${escaped(course.title)}</h2>
<h3>The lessons, hardest first</h3>
<p>A lesson is called hard if over ${100 * HARD.failures}% of those who tried it did not solve it, or the median student spent
over twice par and ${HARD.spareKeys} more keys on it, in all attempts up to the first solution.</p>
${lessonTable(course, all)}
<h3>${counted(all.length, "student")}</h3>
<p>Each button replays an attempt. A number is the keys of a solution, and the bold one counts.</p>
${table(["Student", "Solved", ...numbers.map((index) => `Lesson ${index + 1}`), "Remarks"], rows)}`;
}

export function reportOf(all: readonly Marks[], { styles, rows, films }: Films, reels: Reels): string {
  const sections = [...new Set(all.flatMap(({ course }) => course ?? []))].map((course) =>
    courseSection(
      course,
      all.filter((marks) => marks.course === course),
      reels,
    ),
  );
  const unmarked = all.filter(({ course }) => !course).map((one) => row(one.student, [escaped(one.remarks[0])]));
  if (unmarked.length > 0) sections.push(`<h2>Not marked</h2>\n${table(["Student", "Why"], unmarked)}`);
  const data = JSON.stringify({ styles: styles.values.map(cssOf), rows: rows.values, films });
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Class report</title><style>${STYLE}</style></head>
<body><main><h1>Class report</h1>
${sections.join("\n")}
</main>${PLAYER}
<script id="films" type="application/json">${data.replaceAll("<", "\\u003c")}</script>
<script>${SCRIPT}</script></body></html>
`;
}
