/** From the command line to an exit status. What editing does not need is loaded only when it is asked for. */
import { basename } from "node:path";
import { version } from "../../package.json";
import { Quit, Refusal, UsageError } from "../editor/errors";
import { keymapOf } from "../editor/lifecycle";
import { parseSwitches } from "../editor/switches";
import { realWords } from "../hosts/system/inherited";
import { print, printError } from "../hosts/system/output";
import { runAttached } from "../hosts/system/processes";
import { localSystem, type System } from "../hosts/system/system";
import { actionOf } from "./actions";
import { chooseName, loadPersonality } from "./choose";
import { edit } from "./edit";
import { Guests, type ImportModule } from "./guests";
import { type Action, type Options, parseCommandLine } from "./options";
import { scriptOf, setStage } from "./stage";

export interface Launch {
  /** The launcher's own path, for links to point at. */
  readonly launcher: string;
  /** The path by which it was called, which may be a link's. */
  readonly calledAs: string;
  readonly words: readonly string[];
  readonly importModule?: ImportModule;
  /** Called if the command line is one that edits. */
  readonly onEditing?: () => void;
}

const USAGE_STATUS = 2;

/** The answer, if the action concerns no one editor. */
async function generalAnswer(
  action: Action,
  options: Options,
  others: readonly string[],
  launcher: string,
): Promise<string | undefined> {
  switch (action) {
    case "version":
      return `retroed ${version}`;
    case "list":
      return (await import("./list")).listText();
    case "compare":
      return (await import("../classroom/cards")).comparison([options.compare, ...others].join(" ").trim());
    case "install-links":
      return (await import("./links")).installLinks(options["install-links"]!, launcher).join("\n");
    default:
      return undefined;
  }
}

/** Does what the command line asks, and says how that ended. */
export async function run(system: System, launch: Launch): Promise<Quit> {
  const { launcher, calledAs, words, importModule, onEditing } = launch;
  const { options: asked, others } = parseCommandLine(realWords(words));
  const action = actionOf(asked, others, printError);
  const options = asked.asciicast === undefined ? asked : { ...asked, batch: true };
  const guests = new Guests(system, importModule);
  guests.addInstalled();
  const answer = await generalAnswer(action, options, others, launcher);
  if (answer !== undefined) return new Quit(0, answer);
  if (action === "journals" || action === "discard-journals") {
    const { discardJournals, listJournals } = await import("./journals");
    return (action === "journals" ? listJournals : discardJournals)(system, parseSwitches(others, []).operands);
  }
  system.files.savesByRename = options["save-by-rename"] ?? false;
  const script = scriptOf(system, options);
  const named = options.as ?? (options.card || options.commands ? others.at(0) : undefined);
  const name = chooseName(named, basename(calledAs), script.personality, system.environment.RETROED_AS);
  const personality = await loadPersonality(name, guests);
  const given = parseSwitches(others, personality.switches ?? []);
  if (options.help || given.switches.some((one) => one.name === "help")) {
    return new Quit(0, await (await import("./help")).helpText(personality, name));
  }
  if (options.card) {
    return new Quit(0, (await import("../classroom/cards")).keyCard(personality, keymapOf(system, personality)));
  }
  if (options.commands) return new Quit(0, (await import("./courses")).commandList(personality));
  const request = { system, options, operands: given.operands, personality, name };
  if (action === "web" || action === "export-web") return (await import("./web")).publish(request, launcher, guests);
  if (options.tutor !== undefined) return (await import("./teach")).teach(action, request, script);
  if (script.course !== undefined) throw new UsageError(`${options["play-file"]} is work on a course: add --tutor`);
  if (given.operands.some((path) => path === options.record)) throw new UsageError("--record needs a file of its own");
  const invocation = { ...given, calledAs: name.toLowerCase(), isAuthentic: options.authentic ?? false };
  onEditing?.();
  return edit(
    await setStage(system, options, script, { personality: personality.name }),
    personality,
    invocation,
    options,
  );
}

function ending(error: unknown): Quit {
  if (error instanceof Quit) return error;
  if (error instanceof UsageError || error instanceof Refusal) {
    return new Quit(error instanceof UsageError ? USAGE_STATUS : 1, `retroed: ${error.message}`);
  }
  throw error;
}

/** Ends the process. An error that is none of ours is left uncaught, for the host to save what it can. */
export async function main(launch: Launch): Promise<never> {
  const system = localSystem();
  const { status, message, command } = await run(system, launch).catch(ending);
  // Printed last of all, so that it comes after the terminal has been restored.
  if (command === undefined) process.on("exit", () => (status === 0 ? print : printError)(message));
  else print(message);
  process.exit(command === undefined ? status : await runAttached(command, system.surroundings(), 0));
}
