/** Everything outside the editor, as the engine and the personalities see it. Hosts implement it. */
import type { Grid, Size } from "../screen/grid";
import type { Encoding } from "../text/encodings";
import type { Key } from "./keys";

/** What a path leads to, through any symbolic links. */
export interface FileInfo {
  readonly kind: "file" | "folder" | "pipe" | "device";
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  /** Changes whenever the content may have. */
  readonly stamp: string;
  /** The permission bits. */
  readonly mode: number;
  readonly isOwn: boolean;
  readonly isWritable: boolean;
}

export interface WriteOptions {
  /** First copy the old file, if there is one, to this path. If that fails, nothing is written. */
  readonly backup?: string;
  /** Keep the old content, before or after the new. */
  readonly join?: "append" | "prepend";
  /** A new file is for the user's eyes only. */
  readonly isPrivate?: boolean;
  /** Fail with EEXIST if the path is taken, even by a dangling link. */
  readonly mustBeNew?: boolean;
  /** Put a new file in the place of the old where that can be done, and do not write into it. */
  readonly byRename?: boolean;
  /** Fail with ECHANGED, and write nothing, if the file has another stamp when its turn comes. */
  readonly expectedStamp?: string;
  /** Given with the whole text of a document. Called the moment that the file is safe, and its journal is void. */
  readonly endJournal?: () => void;
}

/** A private file that is only added to. */
export interface Log {
  append(bytes: Uint8Array): void;
  close(): void;
}

/** A method that fails throws a FileError. */
export interface FileSystem {
  /** Undefined if nothing can be found there. */
  info(path: string): FileInfo | undefined;
  /** A regular file's bytes, after `spare` bytes of room. Anything else, or a file past the size limit, is refused. */
  read(path: string, spare?: number): Uint8Array;
  /** Up to `size` bytes from the start of a regular file. */
  readStart?(path: string, size: number): Uint8Array;
  /** Writes all or nothing, into the same file if there is one. `content` may be called more than once. */
  write(path: string, content: () => Iterable<Uint8Array>, options?: WriteOptions): void;
  /** Makes a new log. The path must be free. */
  createLog(path: string): Log;
  /** The names in a folder, unsorted, without "." and "..". */
  list(folder: string): string[];
  rename(from: string, to: string): void;
  /** Removes a file, or an empty folder. */
  remove(path: string): void;
  /** Makes a private folder and any missing ones above it. */
  makeFolder(path: string): void;
  /** Makes an empty private file whose name ends in `suffix`. The caller removes it. */
  makeTemporary(suffix?: string): string;
  /** The absolute path with no symbolic links in it. The file need not exist. */
  realPath(path: string): string;
  currentFolder(): string;
  changeFolder(path: string): void;
  /** Whether a real path is for the user's eyes only and not meant to last, like the file of a password tool. */
  isPrivateTemporary?(path: string): boolean;
  /** A hash of a file's first `size` bytes, made in the background. */
  digest?(path: string, size: number): Promise<string>;
}

export interface ShellResult {
  /** 128 and more for a command that a signal ended. */
  readonly status: number;
  readonly output: Uint8Array;
  readonly errors: Uint8Array;
}

export interface CommandOptions {
  /**
   * What becomes of its output and its errors: "apart" unless given. "together" puts the errors into the output, in
   * their order. With "nothing" the command ends with its shell, whatever that leaves in the background.
   */
  readonly collects?: "apart" | "together" | "nothing";
}

/** Work that goes on outside the editor. */
export interface Stoppable<Result> {
  readonly result: Promise<Result>;
  stop(): void;
}

export type RunningCommand = Stoppable<ShellResult>;

/**
 * Keeps a command's output in sight, with a message under it, until a promise settles. Keys are delivered meanwhile.
 */
export interface Linger {
  readonly message: string;
  until(): Promise<unknown>;
}

/** Runs command lines. Where there is no shell, both methods throw a Refusal. */
export interface Shell {
  /** Runs a command between pipes, while the editor stays on the screen. Too much output fails it with a Refusal. */
  start(command: string, input?: Uint8Array, options?: CommandOptions): RunningCommand;
  /** Lends the terminal to a command, and returns its status. */
  interact(command: string, linger?: Linger): Promise<number>;
}

export interface Display {
  readonly size: Size;
  /** The speed of the line to it, where that is known. */
  readonly baud?: number;
  /** Keys in the notation as they must be pressed here, where some cannot be sent and have stand-ins. */
  asPressed?(keys: string): string;
  show(grid: Grid): void;
  bell(): void;
  /** Makes the next `show` paint every cell. */
  invalidate(): void;
  setMouse(isOn: boolean): void;
  /** Leaves Ctrl-S and Ctrl-Q to the terminal, to stop and start its output. */
  setFlowControl(isOn: boolean): void;
  /** Names the window, where there is one, until the editor leaves it. */
  setTitle?(title: string): void;
  /** Asks the person at the keyboard at once, past any script or macro. False where there is nobody. */
  consent(question: string): boolean;
  /** Stops the editor as a job of the shell, after printing a message. Resolves when it goes on. */
  suspend(message?: string): Promise<void>;
}

/** What a host tells the editor. */
export interface HostEvents {
  keys(keys: readonly Key[]): void;
  /** No more keys will come. */
  endOfKeys(): void;
  resized(): void;
  /** The process is about to end, with no time for questions. Returns what to tell the user. */
  dying(): string;
}

/** This process, and others on its machine. */
export interface Processes {
  readonly id: number;
  readonly user: string;
  readonly machine: string;
  /** Undefined unless that process is running; else when it started, in any form, or "" if that cannot be known. */
  startOf(id: number): string | undefined;
}

export interface Host {
  readonly files: FileSystem;
  readonly shell: Shell;
  readonly display: Display;
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** `config` and `state` are retroed's own folders, which may not exist yet. */
  readonly folders: {
    readonly home: string;
    readonly config: string;
    readonly state: string;
    readonly temporary?: string;
  };
  readonly process: Processes;
  /** Takes over the screen and the keyboard. */
  connect(events: HostEvents): void;
  /** Resolves once waiting keys have been delivered. */
  breathe(): Promise<void>;
  /** All that is piped in. Call it before the editor opens. */
  readStandardInput(): Promise<Uint8Array>;
  /** All that comes through what `files` calls a pipe, within the size limit. Absent where there are no pipes. */
  readPipe?(path: string): Stoppable<Uint8Array>;
  /** A code page, such as "cp437"; undefined if there is none by that name. */
  codePage(name: string): Encoding | undefined;
  /** The code pages that some bytes may be in, the likeliest first, with confidences from 0 to 100. */
  rankEncodings?(sample: Uint8Array): readonly { readonly name: string; readonly confidence: number }[];
}

/** A display that is another but for some of its members, which may be getters. */
export function alteredDisplay(display: Display, changes: Partial<Display>): Display {
  return new Proxy(display, {
    get(_, name: keyof Display) {
      const member = (name in changes ? changes : display)[name];
      return typeof member === "function" ? member.bind(display) : member;
    },
  });
}
