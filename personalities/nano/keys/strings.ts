/** Keys that are bound to a string, which may name functions between braces. */
import { type Key, keyOfCharacter } from "../../../src/editor/keys";
import type { Stroke } from "../../../src/editor/strokes";
import { Alert } from "../screen/status";
import type { Nano } from "../state";
import { commandIn, commandsFor } from "./functions";

const PIECE = /\{[{}]\}|\{[^}]*\}?|./gsu;

/** A function travels through the key stream as a key that no table binds, named like its place in the string. */
function isFunctionKey({ name }: Key): boolean {
  return name.startsWith("<{");
}

function keyOfPiece(piece: string): Key {
  if (piece === "{menu}") return { name: "<S-F12>" };
  if (!piece.startsWith("{")) return keyOfCharacter(piece);
  return /^\{[{}]\}$/.test(piece) ? keyOfCharacter(piece[1]) : { name: `<${piece}>` };
}

/** Puts the keys of a string before all others. */
export function expandString(editor: Nano, string: string): void {
  editor.keys.play((string.match(PIECE) ?? []).map(keyOfPiece));
}

/** The stroke for the function that a key stands for; undefined for an ordinary key. */
export function functionStroke(menu: string, stroke: Stroke): Stroke | undefined {
  if (!isFunctionKey(stroke.key)) return undefined;
  const name = /^<\{(.*)\}>$/s.exec(stroke.key.name)?.[1];
  if (name === undefined) throw new Alert("Missing }");
  const commands = commandsFor(name);
  if (!commands) throw new Alert(`Unknown function: ${name}`);
  return { ...stroke, command: commandIn(menu, commands) ?? commands[0] };
}
