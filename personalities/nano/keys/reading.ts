/** Reading a command in a menu other than the main one. */
import { shortcutAt } from "../../../src/commands/shortcut-bar";
import { parseKeys } from "../../../src/editor/keys";
import type { Stroke } from "../../../src/editor/strokes";
import type { Point } from "../../../src/screen/grid";
import { type HelpLines, helpLinesOf } from "../screen/footer";
import { layoutOf } from "../screen/layout";
import type { Nano } from "../state";
import { expandString, functionStroke } from "./strings";

/** Types the key of the shortcut that a click hits, and says whether it hit one. */
export function clickShortcut(editor: Nano, { shortcuts, bar }: HelpLines, at: Point): boolean {
  const shortcut = layoutOf(editor).hasHelpLines ? shortcutAt(shortcuts, bar, at) : undefined;
  if (shortcut) editor.keys.putBack(...parseKeys(shortcut.key));
  return shortcut !== undefined;
}

/** Deals with what works alike in all menus: strings, clicks on the help lines, and redrawing. */
export async function readAction(editor: Nano, menu: string, helpLines?: () => HelpLines): Promise<Stroke> {
  for (;;) {
    const typed = await editor.readStroke(menu);
    const stroke = functionStroke(menu, typed) ?? typed;
    const { command, argument, key } = stroke;
    if (command === "refresh") editor.host.display.invalidate();
    if (command === "expand") expandString(editor, argument);
    else if (command === "toggle-help-lines") editor.state.settings.nohelp = !editor.state.settings.nohelp;
    else if (command === "ignore") continue;
    else if (!key.at || command !== "click") return stroke;
    else if (!clickShortcut(editor, helpLines?.() ?? helpLinesOf(editor, menu), key.at)) return stroke;
  }
}
