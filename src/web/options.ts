/** The controls for the settings: the button for the plain look, and the dialogue of options. */
import { element, find } from "./dom";
import type { Settings } from "./settings";

const BAUDS = [110, 300, 1200, 2400, 9600, 19200];

export interface OptionsListener {
  /** A setting has changed that a running editor can follow. */
  changed(): void;
  /** One has changed that an editor takes only as it starts. */
  restart(): void;
  closed(): void;
}

export function connectOptions(settings: Settings, listener: OptionsListener): void {
  const dialog = find<HTMLDialogElement>("#options");
  const plain = find("#plain");
  const baud = find<HTMLSelectElement>("#baud");
  const showSettings = (): void => {
    plain.ariaPressed = String(settings.isPlain);
    document.body.classList.toggle("plain", settings.isPlain);
    document.body.classList.toggle("bare", settings.isBare);
    document.body.classList.toggle("with-key-row", settings.showsKeyRow);
  };
  const checkbox = (selector: string, checked: boolean, onChange: (isChecked: boolean) => void): void => {
    const box = find<HTMLInputElement>(selector);
    Object.assign(box, { checked, onchange: () => (onChange(box.checked), showSettings(), listener.changed()) });
  };
  plain.onclick = () => {
    settings.choose("isPlain", !settings.isPlain);
    showSettings();
    listener.changed();
    listener.closed();
  };
  const speeds = [...new Set([...BAUDS, settings.baud ?? BAUDS[0]])].sort((a, b) => a - b);
  baud.append(...speeds.map((speed) => element("option", { value: String(speed) }, `${speed} baud`)));
  baud.value = String(settings.baud ?? "");
  baud.onchange = () => {
    settings.baud = Number(baud.value) || undefined;
    listener.changed();
  };
  checkbox("#authentic", settings.isAuthentic, (isChecked) => {
    settings.isAuthentic = isChecked;
    listener.restart();
  });
  checkbox("#key-row", settings.showsKeyRow, (isChecked) => settings.choose("showsKeyRow", isChecked));
  checkbox("#option-is-alt", settings.isOptionAlt, (isChecked) => settings.choose("isOptionAlt", isChecked));
  find("#mac-option").hidden = !settings.isMac;
  find("#show-options").onclick = () => dialog.showModal();
  dialog.onclose = () => listener.closed();
  showSettings();
}
