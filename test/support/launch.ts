/** Runs a personality in this process, in a folder of its own, with the screen in memory. */
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { openMenu } from "../../src/classroom/menu";
import type { Quit } from "../../src/editor/errors";
import type { Host, HostEvents } from "../../src/editor/host";
import { parseKeys } from "../../src/editor/keys";
import { createEditor, runEditor } from "../../src/editor/lifecycle";
import type { Editor, Personality } from "../../src/editor/personality";
import { Session } from "../../src/editor/session";
import { parseSwitches } from "../../src/editor/switches";
import { batchHost } from "../../src/hosts/batch/batch-host";
import { MemoryDisplay } from "../../src/hosts/memory/memory-display";
import { localSystem } from "../../src/hosts/system/system";
import { fromBytes, toBytes } from "../../src/text/utf8";

const cleanUps: (() => void)[] = [];
afterEach(() =>
  cleanUps
    .splice(0)
    .reverse()
    .forEach((cleanUp) => cleanUp()),
);

export function afterTest(cleanUp: () => void) {
  cleanUps.push(cleanUp);
}

/** A working folder and a home, removed after the test. In names `~/` is the home; in texts \udcXX is the byte XX. */
export class Sandbox {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "retroed-test-")));
  readonly work = join(this.root, "work");
  readonly home = join(this.root, "home");

  constructor(files: Record<string, string | Uint8Array> = {}) {
    [this.work, this.home].forEach((folder) => mkdirSync(folder));
    Object.entries(files).forEach(([name, content]) => this.write(name, content));
    afterTest(() => this.remove());
  }

  /** An editor whose terminal has just been closed may still be writing its journal. */
  private remove(triesLeft = 20) {
    try {
      rmSync(this.root, { recursive: true, force: true });
    } catch (error) {
      if (triesLeft === 0) throw error;
      this.remove(triesLeft - 1);
    }
  }

  get environment() {
    return { PATH: process.env.PATH, HOME: this.home, SHELL: "/bin/sh", LANG: "C.UTF-8", TMPDIR: this.root };
  }

  path(name: string) {
    return name.startsWith("~/") ? join(this.home, name.slice(2)) : join(this.work, name);
  }

  write(name: string, content: string | Uint8Array, mode = 0o644) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), typeof content === "string" ? toBytes(content) : content, { mode });
  }

  read(name: string) {
    return existsSync(this.path(name)) ? fromBytes(readFileSync(this.path(name))) : undefined;
  }
}

export interface LaunchOptions {
  args?: string[];
  files?: Record<string, string | Uint8Array>;
  /** To start again in the folders of an earlier run. */
  sandbox?: Sandbox;
  size?: { rows: number; columns: number };
  environment?: Record<string, string>;
  calledAs?: string;
  isAuthentic?: boolean;
  keepsJournal?: boolean;
  /** Replaces parts of the host. */
  host?: (host: Host) => Host;
}

export class Running<State> {
  /** How the editor ended, once it has. */
  quit: Quit | undefined;
  private wake = () => {};
  private readonly ended: Promise<unknown>;

  constructor(
    readonly editor: Editor<State>,
    readonly sandbox: Sandbox,
    readonly display: MemoryDisplay,
    readonly events: () => HostEvents,
  ) {
    const { keys } = editor;
    const arrival = keys.arrival.bind(keys);
    keys.arrival = (milliseconds) => {
      if (milliseconds === undefined) this.wake();
      return arrival(milliseconds);
    };
    this.ended = Promise.resolve().then(async () => (this.quit = await runEditor(editor as Editor)));
    afterTest(() => {
      if (!this.quit) editor.dispose();
      editor.session.journals.keepOnly([]);
    });
  }

  /** Resolves when the editor waits for a key, or has ended. */
  async idle() {
    await Promise.race([this.ended, new Promise<void>((resolve) => (this.wake = resolve))]);
    return this;
  }

  keys(script: string) {
    this.editor.keys.type(parseKeys(script));
    return this.idle();
  }

  resize(rows: number, columns: number) {
    this.display.size = { rows, columns };
    this.events().resized();
  }

  get state() {
    return this.editor.state;
  }

  get text() {
    return this.editor.text.string();
  }

  /** The text with "|" at the cursor. */
  get marked() {
    const { text, view } = this.editor;
    return `${text.string(0, view.cursor)}|${text.string(view.cursor)}`;
  }

  get rows() {
    return this.display.grid.lines();
  }

  get screen() {
    return this.rows.join("\n");
  }

  /** [row, column] on the screen. */
  get cursor() {
    const { cursor } = this.display.grid;
    return cursor && [cursor.row, cursor.column];
  }

  file(name: string) {
    return this.sandbox.read(name);
  }
}

export async function launch<State>(personality: Personality<State>, options: LaunchOptions = {}) {
  const sandbox = options.sandbox ?? new Sandbox(options.files);
  const display = new MemoryDisplay(options.size);
  let events: HostEvents;
  const system = localSystem(sandbox.work, { ...sandbox.environment, ...options.environment });
  const host = batchHost(system, display, (connected) => (events = connected));
  const session = new Session(options.host?.(host) ?? host, { keepsJournal: options.keepsJournal ?? false });
  const invocation = {
    ...parseSwitches(options.args ?? [], personality.switches ?? []),
    calledAs: options.calledAs ?? personality.name,
    isAuthentic: options.isAuthentic ?? false,
  };
  const editor = await createEditor(session, personality, invocation, { menu: openMenu });
  return new Running(editor, sandbox, display, () => events).idle();
}

/** Opens a file named t.txt that holds `text`. */
export function edit<State>(personality: Personality<State>, text: string, options: LaunchOptions = {}) {
  return launch(personality, {
    ...options,
    args: [...(options.args ?? []), "t.txt"],
    files: { "t.txt": text, ...options.files },
  });
}
