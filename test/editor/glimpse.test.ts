import { PERSONALITIES } from "../../src/registry";
import { launch, Sandbox } from "../support/launch";

const LARGE = Buffer.alloc(17 << 20, "harbour pilot\n");

test("each editor shows the top of a large file before it reads it, and then goes on as if it had not", async () => {
  const sandbox = new Sandbox({ "big.txt": LARGE });
  for (const entry of PERSONALITIES) {
    const open = async (canGlimpse: boolean) => {
      let whileReading = "";
      const host = (real) => {
        const read = (path: string, spare: number) => {
          if (path === "big.txt") whileReading = real.display.grid.lines().join("\n");
          return real.files.read(path, spare);
        };
        const changes = { read: { value: read }, ...(!canGlimpse && { readStart: { value: undefined } }) };
        return { ...real, files: Object.create(real.files, changes) };
      };
      const { editor, screen, cursor } = await launch((await entry.load()).default, {
        sandbox,
        args: ["big.txt"],
        host,
      });
      editor.dispose();
      return { whileReading, after: [entry.name, screen, cursor, editor.text.length, editor.views.length] };
    };
    const [early, plain] = [await open(true), await open(false)];
    expect(early.whileReading).toContain("harbour pilot");
    expect(early.after).toEqual(plain.after);
  }
});
