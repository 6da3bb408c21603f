import { keysLabel } from "../classroom/key-labels";
import type { Key } from "../editor/keys";
import type { Platform } from "../hosts/browser/stand-ins";
import { button, element } from "./dom";
import { standInLabel } from "./key-labels";

/** What the buttons of a pane type into. */
export interface KeyTarget {
  readonly platform: Platform;
  /** `byPointer` is false where the keyboard worked the button. */
  press(keys: readonly Key[], byPointer: boolean): void;
}

/** A button that leaves the focus where it is, so that a phone's keyboard neither opens nor closes. */
export function keyCap(label: string, onPress: (byPointer: boolean) => void, title = ""): HTMLElement {
  const cap = button(label, () => undefined, { className: "key", title });
  cap.onclick = ({ detail }) => onPress(detail > 0);
  cap.onmousedown = (event) => event.preventDefault();
  return cap;
}

/** A button that types keys. If the browser keeps one of them, it also says what to press instead. */
export function keyButton(target: KeyTarget, keys: readonly Key[], title = "", label = keysLabel(keys)): HTMLElement {
  const cap = keyCap(label, (byPointer) => target.press(keys, byPointer), title);
  const standIn = standInLabel(keys, target.platform);
  if (standIn !== undefined) cap.append(element("small", {}, ` press ${standIn}`));
  return cap;
}
