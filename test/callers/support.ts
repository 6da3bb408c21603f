import { keysForTask } from "../../src/classroom/tasks";
import { Keymap } from "../../src/editor/keymap";
import { PERSONALITIES } from "../../src/registry";
import type { Sandbox } from "../support/launch";
import { RETROED, runBatch } from "../support/terminal";

export const EDITORS = PERSONALITIES.map(({ name }) => name);
export const LINES = "one\ntwo\nthree\n";
export const SAVE_AND_LEAVE = "<S-F12>save and leave<Enter>";

export async function load(name: string) {
  return (await PERSONALITIES.find((entry) => entry.name === name).load()).default;
}

/** An editor's own keys for some of the common tasks. */
export function keysFor(personality, ...tasks: string[]) {
  return tasks.map((task) => keysForTask(personality, new Keymap(...personality.keymaps), task)).join("");
}

/** Runs a line of bash, in which `retroed` is the executable with no terminal. */
export function inShell(sandbox: Sandbox, line: string) {
  return runBatch(sandbox, ["-c", `retroed() { "$0" --batch "$@"; }; ${line}`, RETROED], { command: "bash" });
}
