/** Reading a command in a menu other than the main one. */
import { shortcutAt } from "../../../src/commands/shortcut-bar";
import { type Key, makeKey, parseKeys, splitKey } from "../../../src/editor/keys";
import type { Stroke } from "../../../src/editor/strokes";
import type { Point } from "../../../src/screen/grid";
import { type HelpLines, helpLinesOf } from "../screen/footer";
import { layoutOf } from "../screen/layout";
import { Importance, say } from "../screen/status";
import type { Nano } from "../state";
import { describeUnboundKey } from "./spelling";
import { expandString, functionStroke } from "./strings";

/** The keys that the arrows stand for with Shift and Meta. */
const WITH_META: Readonly<Record<string, string>> = { Left: "Home", Right: "End", Up: "PgUp", Down: "PgDn" };

export function reportUnboundKey(editor: Nano, key: Key): void {
  say(editor, describeUnboundKey(key), Importance.mistake);
  if (editor.state.edition.blanksUnboundKeys) editor.state.status.shorten();
}

/** Types the key of the shortcut that a click hits, and says whether it hit one. */
export function clickShortcut(editor: Nano, { shortcuts, bar }: HelpLines, at: Point): boolean {
  const shortcut = layoutOf(editor).hasHelpLines ? shortcutAt(shortcuts, bar, at) : undefined;
  if (shortcut) editor.keys.putBack(...parseKeys(shortcut.key));
  return shortcut !== undefined;
}

/** Where nothing can be selected, a key that selects does what it does without Shift. */
function withoutShift({ keymap }: Nano, menu: string, stroke: Stroke): Stroke {
  if (stroke.command !== "" || keymap.lookUp("main", stroke.key.name)?.command !== "select") return stroke;
  const { base, ctrl, alt } = splitKey(stroke.key);
  return { ...stroke, ...keymap.lookUp(menu, makeKey((alt && WITH_META[base]) || base, { ctrl }).name) };
}

/** As in nano, the screen is then drawn anew, without a message or the highlight of a match. */
function toggleHelpLines({ state }: Nano): void {
  state.settings.nohelp = !state.settings.nohelp;
  state.spotlight = undefined;
  state.status.clear();
}

/** Deals with what works alike in all menus: strings, clicks on the help lines, and redrawing. */
export async function readAction(editor: Nano, menu: string, helpLines?: () => HelpLines): Promise<Stroke> {
  for (;;) {
    const typed = await editor.readStroke(menu);
    const stroke = functionStroke(menu, typed) ?? withoutShift(editor, menu, typed);
    const { command, argument, key } = stroke;
    if (command === "refresh") editor.host.display.invalidate();
    if (command === "expand") expandString(editor, argument);
    else if (command === "toggle-help-lines") toggleHelpLines(editor);
    else if (command === "ignore") continue;
    else if (!key.at || command !== "click") return stroke;
    else if (!clickShortcut(editor, helpLines?.() ?? helpLinesOf(editor, menu), key.at)) return stroke;
  }
}
