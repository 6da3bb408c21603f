/** The examples in the docs, as they stand there. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { actionOf } from "../../src/cli/actions";
import { parseCommandLine } from "../../src/cli/options";
import { parseSwitches } from "../../src/editor/switches";
import { findEntry, PERSONALITIES } from "../../src/registry";
import { edit, Sandbox } from "../support/launch";
import { plain } from "../support/plain";
import { RETROED, runBatch } from "../support/terminal";

jest.mock("yargs-parser", () => jest.requireActual("./parser-stand-in"));

const ROOT = join(__dirname, "../..");
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);

function blocksOf(page: string, language: string) {
  const blocks = readFileSync(join(ROOT, page), "utf8").matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"));
  return [...blocks].map(([, block]) => block);
}

/** The words after `retroed` in each line that runs it. Synopses, which have brackets, are left out. */
const COMMAND_LINES = PAGES.flatMap((page) => blocksOf(page, "sh"))
  .flatMap((block) => block.match(/(?<=^retroed )[^[\n]*$/gm) ?? [])
  .map((line) => line.replace(/ +(#|[|>] ).*/, ""));

test.each(COMMAND_LINES)("retroed %s is understood", async (line) => {
  const words = line.match(/(?:'[^']*'|"[^"]*"|\S)+/g).map((word) => word.replace(/['"]/g, ""));
  const { options, others } = parseCommandLine(words);
  const complaints = [];
  actionOf(options, others, (complaint) => complaints.push(complaint));
  if (!options.as?.includes("/")) {
    parseSwitches(others, (await findEntry(options.as ?? "nano").load()).default.switches ?? []);
  }
  expect(complaints).toEqual([]);
});

test("the examples that need no terminal do what they say", () => {
  const sandbox = new Sandbox({ "old.txt": "\udc93\udcfa\udc96{\r\n" });
  const lines = ["docs/usage.md", "docs/files.md"].flatMap((page) =>
    blocksOf(page, "sh")
      .join("")
      .match(/.* --batch .*/g),
  );
  const script = `retroed() { "$0" "$@"; }\n${lines.join("\n")}`;
  const { status, stderr } = runBatch(sandbox, ["-ec", script, RETROED], { command: "bash" });
  expect([status, stderr, sandbox.read("letter.txt"), sandbox.read("old.txt")]).toEqual([
    0,
    "",
    "Dear all,\n\n",
    "日本\r\n",
  ]);
});

describe("the example keymap", () => {
  const [keymap] = blocksOf("docs/usage.md", "json");

  test.each(PERSONALITIES)("works in $name", async ({ name, load }) => {
    const files = { [`~/.config/retroed/keymaps/${name}.json`]: keymap };
    const editor = await edit((await load()).default, "\n", { files });
    await editor.keys(`${name === "qed" ? "<Enter>" : ""}<F5>s`);
    expect(editor.text).toBe("Yours sincerely,\n");
    expect((await editor.keys("<C-z>")).text).toBe("\n");
  });

  test("an outside editor has `insert` without defining it", async () => {
    const files = { [`~/.config/retroed/keymaps/${plain.name}.json`]: '{"edit": {"<F5>": "insert a b"}}' };
    const editor = await edit({ ...plain, commands: {} }, "\n", { files });
    expect((await editor.keys("<F5>")).marked).toBe("a b|\n");
  });
});
