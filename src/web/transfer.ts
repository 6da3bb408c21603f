/** Bytes to and from the user's computer. */
import { Refusal } from "../editor/errors";
import { baseName } from "../editor/paths";
import { element } from "./dom";

/** The page holds every file in memory, and an open one several times over. */
const LARGEST_FILE = 256 * 1024 * 1024;
/** Milliseconds for which a download's bytes are kept, while the browser may be asking where to put them. */
const DOWNLOAD_TIME = 60_000;

export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  element("a", { href, download: baseName(name) || "text.txt" }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST_FILE) {
    throw new Refusal(`${file.name} is over 256 MB, too large for a browser. Use retroed in a terminal.`);
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    throw new Refusal(`${file.name} cannot be read.`);
  }
}

/** A file of this site. Undefined if there is none, the network is gone, or the page was opened from the disk. */
export async function fetchBeside(name: string): Promise<Uint8Array | undefined> {
  const url = URL.canParse(name, location.href) ? new URL(name, location.href) : undefined;
  if (url?.origin !== new URL(location.href).origin) {
    throw new Refusal(`${name} is not on this site, and the page contacts no other.`);
  }
  if (url.protocol === "file:") return undefined;
  try {
    const response = await fetch(url);
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}
