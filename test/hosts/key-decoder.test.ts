import fc from "fast-check";
import { formatKeys, parseKeys } from "../../src/editor/keys";
import { KeyDecoder } from "../../src/hosts/terminal/key-decoder";
import { toBytes } from "../../src/text/utf8";
import { seeded } from "../support/seed";

function decode(reads: Uint8Array[], dialect = {}) {
  const decoder = new KeyDecoder(dialect);
  return formatKeys([...reads.flatMap((bytes) => decoder.feed(bytes)), ...decoder.flush()]);
}

const byteByByte = (bytes: Uint8Array) => Array.from(bytes, (byte) => Uint8Array.of(byte));

test.each([
  ["characters", "a <界😀", "a <lt>界😀"],
  ["the four keys that are often confused", "\b\n\r\x7f", "<C-h><C-j><Enter><BS>"],
  ["other controls", "\0\t\x1c\x1e\x1f", "<C-Space><Tab><C-\\><C-^><C-_>"],
  [
    "xterm",
    "\x1b[A\x1bOB\x1b[1;5C\x1b[H\x1bOF\x1b[3~\x1b[15;2~\x1bOP\x1b[1;2P\x1b[Z",
    "<Up><Down><C-Right><Home><End><Del><S-F5><F1><S-F1><S-Tab>",
  ],
  ["tmux and screen", "\x1b[1~\x1b[4~\x1b[5~\x1b[24;2~\x1b[1;3A", "<Home><End><PgUp><S-F12><M-Up>"],
  [
    "rxvt",
    "\x1b[7~\x1b[8^\x1b[a\x1bOc\x1b[11~\x1b[25~\x1b[24$\x1b\x1b[A",
    "<Home><C-End><S-Up><C-Right><F1><S-F3><S-F12><M-Up>",
  ],
  ["the Linux console", "\x1b[[A\x1b[[E\x1b[G", "<F1><F5><Begin>"],
  ["the keypad", "\x1bOk\x1bOM\x1bOq\x1b[57413u", "<KPPlus><KPEnter><KP1><KPPlus>"],
  [
    "kitty",
    "\x1b[27u\x1b[99;5u\x1b[13;5u\x1b[97:65;4u\x1b[51:35;4u\x1b[109;5u",
    "<Esc><C-c><C-Enter><M-A><M-#><Enter>",
  ],
  [
    "kitty on a Russian layout, where commands go by the key's place and text does not",
    "\x1b[1095::120;5u\x1b[1075::117;3u\x1b[1092:1060:97;4u\x1b[1093::91;5u\x1b[1095:1063:120;2u",
    "<C-x><M-u><M-A><Esc>Ч",
  ],
  ["kitty on a Dvorak layout, where they go by the letter", "\x1b[113::120;5u", "<C-q>"],
  ["the mouse with modifiers", "\x1b[<4;1;1M\x1b[<8;1;1M\x1b[<16;1;1m", "<S-Click:0,0><M-Click:0,0><C-Release:0,0>"],
  ["modifyOtherKeys", "\x1b[27;5;9~", "<C-Tab>"],
  ["Alt", "\x1bu\x1bU\x1b\r\x1b\x01\x1bé", "<M-u><M-U><M-Enter><C-M-a><M-é>"],
  ["Esc", "\x1b\x1bk\x1b\x1b", "<Esc><M-k><Esc><Esc>"],
  ["the mouse", '\x1b[<0;5;3M\x1b[<0;5;3m\x1b[<65;1;1M\x1b[M !"', "<Click:2,4><Release:2,4><WheelDown:0,0><Click:1,0>"],
  ["a paste, whatever is in it", "\x1b[200~a\x18\r\nb\x1b[A\x1b[201~c", "<Paste>a<C-x><Enter>b<Esc>[A<EndPaste>c"],
  ["a paste that never ends", "\x1b[200~ab", "<Paste>ab<EndPaste>"],
  ["reports and unknown sequences", "\x1b[?1;2c\x1b[I\x1b[99~", "<Unknown>"],
])("decodes %s, in one read or many", (_, sent, keys) => {
  expect(decode([toBytes(sent)])).toBe(keys);
  expect(decode(byteByByte(toBytes(sent)))).toBe(keys);
});

test.each([
  [1, "<S-F1><S-F8>"],
  [5, "<S-F5><S-F12>"],
  [undefined, "<S-F3><S-F12>"],
])("shifted function keys are numbered from %s", (firstShiftedKey, keys) => {
  expect(decode([toBytes("\x1b[25~\x1b[34~")], { firstShiftedKey })).toBe(keys);
});

test("waits briefly after Esc, and longer inside a sequence or a character", () => {
  const patience = (sent) => {
    const decoder = new KeyDecoder();
    decoder.feed(toBytes(sent));
    return decoder.patience;
  };
  expect(["a", "\x1b", "\x1b[1;", "\udce7\udc95"].map(patience)).toEqual([undefined, 50, 1000, 1000]);
});

test("any bytes give the same keys however they are split, and the notation can spell those", () => {
  const fragment = fc.oneof(
    fc
      .constantFrom("\x1b", "\x1b[", "\x1bO", "1;5", "~", "A", "M", "<", "u", "\x1b[200~", "\x1b[201~", "界")
      .map(toBytes),
    fc.uint8Array({ maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(fragment, { maxLength: 12 }), (fragments) => {
      const bytes = Uint8Array.from(fragments.flatMap((part) => [...part]));
      const keys = decode([bytes]);
      expect(decode(byteByByte(bytes))).toBe(keys);
      expect(formatKeys(parseKeys(keys))).toBe(keys);
    }),
    seeded(1000),
  );
});
