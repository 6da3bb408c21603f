import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { basename, extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { exportSite } from "../../src/cli/web";
import { afterTest } from "../support/launch";
import { eventually, RETROED } from "../support/terminal";

/** Runs `retroed --web` on a free port until the test ends, and gives the address that it prints. */
export async function serve() {
  const server = spawn(RETROED, ["--web=0"]);
  let output = "";
  afterTest(() => server.kill());
  server.stdout.on("data", (data) => (output += data));
  await eventually(() => expect(output).toMatch(/http:\S+ /));
  return new URL(/http:\S+/.exec(output)[0]);
}

/** A new folder with the site in it. */
export function exportedSite() {
  const folder = mkdtempSync(join(tmpdir(), "retroed-site-"));
  exportSite(folder, RETROED);
  return folder;
}

/** Serves a folder as a school's server might: under a path, compressed, and to be cached for an hour. */
export async function host(folder: string) {
  const sent = new Map<string, number>();
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
  const server = createServer((request, response) => {
    const name = basename(request.url.split("?")[0].replace(/\/$/, "/index.html"));
    if (!existsSync(join(folder, name))) return void response.writeHead(404).end();
    const body = gzipSync(readFileSync(join(folder, name)));
    sent.set(name, body.length);
    const type = types[extname(name)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip", "Cache-Control": "max-age=3600" });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => (server.close(), server.closeAllConnections());
  afterTest(stop);
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/class/`, sent, stop };
}
