/** Starts the page, and looks after it as a window: its storage, its closing and the full screen. */
import { quietly } from "../editor/journal/store";
import { homeFiles, type Machine } from "../hosts/browser/browser-host";
import { Roll } from "../hosts/browser/roll";
import { findStorage, StoredEntries } from "../hosts/browser/stored-entries";
import { placeOf } from "./address";
import { find } from "./dom";
import { announce } from "./notice";
import { Page } from "./page";

const NO_STORAGE =
  "This browser lets the page store nothing. Files last only until it is closed: download what you want to keep.";
const FULL_STORAGE =
  "That did not fit: the browser's storage is full at about 5 MB. Download your text, or delete something under Files.";

/** Where this exists, a page that fills the screen can have even Ctrl-W and Esc. */
interface KeyboardLock {
  readonly keyboard?: { lock(): Promise<void> };
}

async function toggleFullScreen(): Promise<void> {
  if (document.fullscreenElement) return document.exitFullscreen();
  await document.documentElement.requestFullscreen();
  await (navigator as KeyboardLock).keyboard?.lock();
}

/** Has the browser ask before it closes the tab on a Ctrl-W that was meant for the editor, or on unstored work. */
function guardClosing(keepWork: () => boolean): void {
  let isCtrlDown = false;
  const noteCtrl = (event: KeyboardEvent): void => void (isCtrlDown = event.ctrlKey);
  addEventListener("keydown", noteCtrl, { capture: true });
  addEventListener("keyup", noteCtrl, { capture: true });
  addEventListener("blur", () => (isCtrlDown = false));
  addEventListener("beforeunload", (event) => {
    if ((isCtrlDown && document.activeElement?.closest(".glass")) || !keepWork()) event.preventDefault();
  });
}

/** Undefined if there is no storage, or other pages have left no room in it even for the folders. */
function storedMachine(): Machine | undefined {
  const storage = findStorage();
  if (!storage) return undefined;
  const machine = { roll: new Roll(storage), entries: new StoredEntries(storage, () => announce(FULL_STORAGE)) };
  return quietly(() => homeFiles(machine)) && machine;
}

async function main(): Promise<void> {
  const stored = storedMachine();
  const machine = stored ?? { roll: new Roll(undefined), entries: new Map() };
  await machine.roll.call();
  const page = new Page(machine);
  if (!stored) announce(NO_STORAGE);
  page.go(placeOf(location.search));
  guardClosing(() => stored !== undefined && page.keepUnsaved());
  addEventListener("pagehide", () => page.stop());
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  find("#full-screen").hidden = !document.fullscreenEnabled;
  find("#full-screen").onclick = () => toggleFullScreen().finally(() => page.focus());
  find("#dismiss").onclick = () => {
    announce("");
    page.focus();
  };
}

void main();
