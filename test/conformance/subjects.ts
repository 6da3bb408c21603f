/** The two ways to run a case. In both, keys go in as a terminal's bytes and the screen is read from an emulator. */
import type { Host } from "../../src/editor/host";
import { XTERM } from "../../src/hosts/terminal/capabilities";
import { KeyDecoder } from "../../src/hosts/terminal/key-decoder";
import { Painter } from "../../src/hosts/terminal/painter";
import { findEntry } from "../../src/registry";
import { Emulator } from "../support/emulator";
import { bytesOf } from "../support/key-bytes";
import { launch, type Sandbox } from "../support/launch";
import { eventually, Pty } from "../support/terminal";

export interface Subject {
  readonly emulator: Emulator;
  hasExited(): boolean;
  type(keys: string): Promise<unknown>;
  signal?(name: string): void;
  /** Makes an assertion, once the editor has had its time. */
  check(assertion: () => void): Promise<void>;
}

/** Quick, since it starts no process and knows when the editor has done. */
export async function inProcess(sandbox: Sandbox, name: string, args: string[]): Promise<Subject> {
  const [decoder, painter, emulator] = [new KeyDecoder(), new Painter(XTERM), new Emulator()];
  let hasRunCommand = false;
  const host = (real: Host): Host => ({
    ...real,
    shell: {
      ...real.shell,
      start(...command) {
        hasRunCommand = true;
        return real.shell.start(...command);
      },
    },
  });
  const running = await launch((await findEntry(name).load()).default, { sandbox, args, host, keepsJournal: true });
  await emulator.write("\x1b[?7l");
  return {
    emulator,
    hasExited: () => running.quit !== undefined,
    async type(keys) {
      running.editor.keys.type([...decoder.feed(Buffer.from(bytesOf(keys))), ...decoder.flush()]);
      const { quit, editor } = await running.idle();
      if (quit?.command) await editor.host.shell.interact(quit.command);
    },
    check(assertion) {
      const look = () => emulator.write(painter.paint(running.display.grid)).then(assertion);
      // An editor that waits for a command also waits for keys, and so seems to have done.
      return hasRunCommand ? eventually(look) : look();
    },
  };
}

export async function built(sandbox: Sandbox, name: string, args: string[]): Promise<Subject> {
  const pty = new Pty(sandbox, [`--as=${name}`, ...args]);
  await eventually(() => expect(pty.output).not.toBe(""));
  return {
    emulator: pty.emulator,
    hasExited: () => pty.status !== undefined,
    type: async (keys) => pty.keys(keys),
    signal: (signal) => pty.signal(`SIG${signal}`),
    check: eventually,
  };
}
