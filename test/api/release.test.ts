import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as api from "../../src/api";
import released from "../fixtures/release-0.1.0/api.json";

test("the API exports every value that release 0.1.0 did", () => {
  expect(released.values.filter((name) => api[name] === undefined)).toEqual([]);
});

test("and every type", () => {
  const lists = readFileSync(join(__dirname, "../../src/api.ts"), "utf8").match(/\{[^}]*\}/g);
  expect(lists.join().match(/\w+/g)).toEqual(expect.arrayContaining(released.types));
});
