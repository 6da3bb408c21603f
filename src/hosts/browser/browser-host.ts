/** The host for one editor in a page. */
import { alteredDisplay, type Host } from "../../editor/host";
import { NO_BYTES } from "../../text/bytes";
import { MemoryDisplay } from "../memory/memory-display";
import { MemoryFiles } from "../memory/memory-files";
import { MEMORY_FOLDERS, NO_SHELL } from "../memory/scratch-host";
import { codePage } from "./code-pages";
import type { Roll } from "./roll";
import type { StoredEntries } from "./stored-entries";
import type { XtermScreen } from "./xterm-screen";

/** What all the editors of a page share. */
export interface Machine {
  readonly entries: StoredEntries;
  readonly roll: Roll;
}

export interface BrowserHost extends Host {
  /** Takes the screen and the keys away for good. Whatever was running then waits for ever, and is collected. */
  disconnect(): void;
}

/** The machine's files, seen from the home folder. */
export function homeFiles({ entries }: Machine): MemoryFiles {
  const files = new MemoryFiles(entries);
  files.makeFolder(MEMORY_FOLDERS.config);
  files.changeFolder(MEMORY_FOLDERS.home);
  return files;
}

/** By a message, since timers are slowed down when they follow each other or the tab is hidden. */
function afterWaitingEvents(action: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    action();
  };
  port2.postMessage(undefined);
}

/** For work that nobody sees or types into. */
export function screenlessHost(machine: Machine): Host {
  return {
    files: homeFiles(machine),
    shell: NO_SHELL,
    environment: { HOME: MEMORY_FOLDERS.home },
    folders: MEMORY_FOLDERS,
    process: machine.roll.newcomer(),
    codePage,
    display: new MemoryDisplay(),
    readStandardInput: async () => NO_BYTES,
    breathe: () => new Promise((resolve) => afterWaitingEvents(resolve)),
    connect: (events) => events.endOfKeys(),
  };
}

/** `onShow` is called after each screen that is drawn. */
export function browserHost(machine: Machine, screen: XtermScreen, onShow: () => void): BrowserHost {
  const host = screenlessHost(machine);
  const { process } = host;
  let isCutOff = false;
  machine.roll.join(process.id);
  return {
    ...host,
    display: alteredDisplay(screen, {
      show(grid) {
        if (isCutOff) return;
        screen.show(grid);
        onShow();
      },
    }),
    breathe: () => new Promise((resolve) => afterWaitingEvents(() => isCutOff || resolve())),
    connect(events) {
      if (!isCutOff) screen.listener = events;
    },
    disconnect() {
      isCutOff = true;
      screen.listener = undefined;
      screen.setMouse(false);
      machine.roll.leave(process.id);
    },
  };
}
