import { codePage } from "../../src/hosts/browser/code-pages";
import { codePage as systemCodePage } from "../../src/hosts/system/code-pages";

test("the browser's CP437 is the terminal's, and gives every byte back", () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const text = codePage("cp437").decode(bytes);
  expect(text).toEqual(systemCodePage("cp437").decode(bytes));
  expect(codePage("CP437").encode(text)).toEqual(bytes);
  expect(codePage("cp1252").name).toBe("Windows-1252");
});
