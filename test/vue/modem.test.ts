import { findEntry } from "../../src/registry";
import { opener } from "./support";

test.each([
  ["vue", 1200, undefined, 5],
  ["vue", 2400, undefined, 80],
  ["vue", 1200, "MODEM OFF", 80],
  ["alphaxed", 300, undefined, 5],
  ["vue2", 300, undefined, 80],
])("%s at %i baud with the init file %j has rows of %i asterisks", async (name, baud, init, count) => {
  const host = (plain) => ({ ...plain, display: Object.assign(plain.display, { baud }) });
  const editor = await opener((await findEntry(name).load()).default, "INI.VUE")("one\n", "", { init, host });
  expect(editor.rows[5]).toBe("*".repeat(count));
});
