/** Runs the editor from its source, with no build. */
import { join } from "node:path";
import { main } from "../../src/cli/main";

void main({ launcher: join(__dirname, "../retroed"), calledAs: "retroed", words: process.argv.slice(2) });
