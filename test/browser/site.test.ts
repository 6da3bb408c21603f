import { createHash } from "node:crypto";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { Sandbox } from "../support/launch";
import { RETROED, runBatch } from "../support/terminal";
import { serve } from "./server";

const exportTo = (sandbox: Sandbox, folder = "site") => runBatch(sandbox, ["--export-web", folder]);

function fetchRaw({ hostname, port }: URL, path: string, method = "GET") {
  return new Promise((resolve, reject) => {
    const answered = (response) => resolve([response.resume().statusCode, response.headers["content-type"]]);
    request({ hostname, port, path, method, agent: false }, answered).on("error", reject).end();
  });
}

describe("--export-web", () => {
  test("writes the site with its licence notices, beside what is there, and can do so again", () => {
    const sandbox = new Sandbox({ "site/mine.txt": "mine" });
    expect([exportTo(sandbox).status, exportTo(sandbox).stdout]).toEqual([
      0,
      expect.stringContaining("site/index.html"),
    ]);
    const names = [
      "LICENSES.txt",
      "course.js",
      "guests.js",
      "index.html",
      "mine.txt",
      "retroed-site.json",
      "retroed.css",
      "retroed.js",
    ];
    expect(
      readdirSync(sandbox.path("site"))
        .filter((name) => !name.endsWith(".woff2"))
        .sort(),
    ).toEqual([...names, "sw.js"]);
    expect(sandbox.read("site/LICENSES.txt")).toMatch(
      /== @fontsource\/vt323 .*Open Font License.*== @xterm\/xterm .*Permission is hereby.*== get-east-asian-width /s,
    );
  });

  test("replaces the files of an older export", () => {
    const files = { "retroed.js": createHash("sha256").update("old").digest("hex") };
    const sandbox = new Sandbox({
      "site/retroed.js": "old",
      "site/retroed-site.json": JSON.stringify({ version: 1, files }),
    });
    expect(exportTo(sandbox).status).toBe(0);
    expect(sandbox.read("site/retroed.js")).toMatch(/^\/\*! retroed/);
  });

  test.each(["index.html", "retroed-site.json"])("writes nothing where %s is someone else's", (name) => {
    const sandbox = new Sandbox({ [`site/${name}`]: "mine" });
    expect(exportTo(sandbox)).toMatchObject({ status: 1, stderr: expect.stringContaining(name) });
    expect([readdirSync(sandbox.path("site")), sandbox.read(`site/${name}`)]).toEqual([[name], "mine"]);
  });

  test("keeps an exported file that has been edited", () => {
    const sandbox = new Sandbox();
    exportTo(sandbox);
    sandbox.write("site/retroed.css", "edited");
    expect([exportTo(sandbox).status, sandbox.read("site/retroed.css")]).toEqual([1, "edited"]);
  });

  test("writes through no link", () => {
    const sandbox = new Sandbox();
    symlinkSync("elsewhere", sandbox.path("index.html"));
    expect([exportTo(sandbox, ".").status, sandbox.read("elsewhere")]).toEqual([1, undefined]);
  });

  test("says why a folder cannot be made", () => {
    expect(exportTo(new Sandbox({ site: "a file" }))).toMatchObject({
      status: 1,
      stderr: "retroed: site: File exists\n",
    });
  });
});

describe("--web", () => {
  test("serves the site's files on loopback, and nothing else", async () => {
    const address = await serve();
    expect(address.hostname).toBe("127.0.0.1");
    expect(await fetchRaw(address, "/?as=vue")).toEqual([200, "text/html; charset=utf-8"]);
    expect(await fetchRaw(address, "/retroed.js")).toEqual([200, "text/javascript; charset=utf-8"]);
    for (const path of ["/../api.js", "/%2e%2e/api.js", "/package.json", "/%"]) {
      expect(await fetchRaw(address, path)).toEqual([404, "text/plain"]);
    }
    expect(await fetchRaw(address, "/", "PUT")).toEqual([405, undefined]);
  });

  test("says when a port is taken, or is none", async () => {
    const { port } = await serve();
    const run = (...args: string[]) => runBatch(new Sandbox(), args);
    expect(run(`--web=${port}`)).toMatchObject({
      status: 1,
      stderr: `retroed: Cannot listen on port ${port}: it is in use\n`,
    });
    expect([run("--web=x").status, run("--web=70000").status, run("--web", "8000").status]).toEqual([2, 2, 2]);
  });
});

test("the terminal's bundle has nothing of the page", () => {
  expect(/xterm-rows|localStorage/.test(readFileSync(join(RETROED, "../../dist/bundle.js"), "latin1"))).toBe(false);
});
