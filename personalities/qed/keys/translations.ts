/** Translations live in the key table: `t` binds keys there, and `t ?` reads what they are bound to. */
import { type Binding, Keymap } from "../../../src/editor/keymap";
import { parseKeys } from "../../../src/editor/keys";
import { escape, hexEscape, unescape } from "../editing/characters";
import { textRows } from "../screen/screen";
import type { Qed } from "../state";
import { characterOfKey, consoleCodes, EDIT_MODE, keysSending } from "./codes";
import { DEFINITIONS, MACRO_EDITOR } from "./definitions";

/** The commands whose argument is a translation, written with escapes. */
type Translator = "translate" | "translate-once" | "replay";

const TRANSLATORS: readonly string[] = ["translate", "translate-once", "replay"] satisfies Translator[];

/** What the key that sends a character is bound to, unless that is just to type it. */
export function bindingOf({ keymap }: Qed, char: string): Binding | undefined {
  const binding = keymap.lookUp(EDIT_MODE, keysSending(char)[0]);
  return binding?.command === "type" ? undefined : binding;
}

/** The characters that a binding stands for. Undefined for a command of the engine, which has none. */
export function translationOf(editor: Qed, { command, argument }: Binding): string | undefined {
  if (TRANSLATORS.includes(command)) return unescape(argument);
  if (command === "as-key") return parseKeys(argument).map(characterOfKey).join("");
  if (!Object.hasOwn(DEFINITIONS, command)) return undefined;
  const { translation } = DEFINITIONS[command];
  return typeof translation === "string" ? translation : translation(textRows(editor));
}

/** Translates a character from now on. With an empty translation it stands for itself again. */
export function translate({ keymap }: Qed, char: string, translator: Translator, translation: string): void {
  const binding = translation === "" ? `type ${char}` : `${translator} ${escape(translation)}`;
  for (const name of keysSending(char)) keymap.bind(EDIT_MODE, name, binding);
}

/** The command that would give a character the translation that it has. */
export function describeTranslation(editor: Qed, char: string): string {
  const binding = bindingOf(editor, char);
  const translation = binding && translationOf(editor, binding);
  const name = " ?".includes(char) ? hexEscape(char.charCodeAt(0)) : escape(char);
  return `${binding?.command === "translate-once" ? "T" : "t"} ${name} ${escape(translation ?? "")}`;
}

/** A macro file that gives the console's keys their usual translations. */
export function suppliedMacroFile(editor: Qed): string[] {
  const usual = new Keymap(...editor.personality.keymaps);
  const lines = new Map<string, string[]>();
  for (const [name, char] of consoleCodes()) {
    const binding = usual.lookUp(EDIT_MODE, name);
    const translation = binding && translationOf(editor, binding);
    if (translation === undefined || translation === char || lines.has(char)) continue;
    const comment = `" ${name}: ${editor.commandNamed(binding!.command)?.description}`;
    lines.set(char, [comment, `T ${escape(char)} ${escape(translation)}`]);
  }
  const offer = '" Remove the quote below to make Alt-m spread a definition over the buffer, and gather it again';
  return [...[...lines.values()].flat(), offer, String.raw`"T \ed ${escape(MACRO_EDITOR)}`];
}
