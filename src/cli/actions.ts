/** Which action a command line asks for. No option or operand that it would not heed gets by in silence. */
import { UsageError } from "../editor/errors";
import { type Action, ACTIONS, type Options, OPTIONS, type OptionSpec } from "./options";

type Name = keyof Options;

const SPECS: Readonly<Record<Name, OptionSpec>> = OPTIONS;
/** These are done with a course. */
const NEED_TUTOR: readonly Action[] = ["check", "handout", "reset", "grade"];
const TAKE_FILES: readonly Action[] = ["grade", "journals", "discard-journals"];

/** Why an option that does no harm has no effect either, if it has none. A shell's alias may well add such a one. */
function idleness(name: Name, action: Action, options: Options): string | undefined {
  if (name === "as" && ["list", "journals", "discard-journals", "compare", "install-links"].includes(action)) {
    return `with --${action}`;
  }
  if (name === "compare" && options.tutor !== undefined) return "with --tutor";
  if (name === "trust" && action === "tutor") return "in a course, which touches no real file";
  if (action !== "edit" && action !== "tutor") return undefined;
  const hasFile = options["play-file"] !== undefined;
  if (name === "trust" && !hasFile) return "without --play-file";
  if (name !== "speed" && name !== "step") return undefined;
  if (!hasFile && options.play === undefined) return "without --play or --play-file";
  if (options.asciicast !== undefined) return name === "step" ? "with --asciicast" : undefined;
  return options.batch ? "with --batch" : name === "speed" && options.step ? "with --step" : undefined;
}

function misfit(name: Name, action: Action): UsageError {
  if (action !== "edit" && action !== "tutor") return new UsageError(`--${name} does not go with --${action}`);
  const homes = SPECS[name].with!.filter((home) => home !== "edit").map((home) => `--${home}`);
  return new UsageError(
    homes.length > 0 ? `--${name} goes with ${homes.join(" or ")}` : `--${name} does not go with --${action}`,
  );
}

/** `others` are the words that are not retroed's own options. */
function checkOthers(action: Action, options: Options, others: readonly string[]): void {
  if (action === "edit" || options.compare !== undefined) return;
  const beforeDashes = others.includes("--") ? others.slice(0, others.indexOf("--")) : others;
  const flag = beforeDashes.find((word) => /^-./.test(word));
  if (flag !== undefined) throw new UsageError(`${flag} does not go with --${action}`);
  const operands = others.filter((word) => word !== "--");
  const allowed = TAKE_FILES.includes(action)
    ? Infinity
    : ["card", "commands"].includes(action) && options.as === undefined
      ? 1
      : 0;
  if (operands.length <= allowed) return;
  const stray = operands[allowed];
  const bare = (["web", "tutor"] as const).find((name) => options[name] === "");
  const advice = bare ? `. For a ${bare === "web" ? "port, write --web=PORT" : `course, write --tutor=${stray}`}` : "";
  throw new UsageError(`--${action} opens no file, so "${stray}" does not go with it${advice}`);
}

/** Throws a UsageError for what does not go with the action, and warns of what merely has no effect. */
export function actionOf(options: Options, others: readonly string[], warn: (message: string) => void): Action {
  const action = ACTIONS.find((name) => options[name] !== undefined) ?? "edit";
  // As is the custom, these two answer whatever else is on the line.
  if (action === "help" || action === "version") return action;
  if (NEED_TUTOR.includes(action) && options.tutor === undefined) throw new UsageError(`--${action} goes with --tutor`);
  for (const name of (Object.keys(SPECS) as Name[]).filter((one) => one !== action && options[one] !== undefined)) {
    const reason = idleness(name, action, options);
    if (reason) warn(`retroed: --${name} has no effect ${reason}`);
    else if (!SPECS[name].with?.includes(action)) throw misfit(name, action);
  }
  checkOthers(action, options, others);
  return action;
}
