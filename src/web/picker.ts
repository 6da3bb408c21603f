import { lookNamed, LOOKS } from "../hosts/browser/looks";
import { type Entry, findEntry, guestEntries, PERSONALITIES } from "../registry";
import { button, element, find } from "./dom";

/** The editors, oldest first. Their editions are offered beside the line about them. */
export const TIMELINE = PERSONALITIES.filter(({ editionOf }) => !editionOf).sort((a, b) =>
  a.year.localeCompare(b.year),
);

/** The row of editors at the top of the page, and the line about the one that is chosen or pointed at. */
export class Picker {
  private readonly tabs = new Map([...TIMELINE, ...guestEntries()].map((entry) => [entry, this.tab(entry)]));
  private chosen: Entry | undefined;

  constructor(private readonly onChoice: (entry: Entry) => void) {
    find("#picker").append(...this.tabs.values());
  }

  mark(chosen: Entry): void {
    if (chosen === this.chosen) return;
    this.chosen = chosen;
    const base = findEntry(chosen.editionOf ?? chosen.name);
    for (const [entry, tab] of this.tabs) tab.ariaPressed = String(entry === base);
    const relatives = PERSONALITIES.filter(
      ({ name, editionOf }) => (editionOf ?? name) === base?.name && name !== chosen.name,
    );
    find("#editions").replaceChildren(...relatives.map((entry) => this.editionButton(entry)));
    describe(chosen);
    // On a narrow screen the row is scrolled.
    const [row, tab] = [find("#picker"), this.tabs.get(base!)];
    if (tab) row.scrollLeft = tab.offsetLeft - (row.clientWidth - tab.offsetWidth) / 2;
  }

  private editionButton(entry: Entry): HTMLElement {
    return button(entry.title, () => this.onChoice(entry), {
      title: `${entry.year}, ${entry.machine}. ${entry.summary}`,
    });
  }

  private tab(entry: Entry): HTMLElement {
    const tab = element(
      "button",
      { type: "button", title: entry.summary, onclick: () => this.onChoice(entry) },
      element("i", { className: "swatch", ariaHidden: "true" }),
      element("b", {}, shortTitle(entry)),
      element("span", { className: "year" }, entry.year),
      element("span", { className: "machine" }, entry.machine),
    );
    const { ink, paper } = LOOKS[lookNamed(entry.look)];
    Object.assign(find(".swatch", tab).style, { color: ink, background: paper });
    // Room that is left goes to the tabs whose machines have long names.
    tab.style.flexGrow = String(Math.max(1, entry.machine.length - shortTitle(entry).length - entry.year.length));
    tab.onpointerenter = tab.onfocus = () => describe(entry);
    tab.onpointerleave = tab.onblur = () => describe(this.chosen ?? entry);
    return tab;
  }
}

/** Without the version, for which a tab has no room. */
export function shortTitle({ title }: Entry): string {
  return title.replace(/ \d.*/, "");
}

function describe({ summary }: Entry): void {
  find("#summary").textContent = summary;
}
