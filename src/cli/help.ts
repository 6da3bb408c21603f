/** The text of --help. Only this loads all of yargs, which takes longer than a whole start. */
import yargs from "yargs";
import { readsOwnOperands } from "../editor/operands";
import type { Personality } from "../editor/personality";
import type { Switch } from "../editor/switches";
import { wrapWords } from "../screen/window";
import { OPTIONS, type OptionSpec } from "./options";

const WIDTH = 80;
const FLAGS_WIDTH = 28;

function switchLines({ flags, value, isValueOptional, description }: Switch): string[] {
  const spelled = `  ${flags.join(", ")}${value === undefined ? "" : isValueOptional ? `[${value}]` : ` ${value}`}`;
  const lines = wrapWords(description, WIDTH - FLAGS_WIDTH).map((line) => " ".repeat(FLAGS_WIDTH) + line);
  return spelled.length < FLAGS_WIDTH
    ? [spelled + lines[0].slice(spelled.length), ...lines.slice(1)]
    : [spelled, ...lines];
}

export async function helpText(personality: Personality, name: string): Promise<string> {
  const parser = yargs([]).locale("en").scriptName("retroed").help(false).version(false).wrap(WIDTH);
  parser.usage(
    `Usage: retroed [--as=${name}] [OPTIONS] ${readsOwnOperands(personality) ? "" : "[+LINE] "}${personality.usage ?? "[FILE]"}`,
  );
  for (const [name, { value, isValueOptional, description }] of Object.entries<OptionSpec>(OPTIONS)) {
    parser.option(name, {
      describe: value === undefined ? description : `${isValueOptional ? `[=${value}]` : value}: ${description}`,
    });
  }
  const switches = (personality.switches ?? []).flatMap(switchLines);
  return [
    await parser.getHelp(),
    ...(switches.length > 0 ? ["", `Switches of ${personality.name}:`, ...switches] : []),
  ].join("\n");
}
