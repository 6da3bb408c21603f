/** --export-web and --web, which hand out the site that the build has left in dist/web/. */
import { createHash } from "node:crypto";
import { once } from "node:events";
import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { tasksMeant } from "../classroom/cards";
import type { Course } from "../classroom/tutor/course";
import { Quit, Refusal, UsageError } from "../editor/errors";
import { print } from "../hosts/system/output";
import { raw } from "../hosts/system/raw-names";
import { attempt, codeOf, naming } from "../hosts/system/system-errors";
import { findEntry } from "../registry";
import { jsonOf } from "../text/json";
import { courseOf, type Request, studentsCopy } from "./courses";
import type { Guests } from "./guests";

/** The content of each file, by its name. */
type Site = ReadonlyMap<string, Buffer>;

/** What the site carries besides retroed, and the query of the address to give out. */
interface Load {
  readonly course?: string;
  /** The script with the personalities from outside the package. */
  readonly guests?: string;
  readonly query?: string;
}

const FRONT_PAGE = "index.html";
const COURSE_FILE = "course.js";
const GUESTS_FILE = "guests.js";
/** Holds a digest of each exported file, by which the next export knows what it may replace. */
const MANIFEST = "retroed-site.json";
const MANIFEST_VERSION = 1;
const LOOPBACK = "127.0.0.1";
/** A browser keeps its storage apart for each port, so the same one is used whenever it is free. */
const USUAL_PORT = 8437;
const ANY_PORT = 0;
const HIGHEST_PORT = 65535;
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".woff2": "font/woff2",
};
const PORT_FAULTS: Readonly<Record<string, string>> = { EADDRINUSE: "it is in use", EACCES: "permission denied" };

function readSite(launcher: string, { course, guests }: Load): Site {
  const folder = join(launcher, "../../dist/web");
  const names = attempt(() => readdirSync(folder));
  if (!names) throw new Refusal("The site has not been built: run `npm run build` in retroed's folder.");
  const site = new Map(names.map((name) => [name, readFileSync(join(folder, name))]));
  if (guests !== undefined) site.set(GUESTS_FILE, Buffer.from(guests));
  // A script, because a page that is opened from a file can load nothing else.
  const script = `globalThis.retroedCourse = JSON.parse(${JSON.stringify(course)});\n`;
  return course === undefined ? site : site.set(COURSE_FILE, Buffer.from(script));
}

function digest(content: Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Undefined unless the folder has a manifest that an export wrote. */
function exportedDigests(folder: string): Record<string, string> | undefined {
  const text = attempt(() => readFileSync(raw(join(folder, MANIFEST)), "utf8"));
  const manifest = jsonOf(text ?? "") as { version?: number; files?: Record<string, string> } | undefined;
  return manifest?.version === MANIFEST_VERSION ? manifest.files : undefined;
}

/** The names that are taken by something other than an untouched file of this export or an earlier one. */
function obstacles(folder: string, site: Site): string[] {
  const exported = exportedDigests(folder);
  const isReplaceable = (name: string): boolean => {
    const path = raw(join(folder, name));
    const found = lstatSync(path, { throwIfNoEntry: false });
    if (!found?.isFile()) return found === undefined;
    if (name === MANIFEST) return exported !== undefined;
    return [exported?.[name], digest(site.get(name)!)].includes(digest(readFileSync(path)));
  };
  return [...site.keys(), MANIFEST].filter((name) => !naming(join(folder, name), () => isReplaceable(name)));
}

/** Writes the site into a folder, or nothing if that would replace anyone else's work. Says what it did. */
export function exportSite(folder: string, launcher: string, load: Load = {}): string {
  const { course, query = "" } = load;
  if (folder === "") throw new UsageError("--export-web needs a value (DIR)");
  const site = readSite(launcher, load);
  naming(folder, () => mkdirSync(raw(folder), { recursive: true }));
  const taken = obstacles(folder, site).join(", ");
  if (taken !== "") {
    throw new Refusal(`${folder}: not written by retroed, or changed since: ${taken}. Nothing was exported.`);
  }
  const held = attempt(() => readFileSync(raw(join(folder, COURSE_FILE)), "utf8"));
  const drops =
    course === undefined && held?.startsWith("globalThis") ? "\nIts course is gone: --tutor was not given." : "";
  const files = Object.fromEntries([...site].map(([name, content]) => [name, digest(content)]));
  const manifest = Buffer.from(JSON.stringify({ version: MANIFEST_VERSION, files }, undefined, 2) + "\n");
  for (const [name, content] of [...site, [MANIFEST, manifest] as const]) {
    naming(join(folder, name), () => writeFileSync(raw(join(folder, name)), content));
  }
  const address = pathToFileURL(resolve(folder, FRONT_PAGE)) + query;
  return `The site${course ? ", with the course," : ""} is in ${folder}. Put it on a web server, or open ${address}${drops}`;
}

/** A request's path is only ever looked up among the site's names, so it cannot lead to the disk. */
function answer(site: Site, { method, url = "" }: IncomingMessage, response: ServerResponse): void {
  const name = url.split("?")[0].slice(1) || FRONT_PAGE;
  const content = site.get(name);
  if (method !== "GET" && method !== "HEAD") response.writeHead(405, { Allow: "GET, HEAD" }).end();
  else if (!content) response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
  else {
    const type = TYPES[extname(name)] ?? "text/plain; charset=utf-8";
    response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(content);
  }
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw new Refusal(`Cannot listen on port ${port}: ${PORT_FAULTS[codeOf(error) ?? ""] ?? codeOf(error)}`);
  }
}

