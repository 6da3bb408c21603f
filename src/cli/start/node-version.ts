/** Refuses a Node outside `engines`. It runs before all other imports, and uses nothing that an old Node lacks. */
import { engines } from "../../../package.json";

/** Understands ranges of the form "^20.19 || >=22.12". */
function isInRange(version: string, range: string): boolean {
  const [major, minor] = version.split(".").map(Number);
  return range.split(" || ").some((part) => {
    const [leastMajor, leastMinor] = part.match(/\d+/g)!.map(Number);
    return major === leastMajor ? minor >= leastMinor : major > leastMajor && part.startsWith(">=");
  });
}

if (!isInRange(process.versions.node, engines.node)) {
  const wanted = engines.node.replace(/\^((\d+)\S+)/g, "$1 or a later $2.x").replace(/>=(\S+)/, "$1 or later");
  console.error(`retroed needs Node ${wanted.replace(/ \|\| /g, ", or ")}; this is Node ${process.versions.node}.`);
  process.exit(1);
}
