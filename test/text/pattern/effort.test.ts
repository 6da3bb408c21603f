import { compile } from "../../../src/text/pattern/compile";
import { assertion, either, noneOf, repeat, sequence, text } from "../../../src/text/pattern/expression";
import { literal } from "../../../src/text/pattern/literal";
import type { Outcome } from "../../../src/text/pattern/matcher";
import { posix } from "../../../src/text/pattern/posix";
import { toBytes } from "../../../src/text/utf8";
import { finish } from "./find";

const run = (length: number, tail = "") => toBytes("a".repeat(length) + tail);

function countPauses(outcome: Outcome, most: number) {
  let pauses = 0;
  for (; typeof outcome === "function" && pauses < most; pauses++) outcome = outcome();
  return pauses;
}

test.each(["(a*)*[bc]", "(a|aa)+[bc]", "a.*[bc]", "(.*a){12}[bc]"])("%s takes linear time on 5 MB", (source) => {
  const pauses = countPauses(posix(source).find(run(5e6), 0, 5e6), 100);
  expect(pauses).toBeGreaterThan(0);
  expect(pauses).toBeLessThan(100);
});

test.each(["(a)*b", "(a)\\1*b"])("%s matches a long line without running out of stack", (source) => {
  expect(finish(posix(source).find(run(200_000, "b"), 0, 0))).toMatchObject({ from: 0, to: 200_001 });
});

test("a back-reference that blows up keeps pausing", () => {
  const subject = Buffer.from(`${"a".repeat(60)}-${"a".repeat(70)}`);
  expect(countPauses(posix("(a*)*-\\1$").find(subject, 0, 60), 10)).toBe(10);
});

test("a back-reference is not tried where the rest of its pattern cannot match", () => {
  expect(posix("(a*)*\\1[bc]").find(run(60), 0, 60)).toBeNull();
});

test("a literal search pauses in a large text", () => {
  const outcome = literal("Ab", { ignoreCase: true }).find(run(5e6, "b"), 0, 5e6);
  expect(typeof outcome).toBe("function");
  expect(finish(outcome)).toEqual({ from: 5e6 - 1, to: 5e6 + 1 });
});

test("a small range in a large text needs no pause", () => {
  for (const matcher of [literal("b"), posix("b+"), posix("[bc]"), posix("(b)\\1")]) {
    expect(matcher.find(run(5e6, "bb"), 10, 20)).toBeNull();
  }
});

test("searches stay right when they take turns and the automaton overflows", () => {
  const bits = Array.from({ length: 4000 }, (_, number) => number.toString(2)).join("");
  const bytes = toBytes(`${bits}1${"0".repeat(15)}x`);
  const matcher = posix("1[01]{15}[xy]");
  let outcomes = [matcher.find(bytes, 0, bytes.length), matcher.find(bytes, 9000, bytes.length)];
  while (outcomes.some((one) => typeof one === "function")) {
    outcomes = outcomes.map((one) => (typeof one === "function" ? one() : one));
  }
  expect(outcomes).toEqual(Array(2).fill({ from: bits.length, to: bytes.length }));
});

test("an assertion is asked once a position", () => {
  const holds = jest.fn(() => false);
  expect(finish(compile(sequence(repeat(noneOf()), assertion(holds))).find(run(100), 0, 100))).toBeNull();
  expect(holds).toHaveBeenCalledTimes(101);
});

test("a matcher knows how many line ends it can match", () => {
  expect(literal("a\nb\n").lineBreaks).toBe(2);
  expect(posix("[^a]*\\s+").lineBreaks).toBe(0);
  expect(compile(repeat(either(text("\n\n"), text("\n")), 0, 3)).lineBreaks).toBe(6);
  expect(compile(repeat(text("\n"))).lineBreaks).toBe(Infinity);
});
