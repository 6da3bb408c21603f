/** What a terminal can do, from its terminfo entry. Cursor motion and styles are taken to be ANSI everywhere. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ts-node finds ambient modules no other way
/// <reference path="./blessed-tput.d.ts" />
import Tput from "blessed/lib/tput";
import { existsSync, readFileSync } from "node:fs";
import { type Key, makeKey } from "../../editor/keys";
import { type Capabilities, XTERM } from "./capabilities";

const KEY_CAPABILITIES: Readonly<Record<string, string>> = {
  key_home: "Home",
  key_end: "End",
  key_ppage: "PgUp",
  key_npage: "PgDn",
  key_ic: "Ins",
  key_dc: "Del",
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`key_f${index + 1}`, `F${index + 1}`])),
};

const WIDE_NUMBERS_MAGIC = 0o1036;
const HEADER_SIZE = 12;

/** Current terminfo files hold 32-bit numbers, which blessed misreads. This gives the same entry with 16-bit ones. */
function narrowed(data: Buffer): Buffer {
  if (data.readUInt16LE(0) !== WIDE_NUMBERS_MAGIC) return data;
  const start = (HEADER_SIZE + data.readUInt16LE(2) + data.readUInt16LE(4) + 1) & ~1;
  const count = data.readUInt16LE(6);
  const numbers = Buffer.alloc(count * 2);
  for (let index = 0; index < count; index++) {
    numbers.writeInt16LE(Math.min(0x7fff, data.readInt32LE(start + index * 4)), index * 2);
  }
  return Buffer.concat([data.subarray(0, start), numbers, data.subarray(start + count * 4)]);
}

function readEntry(name: string): ReturnType<Tput["parseTerminfo"]> | undefined {
  const folders = [...Tput.ipaths.flat(), "/etc/terminfo"].filter((folder) => folder !== "");
  const paths = [name[0], name.charCodeAt(0).toString(16)].flatMap((part) =>
    folders.map((folder) => `${folder}/${part}/${name}`),
  );
  const path = paths.find(existsSync);
  try {
    return path === undefined ? undefined : new Tput().parseTerminfo(narrowed(readFileSync(path)), path);
  } catch {
    return undefined;
  }
}

/** A terminal with no usable entry is taken for an xterm. */
export function readCapabilities(name: string): Capabilities {
  const entry = /^[\w.+-]+$/.test(name) ? readEntry(name) : undefined;
  if (!entry?.strings.cursor_address) return XTERM;
  const string = (capability: string): string => (entry.strings[capability] ?? "").replace(/\$<[^>]*>/g, "");
  const sequences = Object.entries(KEY_CAPABILITIES).map(([capability, key]): [string, Key] => [
    string(capability),
    makeKey(key),
  ]);
  return {
    colours: Math.max(0, entry.numbers.max_colors ?? 0),
    canScroll: string("change_scroll_region") !== "",
    isModern: !/^(linux|vt\d|ansi|cons|sun|rxvt)/.test(name),
    firstShiftedKey: name.startsWith("linux") ? 1 : undefined,
    enter: string("enter_ca_mode") + string("keypad_xmit"),
    leave: string("keypad_local") + string("exit_ca_mode"),
    hasAlternateScreen: string("enter_ca_mode") !== "",
    sequences: new Map(sequences.filter(([sequence]) => sequence.length > 2)),
  };
}
