import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as api from "../../src/api";
import { Text } from "../../src/text/text";
import released from "../fixtures/release-0.1.0/api.json";

test("the API exports every value that release 0.1.0 did", () => {
  expect(released.values.filter((name) => api[name] === undefined)).toEqual([]);
});

test("and every type", () => {
  const lists = readFileSync(join(__dirname, "../../src/api.ts"), "utf8").match(/\{[^}]*\}/g);
  expect(lists.join().match(/\w+/g)).toEqual(expect.arrayContaining(released.types));
});

test("the odd line ends of a change are an array, however they were given", () => {
  const text = new Text();
  const seen = [];
  text.onChange(({ oddEnds }) => seen.push(oddEnds));
  text.replace(0, 0, "a\n", [[1, "CRLF"]]);
  text.replace(2, 2, "b\n", text.oddEnds.copy(0, 2));
  expect(seen).toStrictEqual([[[1, "CRLF"]], [[1, "CRLF"]]]);
});
