/** What callers such as git and less put on the command line of any editor: `+LINE`, `--`, `-` and pipes. */
import type { Host } from "./host";
import type { Editor, Invocation, Personality } from "./personality";
import { readAhead, STANDARD_INPUT } from "./pipes";

const PLACE = /^\+(\d*)(?:[,:](\d+))?$/;

/** Whether an operand can only be a file's name, however much it looks like a switch or a line number. */
export function isPlainName(host: Host, { names = [] }: Invocation, operand: string): boolean {
  return names.includes(operand) || host.files.info(operand) !== undefined;
}

/** One that has a plus sign in its usage, as nano has, gives that its own meanings. */
export function readsOwnOperands({ usage = "" }: Personality): boolean {
  return usage.includes("+");
}

/** Takes `+LINE` out of the operands. After `--` it counts only before another, as in `-- +2 FILE`. */
export function withStart(host: Host, personality: Personality, invocation: Invocation): Invocation {
  const { operands } = invocation;
  const isPlace = (operand: string, index: number): boolean =>
    PLACE.test(operand) &&
    !(index < operands.length - 1 ? host.files.info(operand) : isPlainName(host, invocation, operand));
  const place = readsOwnOperands(personality) ? undefined : operands.findLast(isPlace);
  if (place === undefined) return invocation;
  const [, line, column = "1"] = PLACE.exec(place)!;
  return {
    ...invocation,
    operands: operands.filter((operand, index) => !isPlace(operand, index)),
    start: { line: line === "" ? undefined : Number(line), column: Number(column) },
  };
}

/** Only the first file is read, since a second may be one to write to. */
export async function readPipedOperand({ session, personality, invocation }: Editor): Promise<void> {
  if (readsOwnOperands(personality)) return;
  const first = invocation.operands.find((operand) => operand === STANDARD_INPUT || session.host.files.info(operand));
  if (first !== undefined) await readAhead(session, first);
}

export function goToStart(editor: Editor): void {
  const { invocation, personality, text, view } = editor;
  if (!invocation.start) return;
  const { line = text.linesInFile, column } = invocation.start;
  const { pos } = view.columns.placeAt(text.startOfLine(line), Math.max(0, column - 1));
  if (personality.startAt) personality.startAt(editor, pos);
  else view.cursor = pos;
}
