/** The other ways to get retroed. Those that start from git see only what is committed. */
import { join } from "node:path";
import { Sandbox } from "../support/launch";
import { runBatch } from "../support/terminal";
import { fetched, npm, outside, pack, ROOT, removeOutside, run, SLOW } from "./support";

const EDITING = ["--as=nano", "--batch", "--encoding=cp437", "--play", "new <C-x>y<Enter>", "t.txt"];

jest.setTimeout(SLOW);
afterAll(removeOutside);

function works(command: string) {
  const sandbox = new Sandbox({ "t.txt": "one\n" });
  runBatch(sandbox, EDITING, { command });
  expect(sandbox.read("t.txt")).toBe("new one\n");
  expect(runBatch(sandbox, ["--help"], { command }).stdout).toContain("--play");
}

test("Yarn 1 installs the tarball", () => {
  const folder = (name: string) => join(outside, "yarn", name);
  const places = ["--prefix", folder(""), "--global-folder", folder("global"), "--cache-folder", folder("cache")];
  const registry = npm(["config", "get", "registry"]).trim();
  run(join(fetched("yarn", "1"), "bin/yarn"), ["global", "add", pack(), "--registry", registry, ...places]);
  works(folder("bin/retroed"));
});

test("npm installs from a git URL", () => {
  npm(["install", "--global", "--prefix", join(outside, "git"), `git+file://${ROOT}`]);
  works(join(outside, "git/bin/retroed"));
});

test("npm start works in a fresh clone, on the files of the folder where it is called", () => {
  const sandbox = new Sandbox({ "t.txt": "one\n" });
  run("git", ["clone", ROOT, "clone"]);
  npm(["start", "--prefix", join(outside, "clone"), "--", ...EDITING], sandbox.work);
  expect(sandbox.read("t.txt")).toBe("new one\n");
});
