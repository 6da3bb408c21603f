/** What hand-ins have in common. */
import { formatKeys } from "../../editor/keys";
import type { Step } from "../tutor/inbox";
import { type HandIn, oneLine, studentOf } from "./hand-in";

const MOST_NAMED = 3;

/** Without pauses and sizes, which differ between two people who type the same. */
function typed(steps: readonly Step[]): string {
  return formatKeys(steps.filter(({ name, size }) => name !== "<Wait>" && !size));
}

function keysOf({ script, sittings }: HandIn): string[] {
  const attempts = sittings.flatMap(({ tapes }) => tapes.map(({ id, steps }) => `${id} ${typed(steps)}`));
  const all = [...(script?.keys.length ? [`${script.lesson} ${typed(script.keys)}`] : []), ...attempts];
  return all.length === 0 ? [] : [all.join("\n")];
}

/** Two people do not begin in the same millisecond and then type the same. */
function sittingsOf({ sittings }: HandIn): string[] {
  return sittings.flatMap(({ began, tapes }) => (tapes.length === 0 ? [] : [`${began} ${typed(tapes[0].steps)}`]));
}

/** For each hand-in, the others with which it shares a sign. */
function sharers(handIns: readonly HandIn[], signsOf: (handIn: HandIn) => string[]): Set<HandIn>[] {
  const signs = handIns.map(signsOf);
  const bearers = new Map<string, HandIn[]>();
  handIns.forEach((handIn, index) => {
    for (const sign of signs[index]) bearers.set(sign, [...(bearers.get(sign) ?? []), handIn]);
  });
  return handIns.map(
    (handIn, index) => new Set(signs[index].flatMap((sign) => bearers.get(sign)!).filter((other) => other !== handIn)),
  );
}

function naming(words: string, others: Iterable<HandIn>): string[] {
  const files = Array.from(others, ({ file }) => oneLine(file));
  const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : "";
  return files.length === 0 ? [] : [`${words} ${files.slice(0, MOST_NAMED).join(", ")}${more}`];
}

export function remarksOnLikeness(handIns: readonly HandIn[]): Map<HandIn, string[]> {
  const sameKeys = sharers(handIns, keysOf);
  const sameSitting = sharers(handIns, sittingsOf);
  const sameName = sharers(handIns, (handIn) => [studentOf(handIn)]);
  return new Map(
    handIns.map((handIn, index) => [
      handIn,
      [
        ...naming("identical keys to", sameKeys[index]),
        ...naming("a sitting is copied from or to", sameSitting[index]),
        ...naming(`${oneLine(handIn.file)} gives the same name as`, sameName[index]),
      ],
    ]),
  );
}
