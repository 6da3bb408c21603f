import type { Keymap } from "../editor/keymap";
import { makeKey, parseKeys } from "../editor/keys";
import type { Keyboard } from "../hosts/browser/keyboard";
import { type Modifier, standInFor } from "../hosts/browser/stand-ins";
import { find, makeOneTabStop } from "./dom";
import { keyButton, keyCap, type KeyTarget } from "./key-button";
import { keysLabel } from "../classroom/key-labels";

/** The commonest keys that a browser may keep, and keys that a laptop lacks. Each gets a button in an editor that binds it. */
const KEPT_KEYS = parseKeys("<C-w><C-n><C-t><C-q>");
const LACKING_KEYS = parseKeys("<KPPlus><KPMinus><Begin><Ins>");
const MENU_KEY = parseKeys("<S-F12>");
const MODIFIERS: Readonly<Record<string, Modifier>> = { Ctrl: "ctrl", Alt: "alt", Shift: "shift" };
/** In rows of eight. "Fn" turns from the one layer to the other. */
const FIRST_LAYER = "Esc Tab Fn Menu Home Up End Enter Ctrl Alt Shift Type Left Down Right BS".split(" ");
const SECOND_LAYER = [
  ..."Ins Del Fn PgUp PgDn KPPlus KPMinus Begin".split(" "),
  ...Array.from({ length: 12 }, (_, index) => `F${index + 1}`),
  ..."Ctrl Alt Shift Esc".split(" "),
];
const SHORT_LABELS: Readonly<Record<string, string>> = { BS: "Bksp", KPPlus: "KP+", KPMinus: "KP-", Begin: "KP5" };

/** The buttons under a screen: the keys that a real keyboard cannot send, or those that a phone's lacks. */
export class KeyRow {
  private readonly spare: HTMLElement;
  private readonly row: HTMLElement;
  private isSecondLayer = false;

  constructor(
    private readonly pane: HTMLElement,
    private readonly keyboard: Keyboard,
    private readonly target: KeyTarget,
  ) {
    this.spare = find(".spare-keys", pane);
    this.row = find(".key-row", pane);
    keyboard.latch.onChange = () => this.showLatch();
    this.fillRow();
  }

  describe(keymap: Keymap): void {
    const { target } = this;
    const awkward = [...KEPT_KEYS.filter((key) => standInFor(key, target.platform)), ...LACKING_KEYS];
    const bound = awkward.filter(({ name }) => keymap.modes.some((mode) => keymap.lookUp(mode, name)));
    const menu = keyButton(target, MENU_KEY, "retroed's own menu. Or press Shift-F12", "Menu");
    this.spare.replaceChildren(menu, ...bound.map((key) => keyButton(target, [key])));
    makeOneTabStop(this.spare);
  }

  private fillRow(): void {
    const hadFocus = this.row.contains(document.activeElement);
    this.row.replaceChildren(...(this.isSecondLayer ? SECOND_LAYER : FIRST_LAYER).map((name) => this.cap(name)));
    makeOneTabStop(this.row);
    if (hadFocus) find("button", this.row).focus();
    this.showLatch();
  }

  private cap(name: string): HTMLElement {
    const { keyboard } = this;
    if (name === "Menu") return keyButton(this.target, MENU_KEY, "retroed's own menu", name);
    if (name === "Type") return keyCap("abc", () => this.toggleKeyboard(), "Show or hide the device's keyboard");
    if (name === "Fn") {
      const turn = (): void => ((this.isSecondLayer = !this.isSecondLayer), this.fillRow());
      return Object.assign(keyCap(name, turn, "Function keys"), { ariaPressed: String(this.isSecondLayer) });
    }
    if (name in MODIFIERS) return keyCap(name, () => keyboard.latch.toggle(MODIFIERS[name]), "Held for the next key");
    const key = makeKey(name);
    return keyCap(
      SHORT_LABELS[name] ?? keysLabel([key]),
      () => (keyboard.endWord(), keyboard.press(key)),
      keysLabel([key]),
    );
  }

  private toggleKeyboard(): void {
    const { field } = this.keyboard;
    const isShown = document.body.classList.contains("typing");
    field.blur();
    if (!isShown) field.focus({ preventScroll: true });
  }

  private showLatch(): void {
    const { held } = this.keyboard.latch;
    const names = Object.keys(MODIFIERS).filter((name) => held.has(MODIFIERS[name]));
    for (const cap of this.row.querySelectorAll("button")) {
      if (cap.textContent in MODIFIERS) cap.ariaPressed = String(names.includes(cap.textContent));
    }
    find(".latched", this.pane).textContent = names.length > 0 ? `${names.join("-")} is held for the next key` : "";
  }
}
