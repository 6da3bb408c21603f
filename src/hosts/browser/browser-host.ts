/** The host for one editor in a page. */
import { alteredDisplay, type Host } from "../../editor/host";
import { NO_BYTES } from "../../text/bytes";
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

/** `onShow` is called after each screen that is drawn. */
export function browserHost(machine: Machine, screen: XtermScreen, onShow: () => void): BrowserHost {
  const process = machine.roll.newcomer();
  let isCutOff = false;
  machine.roll.join(process.id);
  return {
    files: homeFiles(machine),
    shell: NO_SHELL,
    environment: { HOME: MEMORY_FOLDERS.home },
    folders: MEMORY_FOLDERS,
    process,
    codePage,
    display: alteredDisplay(screen, {
      show(grid) {
        if (isCutOff) return;
        screen.show(grid);
        onShow();
      },
    }),
    readStandardInput: async () => NO_BYTES,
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
