import { isPressable, keyRows } from "../classroom/key-tables";
import { keysForTask, TASKS } from "../classroom/tasks";
import type { Keymap } from "../editor/keymap";
import { type Key, parseKeys } from "../editor/keys";
import type { Personality } from "../editor/personality";
import { RESERVED_LETTERS } from "../hosts/browser/key-events";
import { button, element, find, makeOneTabStop } from "./dom";
import { keyGroups, keysLabel } from "./key-labels";

/** What a newcomer needs before any table. */
const FIRST_TASKS = ["top", "save", "finish", "quit", "search"];
/** Keys that a browser keeps or a laptop lacks. They get a button under the screen in an editor that binds them. */
const AWKWARD_KEYS = ["<C-Tab>", "<KPPlus>", "<KPMinus>", "<Begin>", "<Ins>"];
const MENU_KEY = "<S-F12>";

/** An editor's keys as buttons: the card beside its screen, and the row under it. */
export class KeyCard {
  private readonly modes: HTMLSelectElement;
  private readonly search: HTMLInputElement;
  private subject: { personality: Personality; keymap: Keymap } | undefined;
  private followedMode = "";

  constructor(
    private readonly pane: HTMLElement,
    private readonly press: (keys: readonly Key[]) => void,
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
    this.fillRow(keymap);
    this.fillCard();
  }

  /** Turns to the editor's mode when that changes. In between, the reader may turn to any other. */
  follow(mode: string): void {
    if (mode === this.followedMode) return;
    this.followedMode = mode;
    if (![...this.modes.options].some(({ value }) => value === mode)) return;
    this.modes.value = mode;
    this.fillCard();
  }

  private keyButton(keys: readonly Key[], label = keysLabel(keys), title = ""): HTMLElement {
    return button(label, () => this.press(keys), { className: "key", title });
  }

  private fillRow(keymap: Keymap): void {
    const row = find(".spare-keys", this.pane);
    const reserved = RESERVED_LETTERS.map((letter) =>
      this.keyButton(parseKeys(`<C-${letter}>`), undefined, `Or press Ctrl-Alt-${letter.toUpperCase()}`),
    );
    const awkward = AWKWARD_KEYS.filter((key) => keymap.modes.some((mode) => keymap.lookUp(mode, key)));
    const menu = this.keyButton(parseKeys(MENU_KEY), "Menu", "retroed's own menu. Or press Shift-F12");
    row.replaceChildren(menu, ...reserved, ...awkward.map((key) => this.keyButton(parseKeys(key))));
    makeOneTabStop(row);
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
      ...section("Common tasks, key by key", tasks.flat()),
      ...section(`Keys in mode ${this.modes.value}`, commands.flat()),
    ];
    card.replaceChildren(...(sections.length > 0 ? sections : [element("p", {}, "No key of this mode matches.")]));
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
    const buttons = keys.map((group) => this.keyButton(group, undefined, description));
    return [element("li", {}, element("span", {}, description), element("span", { className: "keys" }, ...buttons))];
  }
}

function section(heading: string, entries: readonly HTMLElement[]): HTMLElement[] {
  return entries.length === 0 ? [] : [element("h3", {}, heading), element("ul", {}, ...entries)];
}
