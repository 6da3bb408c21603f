import fc from "fast-check";
import { concatBytes } from "../../src/text/bytes";
import { decodeFile, encodeFile } from "../../src/text/file-format";
import { finish } from "../../src/text/jobs";
import { literal } from "../../src/text/pattern/literal";
import { replaceMatches } from "../../src/text/replace-all";
import { toBytes } from "../../src/text/utf8";
import { seeded } from "../support/seed";

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const open = (bytes) => decodeFile(concatBytes([new Uint8Array(7), bytes]), 7);
const saved = ({ text, format }) => hex(concatBytes(encodeFile(text, format)));
const utf16 = (text, isBigEndian = false) =>
  isBigEndian ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, "utf16le");

const FORMS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => toBytes(text),
  "UTF-8 with a mark": (text) => toBytes("\ufeff" + text),
  CRLF: (text) => toBytes(text.replaceAll("\n", "\r\n")),
  CR: (text) => toBytes(text.replaceAll("\n", "\r")),
  RS: (text) => toBytes(text.replaceAll("\n", "\x1e")),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "UTF-16LE and CRLF": (text) => utf16("\ufeff" + text.replaceAll("\n", "\r\n")),
  "UTF-16BE": (text) => utf16("\ufeff" + text, true),
  "UTF-16LE with no mark": (text) => utf16(text),
};

test.each(Object.keys(FORMS))("a file in %s reads plainly, and new text takes its form", (name) => {
  const file = open(FORMS[name]("café\ntwo\n"));
  expect(file.text.string()).toBe("café\ntwo\n");
  file.text.insert(0, "ñ\n");
  expect(saved(file)).toBe(hex(FORMS[name]("ñ\ncafé\ntwo\n")));
});

test("mixed line ends stay with their lines, through edits and undo", () => {
  const original = toBytes("a\r\nb\nc\r\nd\re\r\n");
  const file = open(original);
  expect(file.text.string()).toBe("a\nb\nc\nd\re\n");
  file.text.insert(3, "B");
  file.text.insert(0, "new\n");
  expect(saved(file)).toBe(hex(toBytes("new\r\na\r\nbB\nc\r\nd\re\r\n")));
  file.text.delete(0, file.text.length);
  file.text.history.undo();
  expect(saved(file)).toBe(hex(original));
});

test("Windows-1252 shows its own characters, and a few stray bytes do not make a file Latin", () => {
  expect(open(Uint8Array.of(0x93, 0x80, 0x94)).text.string()).toBe("“€”");
  expect(open(toBytes("é\udcffé")).text.string()).toBe("é\udcffé");
});

test("any file is written back exactly as it was read", () => {
  const fragment = fc.oneof(
    fc.constantFrom(
      [10],
      [13],
      [13, 10],
      [30],
      [0],
      [97],
      [97, 0],
      [0xc3, 0xa9],
      [0xef, 0xbb, 0xbf],
      [0xff, 0xfe],
      [0xfe, 0xff],
      [0, 0xd8],
    ),
    fc.array(fc.nat(255), { maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(fragment, { maxLength: 30, size: "max" }), (fragments) => {
      const bytes = Uint8Array.from(fragments.flat());
      expect(saved(open(bytes))).toBe(hex(bytes));
    }),
    seeded(2000),
  );
});

test("a character on the border between two pieces of a large file is written whole", () => {
  const bytes = utf16("\ufeff" + "界".repeat(400_000));
  expect(saved(open(bytes)) === hex(bytes)).toBe(true);
});

test("RS ends lines only in a file with no LF, unless it is asked for", () => {
  const read = (options) => decodeFile(toBytes("a\x1eb\x1ec\rd\n"), 0, options).text.string();
  expect([read({}), read({ loneEnds: ["CR", "RS"] })]).toEqual(["a\x1eb\x1ec\rd\n", "a\nb\nc\rd\n"]);
  expect(decodeFile(toBytes("a\rb\r"), 0, { loneEnds: [] }).text.string()).toBe("a\rb\r");
});

test("mixed line ends survive the borders of blocks and samples in a large file", () => {
  const bytes = toBytes("a\r\n\n\r\nbc\nd\r\n\r".repeat(90_000));
  const file = open(bytes);
  expect([file.format.lineEnd, file.text.oddEnds.size, saved(file) === hex(bytes)]).toEqual(["CRLF", 180_000, true]);
});

test("odd line ends follow edits, replacing all and undo as the bytes of the file would", () => {
  const edit = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom("", "a", "a\nb"));
  const lines = fc.array(fc.constantFrom("a", "b", "\n", "\r\n"), { maxLength: 200, size: "max" });
  fc.assert(
    fc.property(lines, fc.array(edit), (original, edits) => {
      const file = decodeFile(toBytes(original.join("")), 0, { lineEnd: "LF" });
      const { text } = file;
      const model: string[] = [...original];
      for (const [place, size, inserted] of edits) {
        const from = place % (model.length + 1);
        text.replace(from, Math.min(model.length, from + size), inserted);
        model.splice(from, size, ...inserted);
      }
      finish(replaceMatches(text, literal("a"), { from: 0, to: text.length }, () => "xyz"));
      const expected = hex(toBytes(model.join("").replaceAll("a", "xyz")));
      expect(saved(file)).toBe(expected);
      text.history.undo();
      expect(saved(file)).toBe(hex(toBytes(original.join(""))));
      text.history.redo();
      expect(saved(file)).toBe(expected);
    }),
    seeded(200),
  );
});
