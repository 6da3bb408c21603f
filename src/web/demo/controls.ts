/** The bar under a demonstration, the keys under each of its screens, and the choices above a comparison. */
import { TASKS } from "../../classroom/tasks";
import type { Key } from "../../editor/keys";
import { counted } from "../../text/wording";
import { element, find } from "../dom";
import { keysLabel } from "../../classroom/key-labels";
import { shortTitle, TIMELINE } from "../picker";
import type { Playback } from "./playback";
import type { Show } from "./show";

const SPEEDS = [0.5, 1, 2, 4, 8, 16];
/** Keys on the tape, before and after the latest. */
const TAPE = { before: 14, after: 24 };

/** Returns what brings the bar up to date. `focus` gives the keyboard to the screen. */
export function connectBar(playback: Playback, focus: () => void): () => void {
  const slider = find<HTMLInputElement>("#position");
  const speed = find<HTMLSelectElement>("#speed");
  const speeds = [...new Set([...SPEEDS, playback.speed])].sort((a, b) => a - b);
  speed.replaceChildren(
    ...speeds.map((value) => element("option", { value: String(value) }, `${counted(value, "key")}/s`)),
  );
  speed.value = String(playback.speed);
  speed.onchange = () => ((playback.speed = Number(speed.value)), playback.onChange());
  slider.max = String(playback.length);
  slider.oninput = () => playback.seek(Number(slider.value));
  find("#rewind").onclick = () => playback.seek(0);
  find("#back").onclick = () => playback.seek(playback.position - 1);
  find("#play").onclick = () => playback.toggle();
  find("#step").onclick = () => playback.seek(playback.position + 1);
  find("#take-over").onclick = () => (playback.takeOver(), focus());
  return () => {
    const { position, length, state } = playback;
    slider.value = String(position);
    slider.ariaValueText = `key ${position} of ${length}`;
    find("#count").textContent = `${position} / ${length}`;
    find("#play").textContent = state === "playing" ? "Pause" : "Play";
    find("#take-over").ariaPressed = String(state === "taken over");
    document.body.classList.toggle("watching", state !== "taken over");
  };
}

/** Shows the keys around the one that was played last. */
export function fillTape(tape: HTMLElement, keys: readonly Key[], position: number): void {
  const played = Math.min(position, keys.length);
  const first = Math.max(0, played - TAPE.before);
  const caps = keys.slice(first, played + TAPE.after).map((key, index) => {
    const age = played - 1 - (first + index);
    return element("kbd", { className: age > 0 ? "played" : age === 0 ? "latest" : "" }, keysLabel([key]));
  });
  tape.replaceChildren(...caps);
  const latest = caps.at(Math.max(0, played - 1 - first));
  if (latest) tape.scrollLeft = latest.offsetLeft + latest.offsetWidth - tape.clientWidth * 0.7;
}

/** `onChoice` is given what the address of another comparison says. */
export function fillChoices({ task, link }: Show, onChoice: (query: Record<string, string>) => void): void {
  const tasks = find<HTMLSelectElement>("#task");
  const chosen = new Set(link.get("as")!.split(","));
  const choose = (): void => onChoice({ compare: tasks.value, as: [...chosen].join() });
  const boxes = TIMELINE.map((entry) => {
    const checked = chosen.has(entry.name);
    const onchange = (): void => (chosen.delete(entry.name) || chosen.add(entry.name), choose());
    const disabled = checked && chosen.size === 1;
    const box = element("input", { type: "checkbox", id: `compare-${entry.name}`, checked, disabled, onchange });
    return element("label", {}, box, shortTitle(entry));
  });
  const focused = document.activeElement?.id;
  tasks.replaceChildren(...Object.entries(TASKS).map(([value, title]) => element("option", { value }, title)));
  tasks.value = task!;
  tasks.onchange = choose;
  find("#compared").replaceChildren(...boxes);
  if (focused) document.getElementById(focused)?.focus();
}
