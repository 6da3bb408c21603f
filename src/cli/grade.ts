/** --grade, with --csv and --html. */
import { Films } from "../classroom/marking/films";
import { type HandIn, isFault, mark, type Marks, oneLine, readHandIn, studentOf } from "../classroom/marking/hand-in";
import { remarksOnLikeness } from "../classroom/marking/likeness";
import { builtInCourse, TOUR } from "../classroom/tutor/catalogue";
import type { Course } from "../classroom/tutor/course";
import { type Result, scoreLines, scoreOf } from "../classroom/tutor/score";
import { Quit, UsageError } from "../editor/errors";
import { batchHost } from "../hosts/batch/batch-host";
import { print, printError } from "../hosts/system/output";
import { findEntry } from "../registry";
import { checkOutput, courseOf, editorsFor, type Request, writeOutput } from "./courses";

/** Progress is reported after every so many hand-ins. */
const PROGRESS_STEP = 10;

/** With no course file and no --as, a recording is marked against the built-in course that it was made in. */
async function courseFinder(request: Request): Promise<(handIn: HandIn) => Promise<Course>> {
  const { options, personality: chosen } = request;
  if (options.tutor !== "" || options.as !== undefined) {
    const course = await courseOf(request);
    return async () => course;
  }
  const tour = await builtInCourse(TOUR);
  const courses = new Map<string, Promise<Course>>();
  return async ({ sittings, personality = "" }) => {
    if (sittings[0]?.course === tour.title) return tour;
    const editor = findEntry(personality)?.name ?? chosen.name;
    return courses.get(editor) ?? courses.set(editor, builtInCourse(editor)).get(editor)!;
  };
}

/** A fault of the file's, or of ours, must not cost the others their marks. */
function unmarked(file: string, error: unknown, handIn?: HandIn): Marks {
  const message = isFault(error) ? error.message : `${file}: retroed failed on it: ${(error as Error).stack}`;
  const why = oneLine(message.startsWith(file) ? message : `${file}: ${message}`);
  return { file, student: handIn ? studentOf(handIn) : oneLine(file), results: [], remarks: [why] };
}

function show({ file, student, course, results, remarks }: Marks): void {
  if (!course) return printError(remarks[0]);
  const name = student === oneLine(file) ? student : `${oneLine(file)} (${student})`;
  const lines = scoreLines(name, course, scoreOf(course, results));
  print([...lines, ...remarks.map((remark) => `     Remark: ${remark}`)].join("\n"));
}

/** A recording that cannot be marked is named, and the others still are. */
export async function grade(request: Request): Promise<Quit> {
  const { system, options, operands } = request;
  for (const option of ["csv", "html"] as const) checkOutput(request, option);
  if (operands.length === 0) throw new UsageError("--grade needs the names of recordings");
  const courseFor = await courseFinder(request);
  const [host, editors] = [batchHost(system), editorsFor(request)];
  const read = operands.map((file) => {
    try {
      return readHandIn(system, file);
    } catch (error) {
      return unmarked(file, error);
    }
  });
  const likeness = remarksOnLikeness(read.filter((one) => "sittings" in one));
  const [films, reels] = [new Films(host, editors), new Map<Result, number>()];
  const markOne = async (handIn: HandIn): Promise<Marks> => {
    const course = await courseFor(handIn);
    const marks = await mark(host, handIn, course, editors);
    for (const result of options.html ? marks.results : []) reels.set(result, await films.of(course, result));
    return { ...marks, remarks: [...marks.remarks, ...likeness.get(handIn)!] };
  };
  const all: Marks[] = [];
  for (const one of read) {
    all.push("sittings" in one ? await markOne(one).catch((error) => unmarked(one.file, error, one)) : one);
    show(all.at(-1)!);
    if (all.length % PROGRESS_STEP === 0) printError(`Marked ${all.length} of ${read.length}`);
  }
  if (options.csv) writeOutput(request, options.csv, (await import("../classroom/marking/csv")).csvOf(all));
  if (options.html) {
    writeOutput(request, options.html, (await import("../classroom/marking/report")).reportOf(all, films, reels));
  }
  const failures = all.filter(({ course }) => !course).length;
  return failures === 0 ? new Quit() : new Quit(1, `${failures} of ${all.length} could not be marked`);
}
