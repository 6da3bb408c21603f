import fc from "fast-check";
import iconv from "iconv-lite";
import { guessCodePage } from "../../src/editor/encoding-guess";
import { encodingNamed } from "../../src/editor/encoding-names";
import { codePage as browserCodePage } from "../../src/hosts/browser/code-pages";
import { codePage, rankEncodings } from "../../src/hosts/system/code-pages";
import { concatBytes } from "../../src/text/bytes";
import { windows1252 } from "../../src/text/encodings";
import { decodeFile, encodeFile } from "../../src/text/file-format";
import { fromBytes, toBytes } from "../../src/text/utf8";
import { seeded } from "../support/seed";

const host = { codePage, rankEncodings };
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const bytesOf = (text, name) => Uint8Array.from(iconv.encode(text, name));
const saved = ({ text, format }) => hex(concatBytes(encodeFile(text, format)));

const PROSE = {
  Shift_JIS: "これは日本語のテキストです。髙橋 ｱｲｳ 表\\",
  "EUC-JP": "これは日本語のテキストです。丂ｱ",
  GBK: "这是一个中文文本文件。",
  GB18030: "这是一个中文文本文件。€ß😀\ufffd",
  Big5: "這是一個中文的文字檔案，十個人在這裡。",
  "EUC-KR": "안녕하세요. 이것은 한국어 텍스트입니다.",
};

describe.each(Object.entries(PROSE))("%s", (name, prose) => {
  let encoding;
  beforeAll(() => (encoding = codePage(name.toLowerCase())));

  test("reads and writes its language", () => {
    expect(fromBytes(encoding.decode(bytesOf(prose, name)))).toBe(prose);
    expect(hex(encoding.encode(toBytes(prose)))).toBe(hex(bytesOf(prose, name)));
    expect(encoding.holds(0x1f600)).toBe(name === "GB18030");
  });

  test("gives back every pair of bytes, and any bytes at all", () => {
    const pairs = Buffer.alloc(3 * 0x8000, 0x20);
    for (let index = 0; index < 0x8000; index++) pairs.writeUInt16BE(0x8000 + index, 3 * index);
    expect(pairs.equals(encoding.encode(encoding.decode(pairs)))).toBe(true);
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x81, 0x83, 0x84, 0x8f, 0x90, 0xa1, 0xd3, 0x30, 0x31, 0x39));
    const isKept = (bytes) => hex(encoding.encode(encoding.decode(Uint8Array.from(bytes)))) === hex(bytes);
    fc.assert(fc.property(fc.array(byte, { maxLength: 60, size: "max" }), isKept), seeded(200));
  });
});

test("a second spelling shows its character and keeps its bytes, even on the border of a piece", () => {
  const encoding = codePage("sjis");
  const bytes = concatBytes([new Uint8Array((1 << 20) - 3).fill(0x61), Uint8Array.of(0xee, 0xe0, 0xfb, 0xfc)]);
  const file = decodeFile(bytes.slice(), 0, { encoding });
  expect(file.text.string((1 << 20) - 3).replace(/\p{M}/gu, "")).toBe("髙髙");
  expect(saved(file) === hex(bytes)).toBe(true);
});

test("the browser has the multi-byte and Cyrillic code pages too", () => {
  for (const [name, text] of [
    ["Shift_JIS", "日本語"],
    ["koi8-r", "Привет"],
  ]) {
    expect(fromBytes(browserCodePage(name).decode(bytesOf(text, name)))).toBe(text);
  }
  expect([browserCodePage("iso-2022-jp"), browserCodePage("nonsense")]).toEqual([undefined, undefined]);
});

test.each([
  ["utf-32le", "\ufeff", undefined],
  ["utf-32be", "\ufeff", undefined],
  ["utf-32le", "", undefined],
  ["utf-32be", "", undefined],
  ["utf-32be", "\ufeff", "utf-32"],
  ["utf-16be", "\ufeff", "utf-16"],
  ["utf-16be", "", "utf-16"],
  ["utf-16le", "\ufeff", "utf-16be"],
])("%s with the mark %j is read plainly, given the name %s", (form, mark, name) => {
  const file = decodeFile(bytesOf(`${mark}a long line of plain text é\r\n`, form), 0, {
    encoding: name && encodingNamed(host, name),
  });
  file.text.insert(0, "😀\n");
  expect(saved(file)).toBe(hex(bytesOf(`${mark}😀\r\na long line of plain text é\r\n`, form)));
});

test.each([
  ["windows-1251", "int main() { return value; } // Это обычный текстовый файл на русском языке", "WINDOWS-1251", true],
  ["koi8-r", "Привет, мир!", "KOI8-R", true],
  [
    "cp1250",
    "Příliš žluťoučký kůň úpěl ďábelské ódy, a proto se všichni lidé v našem městě shromáždili na náměstí.",
    "WINDOWS-1250",
    true,
  ],
  ["shift_jis", PROSE.Shift_JIS, "Shift_JIS", true],
  ["euc-kr", PROSE["EUC-KR"], "EUC-KR", true],
  ["euc-jp", "日本語", "Windows-1252", true],
  ["latin1", "São João não é aqui: informações e ações são úteis", "Windows-1252", false],
  ["cp1252", "Il a dit “café…” à côté de l’hôtel, où il était déjà allé", "Windows-1252", false],
  ["latin1", "café", "Windows-1252", false],
])("%s %j is guessed to be %s", (name, text, expected, isDoubtful) => {
  const guess = guessCodePage(host, bytesOf(`${text}\n`, name), windows1252());
  expect([guess.encoding.name, guess.isDoubtful]).toEqual([expected, isDoubtful]);
});
