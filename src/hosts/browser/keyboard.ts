import { type Key, keyOfCharacter, makeKey, pasteKey } from "../../editor/keys";
import { keyOfPress } from "./key-events";
import { isZoomKey, Latch, type Platform } from "./stand-ins";

/** Tab is the editor's, so this key is the way to the rest of the page. */
const LEAVING_KEY = "<S-Esc>";
const COPYING_KEY = "<C-S-c>";
/** The keyCode of a key that an input method has taken. */
const INPUT_METHOD_CODE = 229;
/** What a keyboard on the screen finds before the caret: something for Backspace to delete, and no word to correct. */
const FILLER = " ";

export interface KeyboardListener {
  keys(keys: readonly Key[]): void;
  /** The user wants the rest of the page. */
  leave(): void;
}

export function isTouchScreen(): boolean {
  return matchMedia("(pointer: coarse)").matches;
}

/** The keys that turn one text before the caret into another. */
export function keysBetween(before: string, after: string): Key[] {
  const [old, fresh] = [[...before], [...after]];
  const different = old.findIndex((char, index) => char !== fresh[index]);
  const same = different < 0 ? old.length : different;
  const typed = fresh.slice(same).map((char) => keyOfCharacter(char === "\n" ? "\r" : char));
  return [...old.slice(same).map(() => makeKey("BS")), ...typed];
}

/**
 * The keys of a screen. Real ones come as key events. Dead keys, input methods, dictation and a phone's keyboard only
 * change a text field, so there is one, unseen at the cursor. It holds the cursor's line, for screen readers.
 */
export class Keyboard {
  readonly latch = new Latch();
  readonly field = document.createElement("textarea");
  /** What the field holds around its caret, as far as the editor has been told. */
  private known = { before: "", after: "" };
  private line = this.known;
  private isComposing = false;

  constructor(
    /** It has the focus while the mouse selects. */
    box: HTMLElement,
    private readonly platform: Platform,
    private readonly listener: KeyboardListener,
  ) {
    const { field } = this;
    const attributes = { autocapitalize: "off", autocomplete: "off", autocorrect: "off", spellcheck: "false" };
    for (const [name, value] of Object.entries({ ...attributes, class: "field", wrap: "off" })) {
      field.setAttribute(name, value);
    }
    field.ariaLabel = "The editor, at the cursor's line. Shift-Escape leaves it for the rest of the page.";
    box.addEventListener("keydown", (event) => this.take(event));
    box.addEventListener("paste", (event) => this.paste(event));
    field.addEventListener("compositionstart", () => (this.isComposing = true));
    field.addEventListener("compositionend", () => {
      this.isComposing = false;
      this.takeText();
    });
    field.addEventListener("input", () => this.takeText());
    this.setLine("", "");
  }

  /** Types a key as if it had been pressed, with the modifiers that are latched. */
  press(key: Key): void {
    const meant = this.latch.translate(key);
    if (meant) this.listener.keys([meant]);
  }

  /** Keeps a phone's keyboard from correcting a word that the cursor may have left. */
  endWord(): void {
    this.isComposing = false;
    this.reset();
  }

  /** The cursor's line, in two parts. */
  setLine(before: string, after: string): void {
    this.line = isTouchScreen() ? { before: FILLER, after: "" } : { before, after };
    if (!this.isComposing) this.reset();
  }

  private reset(): void {
    const { before, after } = (this.known = this.line);
    if (this.field.value !== before + after) this.field.value = before + after;
    // In some browsers this would take the focus, or drop what the mouse has selected.
    if (document.activeElement === this.field) this.field.setSelectionRange(before.length, before.length);
  }

  private take(event: KeyboardEvent): void {
    if (event.isComposing || event.keyCode === INPUT_METHOD_CODE) return;
    const key = keyOfPress(event, this.platform);
    if (!key || isZoomKey(key, this.platform)) return;
    event.preventDefault();
    if (key.name === LEAVING_KEY) this.listener.leave();
    else if (key.name === COPYING_KEY && event.target !== this.field) document.execCommand("copy");
    else {
      this.field.focus({ preventScroll: true });
      this.press(key);
    }
  }

  private takeText(): void {
    const { value, selectionEnd } = this.field;
    const before = value.slice(0, selectionEnd);
    // A phone's keyboard composes even plain words, whose letters an editor needs one by one.
    if (this.isComposing && !(isTouchScreen() && /^[ -~]*$/.test(before))) return;
    const keys = value === this.known.before + this.known.after ? [] : keysBetween(this.known.before, before);
    const wasChord = this.latch.held.size > 0;
    this.known = { before, after: value.slice(selectionEnd) };
    for (const key of keys) this.press(key);
    if (wasChord || !this.isComposing) this.endWord();
  }

  private paste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) this.press(pasteKey(text));
  }
}