async function listenAnywhere(server: Server): Promise<void> {
  try {
    await listen(server, USUAL_PORT);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await listen(server, ANY_PORT);
    print(`Port ${USUAL_PORT} is taken. The browser shows files only at the address where they were saved.`);
  }
}

/** Serves the site to this computer until the process is stopped. `port` is empty if any will do. */
async function serveSite(port: string, launcher: string, load: Load): Promise<never> {
  if (!/^\d*$/.test(port) || Number(port) > HIGHEST_PORT) {
    throw new UsageError(`--web needs a port up to ${HIGHEST_PORT}`);
  }
  const site = readSite(launcher, load);
  const server = createServer((request, response) => answer(site, request, response));
  await (port === "" ? listenAnywhere(server) : listen(server, Number(port)));
  print(
    `retroed is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${load.query ?? ""} (Ctrl-C stops it)`,
  );
  return new Promise(() => undefined);
}

/** What the printed address opens: the editor of --as, and the task of --compare. */
function queryFor({ options, operands, personality }: Request): string {
  const query = new URLSearchParams();
  const task = [options.compare, ...operands].join(" ").trim();
  if (options.compare !== undefined) query.set("compare", task && tasksMeant(task)[0]);
  if (options.as !== undefined) query.set("as", personality.name);
  return query.size > 0 ? `?${query}` : "";
}

/** The script for those of the chosen editor and the course's that come from outside the package, if any do. */
async function guestsFor(
  { system, personality }: Request,
  course: Course | undefined,
  { files }: Guests,
): Promise<string | undefined> {
  const wanted = [personality.name, ...(course?.lessons.map(({ editor }) => editor) ?? [])].map(findEntry);
  const carried = [...files].filter(([entry]) => wanted.includes(entry));
  if (carried.length === 0) return undefined;
  const { guestScript } = await import("./guest-script");
  return guestScript(new Map(carried.map(([entry, file]) => [entry, system.files.realPath(file)])));
}

/** --web or --export-web, with the students' copy of the course that --tutor names. */
export async function publish(request: Request, launcher: string, guests: Guests): Promise<Quit> {
  const { options } = request;
  const course = options.tutor === undefined ? undefined : await courseOf(request);
  const editors = course?.lessons.map(({ editor }) => editor) ?? [];
  const absent = editors.find((editor) => !findEntry(editor));
  if (absent !== undefined) {
    throw new UsageError(`${absent} is a path. For the web page, a course names its editor by name.`);
  }
  const load = {
    ...(course ? { course: await studentsCopy(request, course) } : { query: queryFor(request) }),
    guests: await guestsFor(request, course, guests),
  };
  const folder = options["export-web"];
  return folder === undefined
    ? serveSite(options.web!, launcher, load)
    : new Quit(0, exportSite(folder, launcher, load));
}
