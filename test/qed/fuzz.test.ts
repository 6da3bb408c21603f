import fc from "fast-check";
import { escape, unescape } from "../../personalities/qed/editing/characters";
import { seeded } from "../support/seed";
import { after, typed } from "./support";

/** Nothing here can loop for ever, leave the editor, or name a file. */
const PIECES = [
  ...'0123$.@&%*#,;|+-/?^[]\\ ~"é',
  ...["a", "ad", "c ", "d", "g/", "g^/", "i ", "j", "k", "m", "s/", "s2/", "p", "u2 "],
  ...["b1", "b2t", "o", "oi~", "om~", "ol~", "vl", "vr", "vs", "vc", "vt2"],
  ...["zcc", "zcd", "zcD", "zce", "zch", "zcl", "zcr", "zcR", "zcs", "zh", "zk"],
  ...["zlc", "zld", "zle", "zlf", "zlj", "zlo", "zlp", "zlr", "zls", "zlt", "zlu"],
  ...["\\1e", "\\ff", "@(t)", "@(2)", "@(.)", "/o/", "/$/", "/&&/"],
];
const TEXTS = ["", "\n", "one\n\ttwo  x\n\nthree o\n", "a\r\n日本\udcff\r\nlast o", "e\u0301\r_\no\n\n"];

test("no command line fails in any way but an error, and all can be undone", async () => {
  const line = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(""));
  const session = fc.array(line, { maxLength: 30, size: "max" });
  const property = fc.asyncProperty(fc.constantFrom(...TEXTS), session, async (text, lines) => {
    const editor = await after(text);
    const before = editor.text;
    await editor.keys(lines.map((one) => "<C-c><C-x>" + typed(one)).join(""));
    while (editor.editor.text.history.undo());
    expect([editor.text, editor.quit]).toEqual([before, undefined]);
  });
  await fc.assert(property, seeded(60));
});

test("any translation survives being shown and typed again", () => {
  const characters = fc.string({ unit: fc.constantFrom(..."\\1eaf \x1e\0é😀", "\udc81", "\udcff") });
  fc.assert(
    fc.property(characters, (translation) => unescape(escape(translation)) === translation),
    seeded(),
  );
});
