import fc from "fast-check";
import nano from "../../personalities/nano";
import nano2 from "../../personalities/nano/nano2";
import nano9 from "../../personalities/nano/nano9";
import { Keymap } from "../../src/editor/keymap";
import { edit } from "../support/launch";
import { seeded } from "../support/seed";

/** These write files, run programs or end the editor. */
const LEFT_OUT = ["exit", "write-out", "save", "execute", "spell", "read-file"];
const TEXTS = ["", "a", "  (x\r\n\r\n> y\n", "語\t語é\u0301\udcff\x01 ".repeat(30), `\n#\n${"ab ".repeat(90)}`];
const SWITCHES = ["", "-S -a -l", "-b -r 5 -i -M", "-L -k -Z -q", "-_ -c -% -J 3", "-0 -j -S -T 30 -m"];

test.each([nano, nano2, nano9])(
  "random keys at any size do no harm in $name that undo cannot mend",
  async (edition) => {
    const bindings = new Keymap(...edition.keymaps).bindings("main");
    const bound = [...bindings].filter(([, { command }]) => !LEFT_OUT.includes(command));
    const keys = bound.map(([key]) => key).filter((key) => !/Text|Other|Paste|Click/.test(key));
    const key = fc.constantFrom(...keys, ..."xa .(1", "<Enter>", "<C-c>", "<Click:1,2>", "<M-r>a<Enter>b<Enter>");
    const size = fc.tuple(fc.constantFrom(1, 2, 3, 6, 24), fc.constantFrom(1, 2, 5, 9, 80));
    const step = fc.tuple(size, fc.array(key, { minLength: 5, maxLength: 12 }));
    const start = fc.tuple(fc.constantFrom(...TEXTS), fc.constantFrom(...SWITCHES));
    const property = fc.asyncProperty(start, fc.array(step, { minLength: 3 }), async ([text, switches], script) => {
      const editor = await edit(edition, text, { args: `-I ${switches}`.trim().split(" ") });
      const original = editor.text;
      for (const [[rows, columns], typed] of script) {
        editor.resize(rows, columns);
        for (const one of typed) await editor.keys(one);
      }
      while (editor.editor.text.history.undo());
      expect(editor.text).toBe(original);
    });
    await fc.assert(property, seeded(6));
  },
);
