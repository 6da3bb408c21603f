/** The keys that turn something on and off. */
import type { Command, Commands } from "../../../src/editor/personality";
import type { State, Xed } from "../state";
import type { Settings } from "./settings";

/** The settings that are either on or off. */
type Switch = { [Name in keyof Settings]: Settings[Name] extends boolean ? Name : never }[keyof Settings];

function toggle(description: string, name: Switch): Command<State> {
  return { description, run: ({ state }) => (state.settings[name] = !state.settings[name]) };
}

export function showStatusLines(settings: Settings, isShown: boolean): void {
  settings.showsRuler = settings.showsCommandLine = settings.showsStatus = isShown;
}

function reverseSearch({ state }: Xed): void {
  state.searchDirection = state.searchDirection > 0 ? -1 : 1;
}

export const modeCommands: Commands<State> = {
  "toggle-overwrite": {
    description: "Switch between insert and overwrite mode",
    run: ({ state }) => (state.overwrites = !state.overwrites),
  },
  "toggle-controls": {
    description: "Show or hide tabs, line ends and spaces",
    run: ({ state }) => (state.showsControls = !state.showsControls),
  },
  "toggle-status-lines": {
    description: "Hide or show the ruler, command line and status line",
    run: ({ state }) => showStatusLines(state.settings, !state.settings.showsStatus),
  },
  "toggle-wrap": toggle("Turn word wrap on or off", "wraps"),
  "toggle-search-case": toggle("Make searches heed case, or ignore it", "ignoresCase"),
  "toggle-syntax": toggle("Turn syntax highlighting off or on", "highlightsSyntax"),
  "toggle-scrolling": toggle("Scroll the text past a fixed cursor line, or not", "hasFixedLine"),
  "reverse-search": { description: "Reverse the direction of searches", run: reverseSearch },
  "show-line-number": {
    description: "Show the number of the cursor's line",
    run: ({ state, view }) => (state.information = `Line: ${view.line}`),
  },
};
