/** Reading what has no size: standard input and pipes. */
import { constants, openSync } from "node:fs";
import type { Readable } from "node:stream";
import { LARGEST_TEXT } from "../../editor/document";
import { FileError } from "../../editor/errors";
import type { Stoppable } from "../../editor/host";
import { NO_BYTES } from "../../text/bytes";
import { fileError } from "../file-errors";
import { Collector } from "./collector";
import { printError } from "./output";
import { raw } from "./raw-names";
import { codeOf, naming } from "./system-errors";

function readToEnd(stream: Readable, name: string): Promise<Uint8Array> {
  const collector = new Collector(LARGEST_TEXT);
  return new Promise((resolve, reject) => {
    stream.on("data", (chunk: Uint8Array) => {
      if (collector.add(chunk)) return;
      stream.destroy();
      reject(new FileError(name, "EFBIG", "Too much input (the limit is 2 GB)"));
    });
    stream.on("error", (error) => reject(fileError(name, codeOf(error) ?? "EIO")));
    stream.on("end", () => resolve(collector.bytes()));
  });
}

export async function readStandardInput(): Promise<Uint8Array> {
  if (process.stdin.readableEnded) return NO_BYTES;
  if (process.stdin.isTTY) printError("Reading data from keyboard; type ^D or ^D^D to finish.");
  return readToEnd(process.stdin, "standard input");
}

/** Waits for a writer as a socket does, since a thread that is blocked in opening a pipe could not be stopped. */
export function readPipe(path: string, name: string): Stoppable<Uint8Array> {
  const fd = naming(name, () => openSync(raw(path), constants.O_RDONLY | constants.O_NONBLOCK));
  const stream = new (process.getBuiltinModule("node:net").Socket)({ fd, writable: false });
  return { result: readToEnd(stream, name), stop: () => void stream.destroy() };
}
