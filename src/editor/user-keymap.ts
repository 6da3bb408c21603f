/** Reads the user's own keymap file, and names each mistake in it by its line. */
import { jsonOf } from "../text/json";
import { UsageError } from "./errors";
import type { Host } from "./host";
import { readSettingsFile } from "./init-files";
import { entryFault, KEYMAP_VERSION, type KeymapData, type Vocabulary } from "./keymap";
import { joinPath } from "./paths";

const JSON_TOKEN = /"(?:[^"\\\n]|\\.)*"|[\w.+-]+|\S/g;

/** A JSON value with the line of each member. A keymap has no use for arrays. */
type Value = string | number | boolean | null | Member[];

interface Member {
  readonly name: string;
  readonly value: Value;
  readonly line: number;
}

const DEEPEST = 2;

/** JSON.parse does not always say where a mistake is, and never where a member is. */
class Reader {
  private readonly tokens: { text: string; line: number }[];
  private index = 0;

  constructor(
    private readonly path: string,
    lines: readonly string[],
  ) {
    this.tokens = lines.flatMap((line, index) =>
      (line.match(JSON_TOKEN) ?? []).map((text) => ({ text, line: index + 1 })),
    );
  }

  readAll(): Member[] {
    if (this.tokens.length === 0) return [];
    const members = this.object(1);
    if (this.index < this.tokens.length) throw this.expected("the end of the file");
    return members;
  }

  private get next(): string | undefined {
    return this.tokens[this.index]?.text;
  }

  private expected(what: string): UsageError {
    const { line } = this.tokens[Math.min(this.index, this.tokens.length - 1)];
    return new UsageError(`${this.path}:${line}: expected ${what}, found ${this.next ?? "the end of the file"}`);
  }

  private skip(text: string, what = `"${text}"`): void {
    if (this.next !== text) throw this.expected(what);
    this.index++;
  }

  private object(depth: number): Member[] {
    const members: Member[] = [];
    this.skip("{");
    while (this.next !== "}") {
      if (members.length > 0) this.skip(",", '"," or "}"');
      if (!this.next?.startsWith('"')) throw this.expected("a name in quotes");
      const { line } = this.tokens[this.index];
      const name = String(this.scalar());
      this.skip(":");
      members.push({
        name,
        line,
        value: this.next === "{" && depth < DEEPEST ? this.object(depth + 1) : this.scalar(),
      });
    }
    this.index++;
    return members;
  }

  private scalar(): Value {
    const value = jsonOf(this.next ?? "");
    if (value === undefined) throw this.expected("a name in quotes, or null");
    this.index++;
    return value as Value;
  }
}

function faultsOf({ name, value, line }: Member, vocabulary: Vocabulary): [number, string | undefined][] {
  if (name === "version") {
    return [[line, value === KEYMAP_VERSION ? undefined : `only version ${KEYMAP_VERSION} is known`]];
  }
  if (!vocabulary.modes.includes(name)) {
    return [[line, `unknown mode "${name}"; the modes are ${vocabulary.modes.join(", ")}`]];
  }
  if (!Array.isArray(value)) return [[line, `mode "${name}" needs a table of keys in braces`]];
  return value.map((entry) => [entry.line, entryFault(entry.name, entry.value, vocabulary)]);
}

/** Throws a UsageError that lists every mistake. */
export function parseKeymapFile(path: string, lines: readonly string[], vocabulary: Vocabulary): KeymapData {
  // "edit" stands for the mode that the text is edited in, whatever the editor calls that.
  const editing = vocabulary.modes.includes("edit") ? "edit" : vocabulary.modes[0];
  const members = new Reader(path, lines)
    .readAll()
    .map((member) => (member.name === "edit" ? { ...member, name: editing } : member));
  const faults = members.flatMap((member) => faultsOf(member, vocabulary)).filter(([, fault]) => fault !== undefined);
  if (faults.length > 0) throw new UsageError(faults.map(([line, fault]) => `${path}:${line}: ${fault}`).join("\n"));
  const data: Record<string, Record<string, string | null>> = {};
  for (const { name, value } of members) {
    if (!Array.isArray(value)) continue;
    data[name] = {
      ...data[name],
      ...Object.fromEntries(value.map((entry) => [entry.name, entry.value as string | null])),
    };
  }
  return data;
}

export function readUserKeymap(
  host: Pick<Host, "files" | "folders">,
  personality: string,
  vocabulary: Vocabulary,
): KeymapData {
  const path = joinPath(host.folders.config, "keymaps", `${personality}.json`);
  return host.files.info(path) ? parseKeymapFile(path, readSettingsFile(host, path), vocabulary) : {};
}
