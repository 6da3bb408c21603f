import { Player } from "../../src/classroom/player";
import type { Host, HostEvents } from "../../src/editor/host";
import { formatKeys, parseKeys } from "../../src/editor/keys";
import { MemoryDisplay } from "../../src/hosts/memory/memory-display";
import { Grid } from "../../src/screen/grid";

afterEach(() => jest.useRealTimers());

test("Space pauses a script that plays by itself, another key then steps, and Space goes on", () => {
  jest.useFakeTimers();
  const display = new MemoryDisplay();
  let keyboard: HostEvents;
  let typed = "";
  const host = new Player(parseKeys("abcdef"), 10).attach({
    display,
    connect: (events) => (keyboard = events),
  } as unknown as Host);
  host.connect({
    keys: (keys) => (typed += formatKeys(keys)),
    resized: () => host.display.show(new Grid(1, 80)),
  } as unknown as HostEvents);
  const after = (keys: string, milliseconds: number) => {
    keyboard.keys(parseKeys(keys));
    jest.advanceTimersByTime(milliseconds);
    return [typed, display.grid.lines().join().includes("Paused")];
  };
  expect(after("", 200)).toEqual(["ab", false]);
  expect(after(" ", 1000)).toEqual(["ab", true]);
  expect(after("<Right>", 1000)).toEqual(["abc", true]);
  expect(after(" ", 100)).toEqual(["abcd", false]);
  expect(after(" <Esc> X", 1000)).toEqual(["abcd X", false]);
});
