import fc from "fast-check";
import { BEGIN_BLOCK, END_BLOCK, type Marker, POSITION } from "../../personalities/ved/editing/sheet/marked-text";
import { Sheet } from "../../personalities/ved/editing/sheet/sheet";
import { Document } from "../../src/editor/document";
import { View } from "../../src/editor/view";
import { seeded } from "../support/seed";

const MARKERS = [BEGIN_BLOCK, END_BLOCK, POSITION].map((code) => String.fromCharCode(code));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", "a", "é ", "\n", "word word ", ...MARKERS)), {
  maxLength: 40,
});

function positions({ text }: Sheet) {
  const all = [0];
  while (all.at(-1)! < text.length) all.push(text.next(all.at(-1)!));
  return all;
}

function rowsOf(sheet: Sheet) {
  return positions(sheet).map((pos) => sheet.wrap.rowAt(pos));
}

test("markers behave as characters do in an array, and the wrapping follows them", () => {
  fc.assert(
    fc.property(edits, (steps) => {
      const view = new View(new Document());
      const sheet = new Sheet(view);
      let model: string[] = [];
      for (const [place, count, insertion] of steps) {
        const from = place % (model.length + 1);
        const at = positions(sheet);
        if (MARKERS.includes(insertion)) {
          sheet.text.place(insertion.charCodeAt(0) as Marker, at[from]);
          const others = (part: string[]) => part.filter((char) => char !== insertion);
          model = [...others(model.slice(0, from)), insertion, ...others(model.slice(from))];
        } else {
          sheet.text.replace(at[from], at[Math.min(model.length, from + count)], insertion);
          model.splice(from, count, ...insertion);
        }
        const now = positions(sheet);
        expect(now.slice(0, -1).map((pos) => String.fromCharCode(sheet.text.codeAt(pos)))).toEqual(model);
        expect(now.slice(1).map((pos) => sheet.text.previous(pos))).toEqual(now.slice(0, -1));
        expect(view.text.string()).toBe(model.filter((char) => !MARKERS.includes(char)).join(""));
        const fresh = new Sheet(view);
        fresh.text.reset(sheet.text.placements);
        for (const one of [sheet, fresh]) one.wrap.follow({ width: 6, atBlanks: true });
        expect(rowsOf(sheet)).toEqual(rowsOf(fresh));
      }
    }),
    seeded(60),
  );
});
