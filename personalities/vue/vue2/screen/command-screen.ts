/** AlphaVUE 2.4's command screen, its menus, and its pages. */
import { readSettingsFile } from "../../../../src/editor/init-files";
import { goToLine } from "../../../vue-family/editing/lines";
import { parseDestination } from "../../../vue-family/editing/motion";
import { commandMenu, keyMenu } from "../../../vue-family/help/help";
import { textRows } from "../../../vue-family/screen/screen";
import { flagWords } from "../../../vue-family/screen/status-words";
import { findInLibraries } from "../../../vue-family/settings/init-file";
import { fileOf, optionsOf, type State, type Verb, type Vue } from "../../../vue-family/state";

/** The user's own menu, from MENU.VUE. */
const ownMenus = new WeakMap<State, readonly string[]>();

/** A page is one screenful. */
function pageOf(editor: Vue): number {
  return Math.ceil(editor.view.line / textRows(editor));
}

export function heading(editor: Vue): string[] {
  const { memory, options } = fileOf(editor);
  const { space, fold, searchfold: srchfold, text, insert, indent, wrap, sblk, margin } = options;
  const status = flagWords({ space, fold, srchfold, text, insert, indent, wrap, sblk, split: memory.isSplit });
  const name = editor.document.path ?? "(no name)";
  return [
    `AlphaVue 2.4    Status: ${status}`,
    "",
    `Editing ${name}    ${memory.free} bytes free    margin ${margin}    Page ${pageOf(editor)}`,
    "",
  ];
}

/** The keys are listed when the prompt is called up, and the commands once one has been entered. */
export function menu(editor: Vue): readonly string[] {
  const { state } = editor;
  if (!state.init.options.menu || !optionsOf(editor).menu) return [];
  return ["", ...(ownMenus.get(state) ?? (state.commandsAtPrompt === 0 ? keyMenu(editor) : commandMenu(editor)))];
}

/** Reads a menu in the old format: plain text, up to a dollar sign. */
export function readOwnMenu({ host, state }: Vue): void {
  const path = state.init.options.menu ? findInLibraries(host, "MENU.VUE") : undefined;
  if (path !== undefined) ownMenus.set(state, readSettingsFile(host, path).join("\n").split("$")[0].split("\n"));
}

function goToPage(editor: Vue, argument: string): void {
  const { view, text } = editor;
  const page = parseDestination(editor, argument.trim() || "0", pageOf(editor));
  goToLine(editor, text.startOfLine((page - 1) * textRows(editor) + 1));
  view.top = view.cursor;
}

export const PAGE: Verb = {
  description: "Go to screen n, or n screens on or back",
  usage: "[+|-]n",
  showsText: true,
  run: goToPage,
};
