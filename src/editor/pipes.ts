/** Pipes and standard input. They must be waited for, so they are read ahead, and the loader then finds their bytes. */
import type { Stoppable } from "./host";
import type { Editor } from "./personality";
import type { Session } from "./session";
import { untilBreak } from "./waiting";

export const STANDARD_INPUT = "-";

const arrived = new WeakMap<Session, { readonly path: string; readonly bytes: Uint8Array }>();

function startReading({ host }: Session, path: string): Stoppable<Uint8Array> | undefined {
  return host.files.info(path)?.kind === "pipe" ? host.readPipe?.(path) : undefined;
}

/** Reads an operand that is "-" or a pipe while the terminal is still free, for the writer to ask for a password on. */
export async function readAhead(session: Session, path: string): Promise<void> {
  const bytes = await (path === STANDARD_INPUT
    ? session.host.readStandardInput()
    : startReading(session, path)?.result);
  if (bytes) arrived.set(session, { path, bytes });
}

/** Call it before loading a file that the user has named. If that is a pipe, it waits for its end or for Ctrl-C. */
export async function awaitPipe({ session }: Editor, path: string): Promise<void> {
  const reading = hasArrived(session, path) ? undefined : startReading(session, path);
  if (reading) arrived.set(session, { path, bytes: await untilBreak(session, reading) });
}

export function hasArrived(session: Session, path: string): boolean {
  return arrived.get(session)?.path === path;
}

/** What has come through a pipe. It can be had only once. */
export function takeArrived(session: Session, path: string): Uint8Array | undefined {
  const bytes = hasArrived(session, path) ? arrived.get(session)!.bytes : undefined;
  if (bytes) arrived.delete(session);
  return bytes;
}

/** Whether a pipe's name leads back to this process, as that of `<(command)` does, so that saving there loses all. */
export function isOwnPipe(path: string): boolean {
  return path === STANDARD_INPUT || /^\/(dev\/(stdin|fd\/\d+)|proc\/[^/]+\/fd\/\d+)$/.test(path);
}
