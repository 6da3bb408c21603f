import { hasHeader } from "../classroom/recording";
import { Refusal } from "../editor/errors";
import type { FileSystem } from "../editor/host";
import { parseJournal } from "../editor/journal/format";
import { journalFolder } from "../editor/journal/places";
import { baseName, isInside } from "../editor/paths";
import { homeFiles, type Machine } from "../hosts/browser/browser-host";
import { withSuffix } from "../hosts/browser/database";
import { MEMORY_FOLDERS } from "../hosts/memory/scratch-host";
import { equalBytes, NO_BYTES } from "../text/bytes";
import { toBytes } from "../text/utf8";
import { SAMPLE_NAME, SAMPLE_TEXT } from "./sample";

/** A text that can be opened. */
export interface ShelfItem {
  /** Without the home folder; empty for a text that has no name. */
  readonly name: string;
  /** Undefined if it has never been saved. */
  readonly size?: number;
  /** The journals that hold unsaved changes to it. */
  readonly journals: readonly string[];
}

const LONGEST_HEADER = 80;
const JOURNALS = journalFolder({ folders: MEMORY_FOLDERS });

/** A path as the user would give it. */
export function shortName(path: string): string {
  const home = `${MEMORY_FOLDERS.home}/`;
  return path.startsWith(home) ? path.slice(home.length) : path;
}

/** The user's files, as the page around the editors sees them. */
export class Shelf {
  readonly files: FileSystem;

  constructor(private readonly machine: Machine) {
    this.files = homeFiles(machine);
  }

  items(): ShelfItem[] {
    const paths = [...this.machine.entries].filter(([, { bytes }]) => bytes).map(([path]) => path);
    const journals = paths
      .filter((path) => isInside(path, JOURNALS))
      .flatMap((path) => {
        const contents = parseJournal(this.files.read(path));
        return contents?.changes.length ? [{ path, file: contents.header.file }] : [];
      });
    const texts = new Set([
      ...paths.filter((path) => !isInside(path, MEMORY_FOLDERS.state)),
      ...journals.map(({ file }) => file),
    ]);
    return [...texts].sort().map((text) => ({
      name: shortName(text),
      size: this.machine.entries.get(text)?.bytes?.length,
      journals: journals.filter(({ file }) => file === text).map(({ path }) => path),
    }));
  }

  /** Empty for a file that is not there. */
  read(name: string): Uint8Array {
    return this.files.info(name) ? this.files.read(name) : NO_BYTES;
  }

  isRecording(name: string): boolean {
    const start = this.machine.entries.get(this.files.realPath(name))?.bytes?.subarray(0, LONGEST_HEADER);
    return hasHeader([new TextDecoder().decode(start)]);
  }

  /** The name of the sample, which is written if it is missing. */
  sample(): string {
    if (!this.files.info(SAMPLE_NAME)) this.files.write(SAMPLE_NAME, () => [toBytes(SAMPLE_TEXT)]);
    return SAMPLE_NAME;
  }

  /** Stores bytes and returns their name. If another text has that name, a number is added: note-2.txt. */
  add(wanted: string, bytes: Uint8Array): string {
    for (let number = 1; ; number++) {
      const name = number === 1 ? wanted : withSuffix(wanted, `-${number}`);
      const info = this.files.info(name);
      if (!info) this.files.write(name, () => [bytes]);
      if (!info || (info.kind === "file" && equalBytes(this.files.read(name), bytes))) return name;
    }
  }

  /** The names of two copies of a text, for two editors side by side. */
  addCopies(name: string, bytes: Uint8Array): string[] {
    return ["-left", "-right"].map((side) => this.add(withSuffix(baseName(name) || "text.txt", side), bytes));
  }

  /** Like `add`, but keeps the file only if the browser has room for it. */
  async bringIn(wanted: string, bytes: Uint8Array): Promise<string> {
    const { entries } = this.machine;
    const known = new Set(entries.keys());
    const name = this.add(wanted, bytes);
    const path = this.files.realPath(name);
    if (known.has(path) || (await entries.flush())) return name;
    await entries.purge([path]);
    throw new Refusal(`${wanted} does not fit into the browser's storage. Delete something under Files.`);
  }

  remove({ name, size, journals }: ShelfItem): Promise<void> {
    return this.machine.entries.purge(size === undefined ? journals : [this.files.realPath(name), ...journals]);
  }
}
