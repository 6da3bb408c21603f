/** Finds and reads a terminal's entry in the terminfo database, with blessed. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ts-node finds ambient modules no other way
/// <reference path="./blessed-tput.d.ts" />
import Tput from "blessed/lib/tput";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { UsageError } from "../../../editor/errors";
import type { Host } from "../../../editor/host";
import { naming } from "../../system/system-errors";

const SYSTEM_FOLDERS = [
  "/etc/terminfo",
  "/lib/terminfo",
  "/usr/share/terminfo",
  "/usr/lib/terminfo",
  "/usr/share/lib/terminfo",
  "/usr/local/share/terminfo",
];
const MAGIC = 0o432;
const WIDE_NUMBERS_MAGIC = 0o1036;
const HEADER_SIZE = 12;
const LARGEST_NUMBER = 0x7fff;
const PIECE = /%'.'|%[\d.]*X|%.|[\\^]/gs;
/** Between two marks that no byte can be. */
const CAPITALS = /\u0100(.*?)\u0100/g;

/** Capabilities go by their long names, as in terminfo(5). Each character of a string is one byte. */
export class Entry {
  private readonly tput = new Tput({ extended: false, padding: true });
  private readonly parsed: ReturnType<Tput["parseTerminfo"]>;

  constructor(data: Buffer, path: string) {
    // blessed asks for ASCII, which would drop the eighth bit of a PC's line drawing and of a VT220's controls.
    const toString = (_: string, from: number, to: number): string => data.subarray(from, to).toString("latin1");
    this.parsed = this.tput.parseTerminfo(Object.assign(Buffer.from(data), { toString }), path);
  }

  get stringNames(): string[] {
    return Object.keys(this.parsed.strings);
  }

  has(name: string): boolean {
    return this.parsed.bools[name] ?? this.string(name) !== "";
  }

  /** Undefined for one that is absent or cancelled. */
  number(name: string): number | undefined {
    const number = this.parsed.numbers[name] ?? -1;
    return number >= 0 && number <= LARGEST_NUMBER ? number : undefined;
  }

  /** With its delays, such as `$<5>`, still in it. */
  string(name: string): string {
    return this.parsed.strings[name] ?? "";
  }

  /** A string that takes parameters. */
  method(name: string): (...parameters: number[]) => string {
    const compiled = this.tput._compile(this.parsed, name, this.string(name).replace(PIECE, mended));
    return (...parameters) => compiled(parameters).replace(CAPITALS, (_, digits: string) => digits.toUpperCase());
  }
}

/** A piece of a string, spelled so that blessed does with it what ncurses does. */
function mended(piece: string): string {
  // It reads the escapes of a source file, which a compiled entry does not have.
  if (piece.length === 1) return `\\${piece}`;
  if (piece.startsWith("%'")) return `%{${piece.charCodeAt(2)}}`;
  // It leaves a condition on the stack, divides without rounding, and fails at hexadecimal in capitals.
  if (piece === "%t") return "%PZ%t";
  if (piece === "%/") return "%/%{0}%|";
  return piece.endsWith("X") ? `\u0100${piece.toLowerCase()}\u0100` : piece;
}

/** The entry with 16-bit numbers, since blessed misreads the 32-bit ones of current files. Undefined if it is none. */
function narrowed(data: Buffer): Buffer | undefined {
  if (data.length < HEADER_SIZE) return undefined;
  const [magic, names, flags, count, strings, table] = [0, 2, 4, 6, 8, 10].map((at) => data.readUInt16LE(at));
  const start = (HEADER_SIZE + names + flags + 1) & ~1;
  const end = start + count * (magic === MAGIC ? 2 : 4);
  if (end + strings * 2 + table > data.length) return undefined;
  if (magic !== WIDE_NUMBERS_MAGIC) return magic === MAGIC ? data : undefined;
  const numbers = Buffer.alloc(count * 2);
  for (let index = 0; index < count; index++) {
    numbers.writeInt16LE(Math.max(-1, Math.min(LARGEST_NUMBER, data.readInt32LE(start + index * 4))), index * 2);
  }
  return Buffer.concat([data.subarray(0, start), numbers, data.subarray(end)]);
}

function readEntry(path: string): Entry {
  const damaged = new UsageError(`The terminfo entry ${path} is damaged`);
  const data = narrowed(naming(path, () => readFileSync(path)));
  if (!data) throw damaged;
  try {
    return new Entry(data, path);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_ASSERTION" ? damaged : error;
  }
}

/** Looks where ncurses does, in its order. macOS names the folder by the first letter's code. */
export function findEntry(
  name: string,
  { TERMINFO, TERMINFO_DIRS = "", HOME }: Host["environment"],
): Entry | undefined {
  if (!/^\w[\w.+-]*$/.test(name)) return undefined;
  const folders = [TERMINFO, HOME && join(HOME, ".terminfo"), ...TERMINFO_DIRS.split(delimiter), ...SYSTEM_FOLDERS];
  const parts = [name[0], name.charCodeAt(0).toString(16)];
  const paths = folders.flatMap((folder) => (folder ? parts.map((part) => join(folder, part, name)) : []));
  const path = paths.find(existsSync);
  return path === undefined ? undefined : readEntry(path);
}
