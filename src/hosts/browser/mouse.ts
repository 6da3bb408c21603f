/** The mouse, and a finger's taps, as keys. */
import { type Key, makeKey } from "../../editor/keys";
import type { Point } from "../../screen/grid";

const BUTTONS = ["Click", "MiddleClick", "RightClick"];
/** Pixels that the wheel must turn for one key. A touchpad reports a few at a time. */
const WHEEL_STEP = 40;

export interface MouseListener {
  /** While it is not, the browser scrolls and selects as usual. */
  isWanted(): boolean;
  cellAt(event: MouseEvent): Point;
  key(key: Key): void;
}

export function watchMouse(box: HTMLElement, listener: MouseListener): void {
  let turned = 0;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    nameOf: (event: HTMLElementEventMap[Type] & MouseEvent) => string | undefined,
  ): void => {
    const take = (event: HTMLElementEventMap[Type]): void => {
      // Ctrl with the wheel zooms.
      if (!(event instanceof MouseEvent) || !listener.isWanted() || (type === "wheel" && event.ctrlKey)) return;
      event.preventDefault();
      const name = nameOf(event);
      const modifiers = { ctrl: event.ctrlKey, alt: event.altKey, shift: event.shiftKey };
      if (name !== undefined) listener.key({ ...makeKey(name, modifiers), at: listener.cellAt(event) });
    };
    box.addEventListener(type, take, { capture: true, passive: false });
  };
  on("mousedown", ({ button }) => BUTTONS[button]);
  on("mouseup", () => "Release");
  on("contextmenu", () => undefined);
  on("wheel", ({ deltaY, deltaMode }) => {
    turned += deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY : Math.sign(deltaY) * WHEEL_STEP;
    if (Math.abs(turned) < WHEEL_STEP) return undefined;
    turned = 0;
    return deltaY < 0 ? "WheelUp" : "WheelDown";
  });
}
