/** A goal taken apart, so that each part can be tested and put into words. */
import type { Host } from "../../editor/host";
import type { Editor } from "../../editor/personality";
import { Grid } from "../../screen/grid";
import { fromBytes, toBytes } from "../../text/utf8";
import { scriptLabel } from "../key-labels";
import { isPressable } from "../key-tables";
import type { Goal } from "./course";

/** Of a text that a runaway loop has grown, only so much is compared for the student. */
const LONGEST_SHOWN = 1 << 16;

/** What a student has done in a lesson so far. */
export interface Deeds {
  readonly editor: Editor;
  /** The scratch host, whatever the editor has since been confined to. */
  readonly host: Host;
  readonly used: ReadonlySet<string>;
  readonly hasQuit: boolean;
}

export interface Part {
  readonly kind: keyof Goal;
  isMet(deeds: Deeds): boolean;
  /** What it asks of the student. */
  wording(deeds: Deeds): string;
  /** For a text or a file: how it should be, and how it is. */
  texts?(deeds: Deeds): { wanted: string; actual: string };
}

function screenOf({ session, size }: Editor): string {
  const grid = new Grid(size.rows, size.columns);
  for (const paint of session.painters) paint(grid);
  return grid.lines().join("\n");
}

/** A typed command goes by its name, and any other by its key and description. */
function commandWording({ personality, keymap }: Editor, name: string): string {
  if (!Object.hasOwn(personality.commands, name)) return name;
  const bindings = keymap.modes.flatMap((mode) => [...keymap.bindings(mode)]);
  const [keys] = bindings.find(([keys, { command }]) => command === name && isPressable(keys)) ?? [];
  return `${keys === undefined ? name : scriptLabel(keys)} (${personality.commands[name].description})`;
}

function textPart(wanted: string): Part {
  const size = toBytes(wanted).length;
  return {
    kind: "text",
    isMet: ({ editor: { text } }) => text.length === size && text.string() === wanted,
    wording: () => "make the text like the target",
    texts: ({ editor: { text } }) => ({ wanted, actual: text.string(0, Math.min(text.length, size + LONGEST_SHOWN)) }),
  };
}

function filePart([path, wanted]: [string, string]): Part {
  const content = ({ host: { files } }: Deeds): string | undefined =>
    files.info(path)?.kind === "file"
      ? fromBytes(files.read(path).subarray(0, 4 * wanted.length + LONGEST_SHOWN))
      : undefined;
  return {
    kind: "files",
    isMet: (deeds) => content(deeds) === wanted,
    wording: () => `save ${path} like the target`,
    texts: (deeds) => ({ wanted, actual: content(deeds) ?? "" }),
  };
}

function usedPart(names: readonly string[]): Part {
  return {
    kind: "used",
    isMet: ({ used }) => names.some((name) => used.has(name)),
    wording: ({ editor }) => `use ${names.map((name) => commandWording(editor, name)).join(" or ")}`,
  };
}

export function partsOf({ text, files = {}, cursor, shows, used = [], quit }: Goal): Part[] {
  const parts: (Part | false | undefined)[] = [
    text !== undefined && textPart(text),
    ...Object.entries(files).map(filePart),
    cursor && {
      kind: "cursor",
      isMet: ({ editor: { view } }) => view.line === cursor[0] && view.column + 1 === cursor[1],
      wording: ({ editor: { view } }) =>
        `have the cursor at line ${cursor[0]}, column ${cursor[1]} (it is at ${view.line}, ${view.column + 1})`,
    },
    shows && {
      kind: "shows",
      isMet: ({ editor }) => shows.test(screenOf(editor)),
      wording: () => `have the screen show what matches ${shows.source}`,
    },
    ...used.map(usedPart),
    quit !== undefined && {
      kind: "quit",
      isMet: ({ hasQuit }) => hasQuit === quit,
      wording: () => (quit ? "leave the editor" : "stay in the editor"),
    },
  ];
  return parts.filter((part) => !!part);
}
