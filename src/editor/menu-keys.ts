/**
 * The ways into retroed's own menu, and the signs that lead a lost user to them. Between them the originals use every
 * control key, so the way that needs no function key is a pair that none of them uses: Esc and then Ctrl-\.
 */
import type { Key } from "./keys";
import type { Editor, MenuPlace, Personality } from "./personality";
import { plainestKey, type Stroke } from "./strokes";

const BACKSLASH = "<C-\\>";
/** What Esc and Ctrl-\ make when they come quickly. */
const BOTH_AT_ONCE = "<C-M-\\>";
const BREAKS_BEFORE_HINT = 3;

export const MENU_DESCRIPTION = "Open retroed's menu";

/** The longer name is for a personality that has a `menu` of its own. */
export function isMenuCommand({ commands }: Pick<Personality, "commands">, name: string): boolean {
  return (name === "menu" || name === "retroed-menu") && !Object.hasOwn(commands, name);
}

/** The keys that open the menu from the editor's present mode, in words. */
export function menuKeysInWords(editor: Editor): string {
  const isBound = (keys: string): boolean => !!editor.keymap.lookUp(editor.personality.mode(editor), keys);
  return `Shift-F12 or ${isBound(BACKSLASH) || isBound("<Other>") ? "Esc " : ""}Ctrl-\\`;
}

/** Watches the keys as they come, before a personality joins them. */
export class MenuKeys {
  private last = "";
  private beforeLast = "";
  private breaks = 0;
  private textLength = 0;

  constructor(private readonly editor: Editor) {}

  note(key: Key): Key {
    [this.beforeLast, this.last] = [this.last, plainestKey(key).name];
    if (this.last === "<C-c>") this.noteBreak();
    else this.breaks = 0;
    return key;
  }

  /** Whether the keys that were just read open the menu, in place of what they make in the mode. */
  opensMenu({ keys, command }: Pick<Stroke, "keys" | "command">, { mode, isInDialogue }: Required<MenuPlace>): boolean {
    const { keymap, personality, hooks } = this.editor;
    if (!hooks.menu) return false;
    const { name } = keys[keys.length - 1];
    if (name === "<S-F12>" || isMenuCommand(personality, command)) return true;
    if (name === "<F12>") return !keymap.lookUp(mode, name);
    if (this.last !== BACKSLASH && this.last !== BOTH_AT_ONCE) return false;
    if (keymap.lookUp(mode, keys.map((key) => key.name).join(""))) return false;
    const isAfterEscape = [this.beforeLast, this.last].includes(BOTH_AT_ONCE) || this.beforeLast === "<Esc>";
    if (isAfterEscape) this.last = "";
    return isAfterEscape || (command === "" && !isInDialogue);
  }

  showInTitle(): void {
    const { host, personality, hooks } = this.editor;
    if (hooks.menu) host.display.setTitle?.(`retroed ${personality.name} (menu: ${menuKeysInWords(this.editor)})`);
  }

  /** Ctrl-C that changes the text is work, not a wish to leave: XED deletes words with it. */
  private noteBreak(): void {
    const { text, session, hooks } = this.editor;
    this.breaks = text.length === this.textLength ? this.breaks + 1 : 1;
    this.textLength = text.length;
    if (this.breaks < BREAKS_BEFORE_HINT || !hooks.menu) return;
    session.warn(`To leave, open retroed's menu: ${menuKeysInWords(this.editor)}`);
  }
}
