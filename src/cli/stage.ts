/**
 * The host that the options ask for: a terminal or none, with a script, a recording or a strip of keys laid over it.
 */
import { withPanel } from "../classroom/panel";
import { type Pace, Player } from "../classroom/player";
import { readScript, recordingHost, type Script, type Setting } from "../classroom/recording";
import { KeyStrip } from "../classroom/show-keys";
import { UsageError } from "../editor/errors";
import type { Host } from "../editor/host";
import { parseKeys } from "../editor/keys";
import type { Stroke } from "../editor/strokes";
import { batchHost } from "../hosts/batch/batch-host";
import { MemoryDisplay } from "../hosts/memory/memory-display";
import { parseBaud } from "../hosts/serial-line";
import { print, printError } from "../hosts/system/output";
import type { System } from "../hosts/system/system";
import type { Options } from "./options";

export interface Stage {
  readonly host: Host;
  readonly onStroke?: (stroke: Stroke) => void;
  /** Gives the terminal back, and prints the last screen if that was asked for. */
  close(): void;
}

/** The keys of --play, and then those of --play-file. */
export function scriptOf(system: System, options: Options): Script {
  const keys = parseKeys(options.play ?? "");
  const file = options["play-file"] === undefined ? undefined : readScript(system, options["play-file"]);
  return { ...file, keys: keys.concat(file?.keys ?? []) };
}

function paceOf({ speed, step, batch }: Options): Pace | undefined {
  if (speed !== undefined && !(Number(speed) > 0)) {
    throw new UsageError("--speed needs a number of keys a second, above 0");
  }
  return batch ? undefined : step ? "step" : speed === undefined ? undefined : Number(speed);
}

/** Without a `setting` nothing is recorded here: a course keeps its own recording. */
export async function setStage(system: System, options: Options, script: Script, setting?: Setting): Promise<Stage> {
  const line = {
    baud: options.baud === undefined ? undefined : parseBaud(options.baud),
    hasFlowControl: options["flow-control"],
    keepsControlKeys: options["control-keys"],
  };
  const terminal = options.batch
    ? undefined
    : await (await import("../hosts/terminal/terminal-host")).terminalHost(system, line);
  const strip = options["show-keys"] ? new KeyStrip() : undefined;
  const pace = paceOf(options);
  const cast =
    options.asciicast === undefined
      ? undefined
      : new (await import("./asciicast")).Cast(
          system,
          options.asciicast,
          script.keys,
          Number(options.speed) || undefined,
          line.baud,
        );
  const memory = cast ?? new MemoryDisplay();
  let host: Host = terminal ?? cast?.host ?? batchHost(system, memory);
  if (script.keys.length > 0 && !cast) host = new Player(script.keys, pace).attach(host);
  if (options.record !== undefined && setting) host = recordingHost(host, options.record, setting, printError);
  return {
    host: strip ? withPanel(host, strip) : host,
    onStroke: strip && ((stroke) => strip.note(stroke)),
    close() {
      terminal?.display.leave();
      cast?.finish();
      if (options["print-screen"]) print((terminal?.display.grid ?? memory.grid).lines().join("\n"));
    },
  };
}
