import { actionOf } from "../../src/cli/actions";
import { parseCommandLine } from "../../src/cli/options";

jest.mock("yargs-parser", () => jest.requireActual("./parser-stand-in"));

function outcome(line: string) {
  const { options, others } = parseCommandLine(line.split(" "));
  const warnings = [];
  return [actionOf(options, others, (warning) => warnings.push(warning)), ...warnings].join("; ");
}

test.each([
  ["--as=pico -k --record r --show-keys a.txt", "edit"],
  ["--card vue", "card"],
  ["--compare move a block", "compare"],
  ["--compare move a block --web", "web"],
  ["--tutor --batch --no-journal --lesson=2 --play x", "tutor"],
  ["--tutor=c.json --grade --batch a.keys -- -b.keys", "grade"],
  ["--tutor --speed 3 --help a.txt", "help"],
  ["--as=vue --list", "list; retroed: --as has no effect with --list"],
  ["--batch --play x --speed 4", "edit; retroed: --speed has no effect with --batch"],
  ["--step a.txt", "edit; retroed: --step has no effect without --play or --play-file"],
])("%s is %s", (line, expected) => expect(outcome(line)).toBe(expected));

test.each([
  ["--list --card", "--card does not go with --list"],
  ["--lesson=2 a.txt", "--lesson goes with --tutor"],
  ["--grade a.keys", "--grade goes with --tutor"],
  ["--tutor --authentic", "--authentic does not go with --tutor"],
  ["--tutor --grade --record r a.keys", "--record does not go with --grade"],
  ["--as=nano --tutor -l", "-l does not go with --tutor"],
  ["--tutor c.json", "For a course, write --tutor=c.json"],
  ["--web 8080", "write --web=PORT"],
  ["--export-web site a.txt", '"a.txt" does not go with it'],
  ["--as=vue --card xed", '"xed" does not go with it'],
])("%s is an error", (line, message) => expect(() => outcome(line)).toThrow(message));
