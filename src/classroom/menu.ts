/** retroed's own menu, the same in every personality. */
import { standardCommands } from "../commands/standard";
import { travel } from "../commands/undo";
import { confirm } from "../editor/dialogues";
import { Quit, Refusal, UsageError } from "../editor/errors";
import type { Host } from "../editor/host";
import { parseBinding } from "../editor/keymap";
import { parseKeys } from "../editor/keys";
import { successorOf, Unwinding } from "../editor/lifecycle";
import { expandHome } from "../editor/paths";
import type { Editor, MenuPlace } from "../editor/personality";
import { saveDocument } from "../editor/saving";
import type { Stroke } from "../editor/strokes";
import { allEntries, type Entry } from "../registry";
import { formatItems } from "./formats";
import { isPressable, keyRows } from "./key-tables";
import { askLine, type Choice, pick } from "./picker";
import { keysForTask, TASKS } from "./tasks";

export interface MenuItem extends Choice {
  /** May give a stroke, which then counts as typed. */
  choose(): Stroke | void;
}

function strokeOf(whole: string, notation = "<Unknown>"): Stroke {
  const keys = parseKeys(notation);
  return { ...parseBinding(whole), keys, key: keys[keys.length - 1] };
}

function asPressed({ display }: Host, keys: string): string {
  return display.asPressed?.(keys) ?? keys;
}

function boundCommands({ personality, keymap, host }: Editor, mode: string): MenuItem[] {
  return keyRows(personality, keymap, mode).flatMap(({ keys, command, description }) => {
    const pressable = keys.filter(isPressable);
    const item = {
      label: description,
      note: pressable.map((one) => asPressed(host, one)).join(" "),
      keywords: command,
      choose: () => strokeOf(command, pressable[0]),
    };
    return pressable.length > 0 ? [item] : [];
  });
}

/** The personality's own commands that no key runs. */
function keylessCommands({ personality, keymap }: Editor): MenuItem[] {
  const bound = new Set(
    keymap.modes.flatMap((mode) => [...keymap.bindings(mode).values()].map(({ command }) => command)),
  );
  return Object.entries(personality.commands)
    .filter(([name, command]) => command.run && !bound.has(name) && command !== standardCommands[name])
    .map(([name, { description }]) => ({ label: description, keywords: name, choose: () => strokeOf(name) }));
}

/** An item whose action waits until any dialogues have been left. */
function ownItem(label: string, action: () => Promise<Editor | void> | void, keywords?: string): MenuItem {
  const choose = (): never => {
    throw new Unwinding(action);
  };
  return { label, note: "retroed", keywords, choose };
}

function travelOrRefuse(editor: Editor, way: "undo" | "redo"): void {
  if (!travel(editor.view, way)) throw new Refusal(`Nothing to ${way}`);
}

async function save(editor: Editor): Promise<boolean> {
  const name = editor.document.path === undefined ? await askLine(editor, "Save as") : undefined;
  const path = name === undefined ? editor.document.path : expandHome(name, editor.host.folders.home);
  if (path === undefined) return false;
  await saveDocument(editor, { path, backup: editor.personality.backupPath?.(editor, path) });
  return true;
}

async function leave(editor: Editor): Promise<void> {
  const unsaved = editor.session.documents.filter((document) => document.isModified).length;
  const question =
    unsaved === 1
      ? "A text has unsaved changes. Leave anyway?"
      : `${unsaved} texts have unsaved changes. Leave anyway?`;
  if (unsaved === 0 || (await confirm(editor, question))) throw new Quit();
}

/** The editor that takes over the texts. Give it to an Unwinding. */
export async function switchTo(editor: Editor, entry: Entry): Promise<Editor> {
  try {
    return await successorOf(editor, (await entry.load()).default);
  } catch (error) {
    throw error instanceof UsageError || error instanceof Quit ? new Refusal(error.message.split("\n")[0]) : error;
  }
}

function otherEditors({ personality }: Editor): Entry[] {
  return allEntries().filter(({ name }) => name !== personality.name);
}

function ownItems(editor: Editor, { isInDialogue }: MenuPlace): MenuItem[] {
  const canChange = !editor.document.isReadOnly;
  // With --authentic the text may be only the part of its file that is paged in, which only its editor can save.
  const isWhole = !editor.invocation.isAuthentic;
  const canSave = canChange && isWhole && !editor.document.protectsFile;
  const chooseEditor = async (): Promise<Editor | void> => {
    const chosen = await pick(editor, {
      title: "Switch to",
      items: otherEditors(editor).map((entry) => ({ label: entry.name, note: entry.title, entry })),
    });
    return chosen && switchTo(editor, chosen.entry);
  };
  return [
    isInDialogue && ownItem("Close this dialogue", () => undefined, "cancel back"),
    canChange && ownItem("Undo", () => travelOrRefuse(editor, "undo")),
    canChange && ownItem("Redo", () => travelOrRefuse(editor, "redo")),
    isWhole && ownItem("Switch personality, keeping this text", chooseEditor, "editor"),
    canSave && ownItem("Save", async () => void (await save(editor)), "write"),
    canSave && ownItem("Save and leave", async () => ((await save(editor)) ? leave(editor) : undefined)),
    ownItem("Leave without saving", () => leave(editor), "exit quit"),
  ].filter((item) => item !== false);
}

/** One item for each editor, so that typing its name finds it. */
function switchItems(editor: Editor): MenuItem[] {
  if (editor.invocation.isAuthentic) return [];
  return otherEditors(editor).map((entry) =>
    ownItem(`Switch to ${entry.name}: ${entry.title}`, () => switchTo(editor, entry)),
  );
}

/** These come last, since recordings count their way down the list. */
function textItems(editor: Editor, { isInDialogue }: MenuPlace): MenuItem[] {
  const tab = {
    label: "Type a tab character",
    note: "retroed",
    keywords: "insert",
    choose: () => strokeOf("insert \t"),
  };
  const formats = editor.invocation.isAuthentic ? [] : formatItems(editor);
  return [
    ...(isInDialogue || editor.document.isReadOnly ? [] : [tab]),
    ...formats.map(({ act, ...choice }) => ({ ...ownItem(choice.label, act), ...choice })),
  ];
}

/** `first` are the items of whatever runs the editor, such as a lesson. */
export async function openMenu(
  editor: Editor,
  place: MenuPlace,
  first: readonly MenuItem[] = [],
): Promise<Stroke | undefined> {
  const { personality, keymap } = editor;
  const heading = ["finish", "quit"].flatMap((task) => {
    const keys = keysForTask(personality, keymap, task);
    return keys === undefined ? [] : [`${`${TASKS[task]}, from the text:`.padEnd(38)}${asPressed(editor.host, keys)}`];
  });
  const items = [
    ...first,
    ...ownItems(editor, place),
    ...(place.mode === undefined ? [] : boundCommands(editor, place.mode)),
    ...(place.isInDialogue ? [] : keylessCommands(editor)),
    ...switchItems(editor),
    ...textItems(editor, place),
  ];
  return (await pick(editor, { title: `retroed: ${personality.name}`, heading, items }))?.choose() ?? undefined;
}
