/** Ved..Defs, in the text form that MakeVDefs reads: the modes, the tab stops and the macros. */
import { type Key, UsageError } from "../../../src/api";
import { formatMacro, parseMacro } from "../keys/key-names";

export type Mode = "wraps" | "overstrikes" | "indents" | "matchesCase";

export interface Defaults extends Record<Mode, boolean> {
  /** Screen columns from 0, in order. */
  tabs: number[];
  /** By name: "A" for CTRL-A, and "OA" for CTRL-O and A. */
  readonly macros: Map<string, readonly Key[]>;
}

export const SINGLE_KEY_MACROS = "ABDFGKNTUVW";
export const TAB_COLUMNS = 80;
const USUAL_TAB_WIDTH = 8;
const HEADER = "* Ved..Defs, text form 1";

const MODE_OF_SETTING = new Map<string, Mode>([
  ["WRAP", "wraps"],
  ["OVERSTRIKE", "overstrikes"],
  ["INDENT", "indents"],
  ["CASEMATCH", "matchesCase"],
]);

export function internalDefaults(): Defaults {
  const tabs = Array.from({ length: TAB_COLUMNS / USUAL_TAB_WIDTH - 1 }, (_, index) => (index + 1) * USUAL_TAB_WIDTH);
  return { wraps: true, overstrikes: false, indents: false, matchesCase: false, tabs, macros: new Map() };
}

export function isMacroName(name: string): boolean {
  return new RegExp(`^([${SINGLE_KEY_MACROS}]|O[A-Z])$`).test(name);
}

export function inOrder(tabs: Iterable<number>): number[] {
  return [...new Set(tabs)].sort((a, b) => a - b);
}

function parseSwitch(value: string): boolean {
  if (!/^(ON|OFF)$/i.test(value.trim())) throw new UsageError("Use ON or OFF");
  return /ON/i.test(value);
}

function parseTabs(value: string): number[] {
  if (value.trim() === "") return [];
  const stops = value.split(",").map((stop) => (/^\s*\d+\s*$/.test(stop) ? Number(stop) : 0));
  if (stops.some((stop) => stop < 1 || stop > TAB_COLUMNS)) throw new UsageError(`Use values from 1 to ${TAB_COLUMNS}`);
  return inOrder(stops.map((stop) => stop - 1));
}

function parseDefinition(value: string, longestMacro: number): Key[] {
  const keys = parseMacro(value);
  if (keys.length > longestMacro) throw new UsageError(`A macro holds at most ${longestMacro} keys`);
  return keys;
}

function applyLine(defaults: Defaults, line: string, longestMacro: number): void {
  const [left, value] = line.split(/=(.*)/s);
  if (value === undefined) throw new UsageError('"=" is missing');
  const name = left.trim().toUpperCase();
  const mode = MODE_OF_SETTING.get(name);
  if (mode) defaults[mode] = parseSwitch(value);
  else if (name === "TABS") defaults.tabs = parseTabs(value);
  else if (isMacroName(name)) defaults.macros.set(name, parseDefinition(value, longestMacro));
  else throw new UsageError("No such setting or macro");
}

interface Fault {
  /** From 1. */
  readonly line: number;
  readonly reason: string;
}

/** Lays the lines over Ved's internal defaults. A bad line changes nothing, and the rest still apply. */
export function parseDefs(lines: readonly string[], longestMacro: number): { defaults: Defaults; faults: Fault[] } {
  const defaults = internalDefaults();
  const faults: Fault[] = [];
  lines.forEach((line, index) => {
    try {
      if (!/^\s*(\*|$)/.test(line)) applyLine(defaults, line, longestMacro);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      faults.push({ line: index + 1, reason: error.message });
    }
  });
  return { defaults, faults };
}

export function formatDefs(defaults: Defaults): string {
  const modes = [...MODE_OF_SETTING].map(([name, mode]) => `${name}=${defaults[mode] ? "ON" : "OFF"}`);
  const tabs = `TABS=${defaults.tabs.map((stop) => stop + 1).join(",")}`;
  const macros = [...defaults.macros].map(([name, keys]) => `${name}=${formatMacro(keys)}`).sort();
  return [HEADER, ...modes, tabs, ...macros, ""].join("\n");
}
