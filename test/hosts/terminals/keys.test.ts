import { formatKeys } from "../../../src/editor/keys";
import { KeyDecoder } from "../../../src/hosts/terminal/key-decoder";
import { charsetName } from "../../../src/hosts/terminal/locale/charset-name";
import { Painter } from "../../../src/hosts/terminal/painter";
import { Grid } from "../../../src/screen/grid";
import { terminal } from "./support";

/** The keys for some bytes, which must be the same whether they come at once or one by one. */
function keysOf(dialect, sent: string) {
  const [whole, split] = [[sent], [...sent]].map((reads) => {
    const decoder = new KeyDecoder(dialect);
    return formatKeys([...reads.flatMap((read) => decoder.feed(Buffer.from(read, "latin1"))), ...decoder.flush()]);
  });
  expect(split).toBe(whole);
  return whole;
}

test.each([
  ["vt52", {}, "\x1bA\x1bD\x1bP\x1b?t\x1b?M\x1ba\b\x1b", "<Up><Left><F1><KP4><KPEnter><M-a><C-h><Esc>"],
  ["adm3a", {}, "\x0b\n\x0c\b\r\x7f", "<Up><Down><Right><Left><Enter><BS>"],
  ["adm3a", { keepsControlKeys: true }, "\x0b\n\x0c\b", "<C-k><C-j><C-l><C-h>"],
  ["wy50", {}, "\x0b\b\x1e\x1bW\x1bK\x1bT\x1b\x0b", "<Up><C-h><Home><Del><PgDn><Unknown><M-Up>"],
  ["wy60", {}, "\x01@\r\x01k\r\x01x\x01A\x01", "<F1><S-F12><C-a>x<C-a>A<C-a>"],
  ["vt100", {}, "\x1bOA\x1b[A\x1bOP\x1bOt", "<Up><Up><F1><KP4>"],
  ["vt220", {}, "\x1b[24~\x1b[34~", "<F12><S-F12>"],
  ["linux", {}, "\x1b[[A\x1b[25~\x7f", "<F1><S-F1><BS>"],
  ["pc-console", {}, "\x1b[M\x9bA", "<F1><Up>"],
  ["xterm-256color", {}, "\x1b[34~", "<S-F12>"],
  ["xterm-256color", { environment: { TERM_PROGRAM: "Apple_Terminal" } }, "\x1b[25~\x1b[34~", "<S-F5><S-F12>"],
])("a %s with %j sends its own keys", async (name, options, sent, keys) => {
  expect(keysOf(await terminal(name, options), sent)).toBe(keys);
});

test("Ctrl-A waits only briefly for the rest of a Wyse's function key", async () => {
  const decoder = new KeyDecoder(await terminal("wy60"));
  expect([decoder.feed(Uint8Array.of(1)), decoder.patience]).toEqual([[], 50]);
});

test.each([
  [{ LC_ALL: "C", LC_CTYPE: "en_US.UTF-8", LANG: "en_US.UTF-8" }, "ASCII"],
  [{ LC_ALL: "", LC_CTYPE: "ru_RU.KOI8-R", LANG: "en_US.UTF-8" }, "KOI8-R"],
  [{ LC_CTYPE: "UTF-8", LANG: "POSIX" }, "UTF-8"],
  [{ LANG: "sr_RS.utf8@latin" }, "UTF-8"],
  [{ LANG: "de_DE.ISO8859-15@euro" }, "ISO8859-15"],
  [{}, "ASCII"],
])("the locale of %j has %s", (environment, name) => {
  expect([charsetName(environment, "linux"), charsetName(environment, "win32")]).toEqual([name, "UTF-8"]);
});

test.each([
  ["de_DE.ISO-8859-1", "ée\u0301€界", "\xe9\xe9???", "\xe9\xdf", "éß"],
  ["de_DE.iso885915", "€", "\xa4", "\xa4", "€"],
  ["ru_RU.KOI8-R", "ж═é", "\xd6\xa0?", "\xd6", "ж"],
  // There ж would be twice as wide as its cell.
  ["ja_JP.eucJP", "界ｱж", "\xb3\xa6\x8e\xb1?", "\xb3\xa6\xb3\r", "界\udcb3<Enter>"],
  ["ja_JP.SJIS", "表", "\x95\\", "\x95\\a", "表a"],
  ["zh_CN.GB18030", "界", "\xbd\xe7", "\x949\xfc6", "😀"],
  ["xx_XX.NO-SUCH", "é", "?", "\xc3\xa9\xe9a", "é\udce9a"],
  ["POSIX", "é…", "?.", "\xc3\xa9", "é"],
])("in %s, %s is shown and keys are read in its bytes", async (LANG, text, shown, sent, typed) => {
  const capabilities = await terminal("xterm-256color", { environment: { LANG } });
  const grid = new Grid(1, 10);
  grid.write(0, 0, text);
  expect(new Painter(capabilities).paint(grid).replace(/\x1b\[[\d;?]*[a-zHJ]/g, "")).toBe(shown);
  expect(keysOf(capabilities, sent)).toBe(typed);
});

test("a paste is read in the locale's bytes too", async () => {
  const capabilities = await terminal("xterm-256color", { environment: { LANG: "ru_RU.KOI8-R" } });
  expect(keysOf(capabilities, "\x1b[200~\xd6\x1b[201~\x1b\xd6")).toBe("<Paste>ж<EndPaste><M-ж>");
});
