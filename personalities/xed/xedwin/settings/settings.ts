/** The options, the margin presets, and the file that keeps them. */
import { Refusal } from "../../../../src/editor/errors";
import { joinPath } from "../../../../src/editor/paths";
import type { Commands } from "../../../../src/editor/personality";
import { checkedMargins } from "../../editing/margins";
import type { Margins } from "../../settings/settings";
import { scheduleAutoSave } from "../files/files";
import { askNumber, askRequired, askText, type Bounds } from "../prompts/dialogues";
import { type Choice, type List, workOnList } from "../prompts/lists";
import { FACTORY_SETTINGS, type WinSettings, type WinState, type XedWin } from "../state";
import { badStore, isObject, ownFolder, readStore, writeStore } from "./stores";

type Name = keyof WinSettings;

const OPTION_LABELS: Readonly<Partial<Record<Name, string>>> = {
  showsCursorLine: "Show cursor line",
  scrollsLinearly: "Linear horizontal scroll",
  highlightsSyntax: "Highlight syntax",
  reopenListSize: "Reopen list size",
  tabSize: "Spaces per tab",
  showsMenuBar: "Menu bar",
  showsRuler: "Ruler",
  showsCommandLine: "Command line",
  showsStatus: "Status line",
  usesMouse: "Use the mouse",
  ringsBell: "Bell at the bell column",
  stopsAtSeparators: "Word moves stop at separators",
  highlightsMatches: "Highlight search results",
  appendsEndMark: "Append EOF character to files",
  autoSaveMinutes: "Auto save, minutes (0 is off)",
  defaultFolder: "Default directory",
  macroFolder: "Macro directory",
  skipsWordsWithDigits: "Ignore words with numbers",
  skipsCapitalWords: "Ignore uppercase words",
  dictionary: "Dictionary (none: the system's)",
};

/** The least and the most for each setting that is a number. */
const BOUNDS: Readonly<Partial<Record<Name, Bounds>>> = {
  reopenListSize: [1, 99],
  tabSize: [1, 20],
  autoSaveMinutes: [0, 1440],
  bellColumn: [0, 9999],
};

const LABEL_WIDTH = 34;

function settingsPath({ host }: XedWin): string {
  return joinPath(ownFolder(host), "settings.json");
}

function isMargins(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { left, right, indent } = value;
  if (typeof left !== "number" || typeof right !== "number" || typeof indent !== "number") return false;
  return checkedMargins({ left, right, indent }) !== undefined;
}

function isValid(name: Name, value: unknown): boolean {
  const bounds = BOUNDS[name];
  if (name === "margins") return isMargins(value);
  if (name === "marginPresets") return Array.isArray(value) && value.length > 0 && value.every(isMargins);
  if (bounds) return typeof value === "number" && Number.isInteger(value) && value >= bounds[0] && value <= bounds[1];
  return typeof value === typeof FACTORY_SETTINGS[name];
}

export function useSettings(editor: XedWin, settings: WinSettings): void {
  editor.state.settings = { ...settings };
  editor.host.display.setMouse(settings.usesMouse);
  scheduleAutoSave(editor);
}

/** The factory's settings where the user has saved none. */
export function savedSettings(editor: XedWin): WinSettings {
  const path = settingsPath(editor);
  const store = editor.host.files.info(path) ? readStore(editor.host, path) : {};
  const given = (Object.keys(FACTORY_SETTINGS) as Name[]).filter((name) => Object.hasOwn(store, name));
  const bad = given.find((name) => !isValid(name, store[name]));
  if (bad) throw badStore(path, `bad ${bad}`);
  return { ...FACTORY_SETTINGS, ...Object.fromEntries(given.map((name) => [name, store[name]])) };
}

function saveSettings(editor: XedWin): void {
  writeStore(editor.host, settingsPath(editor), editor.state.settings);
  editor.state.information = "saved";
}

async function changeOption(editor: XedWin, name: Name): Promise<void> {
  const { settings } = editor.state;
  const old = settings[name];
  const label = OPTION_LABELS[name]!;
  let value: boolean | number | string = !old;
  if (typeof old === "number") value = await askNumber(editor, label, old, BOUNDS[name]!);
  if (typeof old === "string") value = await askText(editor, label, "Path:", old);
  useSettings(editor, { ...settings, [name]: value });
}

function showOptions(editor: XedWin): Promise<void> {
  const names = Object.keys(OPTION_LABELS) as Name[];
  const describe = (name: Name): string => {
    const value = editor.state.settings[name];
    const shown = typeof value === "boolean" ? `[${value ? "x" : " "}]` : String(value);
    return OPTION_LABELS[name]!.padEnd(LABEL_WIDTH) + shown;
  };
  const list = (): List => ({ title: "Options (Enter changes one)", items: names.map(describe) });
  return workOnList(editor, list, ({ index }) => changeOption(editor, names[index]));
}

async function askMargins(editor: XedWin, old: Margins): Promise<Margins> {
  const answer = await askRequired(editor, "Margins", "Left,right,indent:", `${old.left},${old.right},${old.indent}`);
  const [left, right, indent = 0] = answer.split(",").map(Number);
  const margins = checkedMargins({ left, right, indent });
  if (!margins) throw new Refusal("bad margins");
  return margins;
}

async function usePreset(editor: XedWin, { index, button }: Choice): Promise<"close" | undefined> {
  const { settings } = editor.state;
  const preset = settings.marginPresets[index];
  if (button === undefined) {
    settings.margins = preset;
    return "close";
  }
  const margins = button === "e" ? await askMargins(editor, preset) : settings.margins;
  settings.marginPresets = settings.marginPresets.with(index, margins);
  return undefined;
}

function showPresets(editor: XedWin): Promise<void> {
  const describe = ({ left, right, indent }: Margins): string => `Left ${left}, right ${right}, indent ${indent}`;
  const buttons = { e: "Edit", i: "Insert current margins" };
  const title = "Margins (Enter applies them)";
  const list = (): List => ({ title, items: editor.state.settings.marginPresets.map(describe), buttons });
  return workOnList(editor, list, (choice) => usePreset(editor, choice));
}

export const settingsCommands: Commands<WinState> = {
  options: { description: "Change the options", run: showOptions },
  "margin-presets": { description: "Apply or change one of the four margin presets", run: showPresets },
  "save-settings": { description: "Keep the settings for later runs", run: saveSettings },
  "restore-settings": {
    description: "Go back to the settings that were kept",
    run: (editor) => useSettings(editor, savedSettings(editor)),
  },
  "factory-settings": {
    description: "Go back to the factory's settings",
    run: (editor) => useSettings(editor, FACTORY_SETTINGS),
  },
};
