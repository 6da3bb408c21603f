/** Making and finding elements. Strings only ever become text nodes here, never markup. */

type Tags = HTMLElementTagNameMap;

export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: (Node | string)[]
): Tags[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: string, onclick: () => void, properties: Partial<HTMLButtonElement> = {}): HTMLElement {
  return element("button", { type: "button", onclick, ...properties }, label);
}

/** An element that index.html is known to have. */
export function find<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found {
  return within.querySelector<Found>(selector)!;
}

const STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

/** Makes the buttons now in a group one stop for Tab, with the arrow keys to move among them. */
export function makeOneTabStop(group: HTMLElement): void {
  const buttons = [...group.querySelectorAll("button")];
  const stopAt = (stop: HTMLElement): void => buttons.forEach((one) => (one.tabIndex = one === stop ? 0 : -1));
  stopAt(buttons[0]);
  group.onkeydown = (event) => {
    const next = buttons[buttons.indexOf(event.target as HTMLButtonElement) + STEPS[event.key]];
    if (!next) return;
    event.preventDefault();
    stopAt(next);
    next.focus();
  };
}
