/** Telling a student how the work differs from the goal. */
import type { Deeds, Part } from "./goal";

const TAB_WIDTH = 8;
const LEGEND = "· is a blank at the end of a line, → a tab, and ¬ a last line with no line end.";

/** The lines of a text, with what cannot be seen made visible. */
function visibleLines(text: string): string[] {
  const lines = text.split("\n").map((line) => {
    const trimmed = line.trimEnd();
    return (trimmed + line.slice(trimmed.length).replaceAll(" ", "·")).replaceAll("\t", "→");
  });
  const last = lines.pop()!;
  return last === "" ? lines : [...lines, `${last}¬`];
}

/** The text as the eye sees it. */
function looks(text: string): string {
  const expand = (line: string): string =>
    line.split("\t").reduce((done, piece) => done + " ".repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + piece);
  return text
    .split("\n")
    .map((line) => expand(line).trimEnd())
    .join("\n")
    .trimEnd();
}

function numbered(label: string, index: number, line: string): string {
  return `${label.padStart(8)}${String(index + 1).padStart(4)} |${line}`;
}

/** The lines that differ: in pairs if the texts have as many, and else all between their common start and end. */
function difference(wanted: readonly string[], actual: readonly string[]): string[] {
  if (wanted.length === actual.length) {
    return wanted.flatMap((line, index) =>
      line === actual[index] ? [] : [numbered("yours", index, actual[index]), numbered("target", index, line)],
    );
  }
  const shorter = Math.min(wanted.length, actual.length);
  let [head, tail] = [0, 0];
  while (head < shorter && wanted[head] === actual[head]) head++;
  while (head + tail < shorter && wanted.at(-1 - tail) === actual.at(-1 - tail)) tail++;
  const middle = (label: string, lines: readonly string[]): string[] =>
    lines.slice(head, lines.length - tail).map((line, index) => numbered(label, head + index, line));
  const [yours, target] = [middle("yours", actual), middle("target", wanted)];
  return yours.length === 0
    ? middle("missing", wanted)
    : target.length === 0
      ? middle("extra", actual)
      : [...yours, ...target];
}

export function differenceIn(part: Part, deeds: Deeds): string[] {
  const pair = part.texts?.(deeds);
  return pair ? difference(visibleLines(pair.wanted), visibleLines(pair.actual)) : [];
}

/** Each part of the goal and whether it is met, then the differences, and then the targets in full. */
export function targetLines(
  parts: readonly Part[],
  unmet: readonly Part[],
  deeds: Deeds,
  reword: (text: string) => string,
): string[] {
  const list = parts.map((part) => `${unmet.includes(part) ? "To do:" : "Done: "} ${reword(part.wording(deeds))}`);
  const texts = parts.flatMap((part) => {
    const pair = part.texts?.(deeds);
    if (!pair) return [];
    const wanted = visibleLines(pair.wanted);
    const differing = differenceIn(part, deeds);
    return [
      ...(differing.length > 0
        ? ["", `The difference in ${part.kind === "text" ? "the text" : "the saved file"}:`]
        : []),
      ...differing,
      "",
      "The target:",
      ...wanted.map((line, index) => numbered("", index, line)),
    ];
  });
  return [
    ...list,
    ...texts,
    ...(texts.some((line) => [..."·→¬"].some((sign) => line.includes(sign))) ? ["", LEGEND] : []),
  ];
}

/** Whether the result is right, and only a command has not been used. */
export function lacksOnlyMethod(parts: readonly Part[], unmet: readonly Part[]): boolean {
  return unmet.length > 0 && unmet.every(({ kind }) => kind === "used") && parts.some(({ kind }) => kind !== "used");
}

/** Why work that looks right is not accepted. Empty for any other work. */
export function nudge(parts: readonly Part[], unmet: readonly Part[], deeds: Deeds): string {
  if (lacksOnlyMethod(parts, unmet)) return `Right result, but ${unmet[0].wording(deeds)}`;
  const pair = unmet.find(({ kind }) => kind === "text")?.texts!(deeds);
  return pair && looks(pair.wanted) === looks(pair.actual) ? "Looks right, but blanks or line ends differ" : "";
}
