/** Personalities from outside the package: those in the user's config folder, and the file that --as names. */
import { FileError, UsageError } from "../editor/errors";
import { personalityFrom } from "../editor/guest-module";
import { joinPath } from "../editor/paths";
import type { Personality } from "../editor/personality";
import type { System } from "../hosts/system/system";
import { addGuest, type Entry, findEntry } from "../registry";

/** Node's `import`, which the bundle cannot reach by itself. */
export type ImportModule = (url: string) => Promise<unknown>;

const ENDINGS = [".js", ".mjs", ".cjs"];
const MODULE_OR_FOLDER = /^([\w-]+)(\.[mc]?js)?$/;

export class Guests {
  /** The file of each guest's module. */
  readonly files = new Map<Entry, string>();

  constructor(
    private readonly system: System,
    private readonly importModule?: ImportModule,
  ) {}

  get folder(): string {
    return joinPath(this.system.folders.config, "personalities");
  }

  /** Adds NAME.js or NAME/index.js from the config folder or its personalities/. None is run until it is chosen. */
  addInstalled(): void {
    for (const folder of [this.folder, this.system.folders.config]) {
      for (const entry of this.namesIn(folder)) {
        const [, name] = MODULE_OR_FOLDER.exec(entry) ?? [];
        const file = name === undefined || findEntry(name) ? undefined : this.moduleAt(joinPath(folder, entry));
        if (file !== undefined) {
          this.files.set(
            addGuest(name, () => this.loadInstalled(file, name)),
            file,
          );
        }
      }
    }
  }

  /** Loads a file, and adds it under its personality's name. */
  async addFile(path: string): Promise<Personality> {
    const file = this.isFile(path) ? path : this.moduleAt(path);
    if (file === undefined) throw new UsageError(`${path}: No such file`);
    const personality = await this.load(file);
    this.files.set(
      addGuest(personality.name, async () => personality, personality.about),
      file,
    );
    return personality;
  }

  private isFile(path: string): boolean {
    return this.system.files.info(path)?.kind === "file";
  }

  private moduleAt(path: string): string | undefined {
    const isWhole = ENDINGS.some((ending) => path.endsWith(ending));
    const paths = isWhole
      ? [path]
      : [path, joinPath(path, "index")].flatMap((stem) => ENDINGS.map((end) => stem + end));
    return paths.find((one) => this.isFile(one));
  }

  private namesIn(folder: string): string[] {
    const { files } = this.system;
    try {
      return files.info(folder)?.kind === "folder" ? files.list(folder).sort() : [];
    } catch (error) {
      // Under su the home may be someone else's, which must not keep the built-in editors from starting.
      if (error instanceof FileError && error.code === "EACCES") return [];
      throw error;
    }
  }

  /** Under sudo the home may be someone else's, whose code must not be run by a mere name. */
  private async loadInstalled(file: string, name: string): Promise<Personality> {
    if (!this.system.files.info(file)?.isOwn) {
      throw new UsageError(`${file} is not yours. To run it anyway, give its path to --as.`);
    }
    const personality = await this.load(file);
    if (personality.name.toLowerCase() === name.toLowerCase()) return personality;
    throw new UsageError(`${file} calls itself "${personality.name}", and must have that name`);
  }

  private async load(file: string): Promise<Personality> {
    const path = this.system.files.realPath(file);
    const { pathToFileURL } = process.getBuiltinModule("node:url");
    const { createRequire } = process.getBuiltinModule("node:module");
    // Only `require` takes a file with any ending.
    const importing = ENDINGS.some((ending) => path.endsWith(ending)) ? this.importModule : undefined;
    const load = (): unknown => (importing ? importing(pathToFileURL(path).href) : createRequire(path)(path));
    return personalityFrom(load, await import("../api"), file);
  }
}
