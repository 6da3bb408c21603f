/** How a bug is shown. Node's own way is to print the line of source, and the bundle's lines are minified. */
import { openSync, readFileSync } from "node:fs";

/** EX_SOFTWARE of sysexits.h. */
const INTERNAL_ERROR_STATUS = 70;
const BUNDLE_FRAME = /^ +at .*[/\\]bundle\.js:(\d+):(\d+)\)?$/gm;

function withSourcePlaces(stack: string, mapText: string): string {
  const map = new (process.getBuiltinModule("node:module").SourceMap)(JSON.parse(mapText));
  return stack.replace(BUNDLE_FRAME, (frame, line, column) => {
    const origin = map.findOrigin(Number(line), Number(column));
    return "fileName" in origin ? `    at ${origin.fileName.slice("../".length)}:${origin.lineNumber}` : frame;
  });
}

/** Makes an uncaught error's stack name the source files, and prints it unless a host is there to do so. */
export function reportBugs(sourceMap: string): void {
  // It stays open, so that it still fits the running code after an upgrade.
  const fd = openSync(sourceMap, "r");
  process.on("uncaughtException", (error: unknown) => {
    try {
      if (error instanceof Error && error.stack) error.stack = withSourcePlaces(error.stack, readFileSync(fd, "utf8"));
    } catch {
      // Whatever is wrong with the map, the first error must be told, and the host must get to save the text.
    }
    if (process.listenerCount("uncaughtException") > 1) return;
    console.error(`retroed: internal error: ${error instanceof Error ? error.stack : error}`);
    process.exit(INTERNAL_ERROR_STATUS);
  });
}
