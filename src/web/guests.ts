/** The personalities from outside the package that the site's guests.js carries. */
import { personalityFrom } from "../editor/guest-module";
import type { About } from "../editor/personality";
import { addGuest } from "../registry";

interface Carried {
  readonly name: string;
  readonly about?: About;
  load(): unknown;
}

export function addCarriedGuests(): void {
  const { retroedGuests = [] } = globalThis as { retroedGuests?: readonly Carried[] };
  for (const { name, about, load } of retroedGuests) {
    addGuest(name, async () => personalityFrom(load, await import("../api"), name), about);
  }
}
