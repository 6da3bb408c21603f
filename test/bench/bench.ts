/** npm run bench -- [peers | growth] [--megabytes N] [--rounds N] [EDITOR...]: see docs/performance.md. */
import { cpus } from "node:os";
import parse from "yargs-parser";
import { compareWithPeers } from "./comparison";
import { measureGrowth } from "./growth";

const PARTS = { peers: compareWithPeers, growth: measureGrowth };

async function main() {
  const { _: words, megabytes, rounds } = parse(process.argv.slice(2), { default: { megabytes: 100, rounds: 3 } });
  const names = words.map(String).filter((word) => !(word in PARTS));
  const named = Object.keys(PARTS).filter((part) => words.includes(part));
  const parts = named.length > 0 ? named : names.length > 0 ? ["growth"] : Object.keys(PARTS);
  const faults = [];
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}, medians of ${rounds} rounds.`);
  for (const part of parts) {
    console.log();
    faults.push(...(await PARTS[part]({ megabytes, rounds, names })));
  }
  console.log(`\n${faults.join("\n") || "Every target is met."}`);
  process.exit(faults.length > 0 ? 1 : 0);
}

void main();
