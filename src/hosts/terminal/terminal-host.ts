/** The host for a real terminal. */
import { isatty } from "node:tty";
import { UsageError } from "../../editor/errors";
import type { Host } from "../../editor/host";
import type { Size } from "../../screen/grid";
import { runAttached } from "../system/processes";
import type { System } from "../system/system";
import { XTERM } from "./capabilities";
import { guardExits } from "./exits";
import { identify } from "./identify";
import { findKeyboard } from "./keyboard";
import { stty } from "./stty";
import { sharingKeyboard } from "./sharing";
import { Terminal } from "./terminal";

export interface TerminalHost extends Host {
  readonly display: Terminal;
}

export interface TerminalOptions {
  readonly baud?: number;
  readonly hasFlowControl?: boolean;
  readonly keepsControlKeys?: boolean;
}

function assumedSize({ LINES = "", COLUMNS = "" }: Host["environment"], usual: Size = { rows: 24, columns: 80 }): Size {
  const count = (text: string): number => (/^\d{1,4}$/.test(text) ? Number(text) : 0);
  return { rows: count(LINES) || usual.rows, columns: count(COLUMNS) || usual.columns };
}

export async function terminalHost(system: System, options: TerminalOptions = {}): Promise<TerminalHost> {
  const { environment } = system;
  const keyboard = isatty(1) ? findKeyboard() : undefined;
  const lineState = (): string => stty(keyboard!, ["-a"]) ?? "";
  if (keyboard !== undefined && options.hasFlowControl && lineState() === "") {
    throw new UsageError("--flow-control needs the stty command, which does not work here");
  }
  const capabilities = keyboard === undefined ? XTERM : await identify({ ...options, environment, lineState });
  const size = assumedSize(environment, capabilities.size);
  const terminal = new Terminal(keyboard ?? 0, capabilities, { ...options, size });
  return {
    ...system,
    display: terminal,
    connect(events) {
      if (keyboard === undefined) {
        throw new UsageError("A terminal is needed. To edit without one, use --batch with --play.");
      }
      terminal.connect(events, guardExits(terminal, events));
    },
    shell: {
      start: (command, input, options) => sharingKeyboard(terminal, command, system.start(command, input, options)),
      interact: (command, linger) =>
        terminal.lend(() => runAttached(command, system.surroundings(), keyboard ?? "ignore"), linger),
    },
  };
}
