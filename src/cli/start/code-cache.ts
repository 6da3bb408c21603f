/**
 * V8's compiled code for the bundle, kept from one start to the next. V8 would run what a damaged file or another build
 * of Node gave it, so a file ends in a checksum that also covers the Node binary's identity and the bundle.
 */
import { accessSync, constants, lstatSync, mkdirSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { userFolder } from "../../hosts/system/folders";
import { attempt } from "../../hosts/system/system-errors";

const SUM_SIZE = 4;
const OTHERS_MAY_WRITE = 0o022;
const STICKY = 0o1000;
const IS_WINDOWS = process.platform === "win32";

/** Changes when the binary is replaced or written, even by one of the same version. */
function nodeIdentity(): string | undefined {
  const stats = attempt(() => statSync(process.execPath));
  return stats && [process.version, stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
}

/** Whether only this user and root can change it. A sticky folder such as /tmp is good enough for what is inside. */
function isClosed(path: string, mayBeSticky = false): boolean {
  const { uid, mode } = lstatSync(path);
  const isShut = (mode & OTHERS_MAY_WRITE) === 0 || (mayBeSticky && (mode & STICKY) !== 0);
  return IS_WINDOWS || (isShut && (uid === 0 || uid === process.geteuid!()));
}

function hasClosedParents(path: string): boolean {
  const parent = dirname(path);
  return parent === path || (isClosed(parent, true) && hasClosedParents(parent));
}

/** A folder's real path, if no other user can change it or the way to it. Under sudo, that rules out the user's. */
function closedFolder(path: string, mayMake: boolean): string | undefined {
  if (mayMake && !lstatSync(path, { throwIfNoEntry: false })) {
    if (dirname(path) === path || !closedFolder(dirname(path), true)) return undefined;
    mkdirSync(path, 0o700);
  }
  const real = realpathSync.native(path);
  return isClosed(real) && hasClosedParents(real) ? real : undefined;
}

export class CodeCache {
  private readonly seed: number | undefined;

  constructor(
    private readonly bundleFolder: string,
    private readonly name: string,
    bundle: Uint8Array,
    private readonly environment = process.env,
  ) {
    const identity = nodeIdentity();
    this.seed = identity === undefined ? undefined : crc32(bundle, crc32(identity));
  }

  /** The code that this very Node made of this very bundle, if it is there and whole. */
  find(read: (path: string) => Buffer): Buffer | undefined {
    return this.inFirstPlace(false, (path) => {
      if (!lstatSync(path, { throwIfNoEntry: false })?.isFile() || !isClosed(path)) return undefined;
      const bytes = read(path);
      const code = bytes.subarray(0, -SUM_SIZE);
      return code.length > 0 && this.sumOf(code).equals(bytes.subarray(-SUM_SIZE)) ? code : undefined;
    });
  }

  /** Keeps what has been compiled so far. A reader that meets half of it sees that by the checksum. */
  keep(script: Pick<Script, "createCachedData">): void {
    this.inFirstPlace(true, (path) => {
      accessSync(dirname(path), constants.W_OK);
      const code = script.createCachedData();
      rmSync(path, { force: true });
      writeFileSync(path, Buffer.concat([code, this.sumOf(code)]), { flag: "wx", mode: 0o644 });
      return true;
    });
  }

  private sumOf(code: Buffer): Buffer {
    const sum = Buffer.alloc(SUM_SIZE);
    sum.writeUInt32LE(crc32(code, this.seed));
    return sum;
  }

  /**
   * Tries beside the bundle, and then the user's own folder. The way to the bundle needs no check, as whoever controls
   * it can change the program itself. Node cannot read Windows' access lists, so there only the user's folder counts.
   */
  private inFirstPlace<Result>(mayMake: boolean, use: (path: string) => Result | undefined): Result | undefined {
    if (this.seed === undefined) return undefined;
    const useIn = (findFolder: () => string | undefined): Result | undefined =>
      attempt(() => {
        const folder = findFolder();
        return folder === undefined ? undefined : use(join(folder, `${this.name}.cache`));
      });
    return (
      useIn(() => (!IS_WINDOWS && isClosed(this.bundleFolder) ? this.bundleFolder : undefined)) ??
      useIn(() => this.ownFolder(mayMake))
    );
  }

  private ownFolder(mayMake: boolean): string | undefined {
    const folder = userFolder("cache", this.environment);
    // Node has lost the bytes of a home whose name is not UTF-8.
    return folder.includes("\ufffd") ? undefined : closedFolder(folder, mayMake);
  }
}
