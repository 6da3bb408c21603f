import { isPressable, keyRows } from "../classroom/key-tables";
import { keysForTask, TASKS } from "../classroom/tasks";
import type { Keymap } from "../editor/keymap";
import { type Key, parseKeys } from "../editor/keys";
import type { Personality } from "../editor/personality";
import { element, find, makeOneTabStop } from "./dom";
import { keyButton, type KeyTarget } from "./key-button";
import { withStandIns } from "./key-labels";
import { keyGroups, keysLabel } from "../classroom/key-labels";

/** What a newcomer needs before any table. */
const FIRST_TASKS = ["top", "save", "finish", "quit", "search"];

/** The card beside a screen: the keys of the editor's mode, as buttons. */
export class KeyCard {
  private readonly modes: HTMLSelectElement;
  private readonly search: HTMLInputElement;
  private subject: { personality: Personality; keymap: Keymap } | undefined;
  private followedMode = "";
  /** There the common tasks are left out, since they begin in the text. */
  private isInPrompt = false;

  constructor(
    private readonly pane: HTMLElement,
    private readonly target: KeyTarget,
  ) {
    this.modes = find(".modes", pane);
    this.search = find(".search", pane);
    this.modes.onchange = this.search.oninput = () => this.fillCard();
  }

  describe(personality: Personality, keymap: Keymap): void {
    this.subject = { personality, keymap };
    this.followedMode = "";
    const modes = keymap.modes.filter((mode) => [...keymap.bindings(mode).keys()].some(isPressable));
    this.modes.replaceChildren(...modes.map((mode) => element("option", {}, mode)));
    this.fillCard();
  }

  /** Turns to the editor's mode when that changes. In between, the reader may turn to any other. */
  follow(mode: string, isInPrompt: boolean): void {
    if (mode === this.followedMode) return;
    [this.followedMode, this.isInPrompt] = [mode, isInPrompt];
    if (![...this.modes.options].some(({ value }) => value === mode)) return;
    this.modes.value = mode;
    this.fillCard();
  }

  private fillCard(): void {
    if (!this.subject) return;
    const { personality, keymap } = this.subject;
    const tasks = FIRST_TASKS.map((task) =>
      this.entry(TASKS[task], keyGroups(keysForTask(personality, keymap, task) ?? "")),
    );
    const commands = keyRows(personality, keymap, this.modes.value).map(({ keys, description }) =>
      this.entry(description, keys.filter(isPressable).map(parseKeys)),
    );
    const card = find(".entries", this.pane);
    const sections = [
      ...section("Common tasks, key by key", this.isInPrompt ? [] : tasks.flat()),
      ...section(`Keys in mode ${this.modes.value}`, commands.flat()),
    ];
    card.replaceChildren(...(sections.length > 0 ? sections : [element("p", {}, "No key of this mode matches.")]));
    card.scrollTop = 0;
    makeOneTabStop(card);
  }

  /** Nothing, if it has no keys or is not what is being searched for. */
  private entry(description: string, keys: readonly Key[][]): HTMLElement[] {
    const words = `${description} ${keys.map(keysLabel).join(" ")}`.toLowerCase();
    const isWanted = this.search.value
      .toLowerCase()
      .split(" ")
      .every((word) => words.includes(word));
    if (keys.length === 0 || !isWanted) return [];
    const buttons = keys.map((group) => keyButton(this.target, group, description));
    return [
      element(
        "li",
        {},
        element("span", {}, withStandIns(description, this.target.platform)),
        element("span", { className: "keys" }, ...buttons),
      ),
    ];
  }
}

function section(heading: string, entries: readonly HTMLElement[]): HTMLElement[] {
  return entries.length === 0 ? [] : [element("h3", {}, heading), element("ul", {}, ...entries)];
}
