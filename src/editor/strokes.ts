/** From keys to the command that they are bound to. */
import type { Binding, Keymap } from "./keymap";
import { characterOf, type Key, makeKey, plainerKey, splitKey } from "./keys";

/** The keys that were pressed, and what they are bound to. `command` is empty if they are bound to nothing. */
export interface Stroke extends Binding {
  readonly keys: readonly Key[];
  /** The last of them. */
  readonly key: Key;
}

export interface KeySource {
  next(): Promise<Key>;
  putBack(key: Key): void;
}

/** A key, and then what it stands for where it is not bound itself. */
function readings(key: Key, isAfterPrefix: boolean): Key[] {
  const found = [key];
  for (let plainer = plainerKey(key); plainer; plainer = plainerKey(plainer)) found.push(plainer);
  const { text } = found[found.length - 1];
  if (isAfterPrefix && text !== undefined && key.name !== "<Paste>") {
    found.push(makeKey(text.toLowerCase()), makeKey(text.toUpperCase()));
  }
  return found;
}

/** The key as the plainest terminal would have sent it: a keypad digit becomes a digit. */
export function plainestKey(key: Key): Key {
  return readings(key, false).at(-1)!;
}

/** The key after Esc, if this key is what Esc and another make when they come quickly. */
export function keyAfterEscape(key: Key): Key | undefined {
  const { base, ctrl, alt, shift } = splitKey(key);
  return alt && !key.at ? makeKey(base, { ctrl, shift }) : undefined;
}

/** Reads keys until they are bound to a command in a mode, or cannot become so. */
export async function readStroke(keymap: Keymap, mode: string, source: KeySource): Promise<Stroke> {
  const keys: Key[] = [];
  let names = "";
  const isKnown = (key: Key): boolean =>
    keymap.isPrefix(mode, names + key.name) || !!keymap.lookUp(mode, names + key.name);
  for (;;) {
    const pressed = await source.next();
    const key = readings(pressed, keys.length > 0).find(isKnown) ?? readAltKey(plainestKey(pressed), isKnown, source);
    const before = names;
    names += key.name;
    keys.push(key.text !== undefined && pressed.text !== undefined ? pressed : key);
    if (keymap.isPrefix(mode, names)) continue;
    const isText = key.text !== undefined && key.name !== "<Paste>";
    const binding =
      keymap.lookUp(mode, names) ??
      (isText ? keymap.lookUp(mode, before + "<Text>") : undefined) ??
      keymap.lookUp(mode, before + "<Other>") ??
      keymap.lookUp(mode, "<Other>");
    return { command: binding?.command ?? "", argument: binding?.argument ?? "", keys, key: keys[keys.length - 1] };
  }
}

/**
 * An unbound Alt key is Esc and a key where Esc means something; elsewhere Alt with a capital is Alt with the letter.
 */
function readAltKey(key: Key, isKnown: (key: Key) => boolean, source: KeySource): Key {
  const second = key.text === undefined ? keyAfterEscape(key) : undefined;
  if (!second) return key;
  const escape = makeKey("Esc");
  if (isKnown(escape)) {
    source.putBack(second);
    return escape;
  }
  const small = makeKey(characterOf(second)?.toLowerCase() ?? "Unknown", { alt: true });
  return isKnown(small) ? small : key;
}
