/** What the three kinds of macro give, in the text and at a prompt alike. */
import { Refusal } from "../../../src/api";
import type { Call, Ved } from "../state";

export const LARGEST_NUMBER = 0xffff;
const DEEPEST_NESTING = 9;

/** What a macro that has called itself does next. It loops only where something will end the loop. */
function nextRound({ state, view, text }: Ved, last: Call): "loop" | "nest" | "stop" {
  const ahead = text.length - view.cursor;
  if (state.hasSearched || view.cursor < last.behind) return "loop";
  if (ahead >= last.ahead) return last.isRepeat ? "stop" : "nest";
  // A last line with no carriage return has its round too, though the cursor came down at its end.
  const hasEnteredLastLine = text.lacksFinalNewline && last.ahead > text.length - view.lineStart;
  return ahead > 0 || hasEnteredLastLine ? "loop" : "stop";
}

/** For a motion that met the end of the text. A loop ends there, or it would work on the last line twice. */
export function endLoop({ keys, state }: Ved): void {
  if (!state.hasSearched && state.calls.slice(0, keys.depth).some(({ isRepeat }) => isRepeat)) keys.stopMacros();
}

/** Types a user's macro, named "A" or "OA". A round of a loop takes the place of the one before, and does not nest. */
export function playMacro(editor: Ved, name: string): void {
  const { keys, state, view, text } = editor;
  if (keys.depth === 0) state.hasSearched = false;
  const callers = state.calls.slice(0, keys.depth);
  const last = callers.filter((call) => call.name === name).at(-1);
  const round = last ? nextRound(editor, last) : "nest";
  if (round === "stop") return;
  const isRepeat = round === "loop";
  keys.play(state.defaults.macros.get(name) ?? [], { isTailCall: isRepeat });
  if (keys.depth > DEEPEST_NESTING) throw new Refusal(`Macros are nested more than ${DEEPEST_NESTING} deep`);
  const call = { name, behind: view.cursor, ahead: text.length - view.cursor, isRepeat };
  state.calls = [...callers.slice(0, keys.depth - 1), call];
}

/** Reads the number register and steps it on. It has 16 bits, so a large increment counts down. */
export function takeNumber({ state }: Ved): string {
  const { number } = state;
  state.number = (number + state.increment) & LARGEST_NUMBER;
  return String(number);
}

export function fileName({ document }: Ved): string {
  return document.path ?? "";
}
