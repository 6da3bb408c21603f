/** Starts the page, and looks after it as a window: its storage, its closing and the full screen. */
import { openDatabase } from "../hosts/browser/database";
import { findStorage } from "../hosts/browser/local-items";
import { Roll } from "../hosts/browser/roll";
import { StoredEntries } from "../hosts/browser/stored-entries";
import { placeOf } from "./address";
import { carriedCourse, CLASS } from "./course-shelf";
import { find } from "./dom";
import { announce } from "./notice";
import { Page } from "./page";

const NO_STORAGE =
  "This browser lets the page store nothing. Files last only until it is closed: download what you want to keep.";
const FULL_STORAGE =
  "The browser's storage is full: the latest changes and saves last only until this page is closed. " +
  "Download your text, or delete something under Files.";
const ROOM_AGAIN = "There is room again, and everything is stored.";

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

async function main(): Promise<void> {
  const [storage, database] = [findStorage(), await openDatabase()];
  const entries = new StoredEntries(database, storage, (isFull) => announce(isFull ? FULL_STORAGE : ROOM_AGAIN));
  const machine = { roll: new Roll(storage), entries };
  await Promise.all([machine.roll.call(), entries.load()]);
  const page = new Page(machine);
  if (!database) announce(NO_STORAGE);
  const isClassDoor = location.search === "" && carriedCourse() !== undefined;
  page.go(placeOf(isClassDoor ? `?course=${CLASS}` : location.search));
  if (isClassDoor) void page.showLessons();
  guardClosing(() => {
    page.keepUnsaved();
    return entries.keepAtOnce() && !entries.isFull;
  });
  addEventListener("pagehide", () => {
    page.stop();
    entries.keepAtOnce();
  });
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  find("#full-screen").hidden = !document.fullscreenEnabled;
  find("#full-screen").onclick = () => toggleFullScreen().finally(() => page.focus());
  find("#dismiss").onclick = () => {
    announce("");
    page.focus();
  };
}

void main();
