/** The fixed parts of the class report: its looks, and the player that shows the films. */
import { SCREEN_BACKGROUND } from "../../hosts/browser/palette";

export const STYLE = `
body { font: 16px/1.4 system-ui, sans-serif; margin: 1.5rem; color: #1b1b1b; background: #fff; }
table { border-collapse: collapse; margin-bottom: 1.5rem; }
th, td { border: 1px solid #bbb; padding: 0.25rem 0.6rem; text-align: left; vertical-align: top; }
thead th { background: #eee; }
button, select { font: inherit; }
td button { margin: 1px; min-width: 2.2rem; border: 1px solid #767676; border-radius: 4px; background: #fbe3e0; cursor: pointer; }
td button.solved { background: #e1f3dc; }
td button.best { font-weight: bold; border-color: #000; }
tr.hard > * { background: #fff1c9; }
dialog { border: 1px solid #555; border-radius: 6px; }
dialog h2 { margin-top: 0; font-size: 1.1rem; }
pre { margin: 0; padding: 0.4rem; font: 14px/1.2 monospace; overflow-x: auto; background: ${SCREEN_BACKGROUND}; }
pre div { min-height: 1.2em; }
#position { width: 100%; }
`;

export const PLAYER = `<dialog id="player" aria-labelledby="playing">
<h2 id="playing">Replay</h2>
<pre id="screen" tabindex="0"></pre>
<input id="position" type="range" min="0" aria-label="Keys played">
<p><button id="play" autofocus>Pause</button> <button id="back">Back</button> <button id="step">Step</button>
<label>Keys a second <select id="speed"><option>1<option selected>3<option>10</select></label>
<button id="close">Close</button> <output id="key" aria-live="off"></output></p>
</dialog>`;

export const SCRIPT = `
const $ = (id) => document.getElementById(id);
const { styles, rows, films } = JSON.parse($("films").textContent);
let film, at, timer;
function show(position) {
  at = Math.max(0, Math.min(position, film.length - 1));
  const screen = [];
  for (const frame of film.slice(0, at + 1)) {
    for (let i = 1; i < frame.length; i += 2) screen[frame[i]] = rows[frame[i + 1]];
  }
  $("screen").replaceChildren(...screen.map((stretches) => {
    const row = document.createElement("div");
    for (let i = 0; i < stretches.length; i += 2) {
      const span = row.appendChild(document.createElement("span"));
      span.textContent = stretches[i];
      span.style.cssText = styles[stretches[i + 1]];
    }
    return row;
  }));
  $("position").value = at;
  $("key").textContent = at + " of " + (film.length - 1) + "  " + film[at][0].replace(/^ $/, "<Space>");
}
function run(isPlaying) {
  clearTimeout(timer);
  timer = isPlaying && at < film.length - 1 ? setTimeout(() => (show(at + 1), run(true)), 1000 / $("speed").value) : 0;
  $("play").textContent = timer ? "Pause" : "Play";
}
const goTo = (position) => (show(position), run(false));
document.querySelector("main").onclick = ({ target }) => {
  if (!target.dataset.film) return;
  film = films[target.dataset.film];
  $("playing").textContent = target.title;
  $("position").max = film.length - 1;
  $("player").showModal();
  show(0);
  run(true);
};
$("play").onclick = () => (timer || at < film.length - 1 || show(0), run(!timer));
$("back").onclick = () => goTo(at - 1);
$("step").onclick = () => goTo(at + 1);
$("position").oninput = () => goTo(Number($("position").value));
$("close").onclick = () => $("player").close();
$("player").onclose = () => run(false);
`;
