/** Starts the page, and looks after it as a window: its storage, its closing and the full screen. */
import { openDatabase } from "../hosts/browser/database";
import { isTouchScreen } from "../hosts/browser/keyboard";
import { findStorage } from "../hosts/browser/local-items";
import { Roll } from "../hosts/browser/roll";
import { StoredEntries } from "../hosts/browser/stored-entries";
import { givenBy } from "./address";
import { carriedCourse, CLASS } from "./course-shelf";
import { find } from "./dom";
import { addCarriedGuests } from "./guests";
import { announce } from "./notice";
import { keepOffline } from "./offline";
import { Page } from "./page";
import { Settings } from "./settings";

const NO_STORAGE =
  "This browser lets the page store nothing. Files last only until it is closed: download what you want to keep.";
const FULL_STORAGE =
  "The browser's storage is full: the latest changes and saves last only until this page is closed. " +
  "Download your text, or delete something under Files.";
const ROOM_AGAIN = "There is room again, and everything is stored.";
/** A keyboard on the screen leaves less than this share of the window. */
const KEYBOARD_LEAVES = 0.8;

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

/** Keeps the page to what a phone's keyboard leaves of the window. Not all phones shrink the window for it. */
function followKeyboard(): void {
  const tallest = new Map<number, number>();
  const follow = (): void => {
    const height = visualViewport ? visualViewport.height * visualViewport.scale : innerHeight;
    tallest.set(innerWidth, Math.max(height, tallest.get(innerWidth) ?? 0));
    const isTyping = isTouchScreen() && height < tallest.get(innerWidth)! * KEYBOARD_LEAVES;
    document.body.style.setProperty("--window", `${height}px`);
    document.body.classList.toggle("typing", isTyping);
    if (isTyping && document.activeElement?.closest(".glass")) {
      document.activeElement.closest(".monitor")!.scrollIntoView();
    }
  };
  visualViewport?.addEventListener("resize", follow);
  follow();
}

async function main(): Promise<void> {
  addCarriedGuests();
  const [storage, database] = [findStorage(), await openDatabase()];
  const entries = new StoredEntries(database, storage, (isFull) => announce(isFull ? FULL_STORAGE : ROOM_AGAIN));
  const machine = { roll: new Roll(storage), entries };
  await Promise.all([machine.roll.call(), entries.load()]);
  const page = new Page(machine, new Settings(givenBy(location)));
  if (!database) announce(NO_STORAGE);
  const isClassDoor = location.search + location.hash === "" && carriedCourse() !== undefined;
  followKeyboard();
  await page.arrive(isClassDoor ? new URLSearchParams({ course: CLASS }) : givenBy(location));
  if (isClassDoor) void page.showLessons();
  addEventListener("hashchange", () => location.reload());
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
  await keepOffline();
}

main().catch((error) => {
  announce(`The page could not start: ${error}`);
  throw error;
});
