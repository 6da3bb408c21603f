/** Lock files in the format that nano shares with vim: .NAME.swp beside the file. */
import { FileError, Quit } from "../../../src/editor/errors";
import { baseName, folderOf, withSeparator } from "../../../src/editor/paths";
import { writeText } from "../../../src/editor/saving";
import type { View } from "../../../src/editor/view";
import { fromBytes, toBytes } from "../../../src/text/utf8";
import { shortened } from "../../pico-family/screen/shortening";
import { bufferOf } from "../editing/buffer";
import { choose } from "../prompts/question";
import { Importance, say } from "../screen/status";
import type { Nano } from "../state";

const LOCK_SIZE = 1024;
const SIGNATURE = "b0";
const PROCESS_ID_AT = 24;
const MODIFIED_AT = 1007;
const MODIFIED = 0x55;

/** Where each string lies, and how many bytes it may have. */
const FIELDS = { signature: [0, 2], program: [2, 10], user: [28, 16], machine: [68, 32], file: [108, 768] } as const;

type FieldName = keyof typeof FIELDS;

function lockPathFor(path: string): string {
  return `${withSeparator(folderOf(path))}.${baseName(path)}.swp`;
}

function readField(lock: Uint8Array, name: FieldName): string {
  const [start, size] = FIELDS[name];
  return fromBytes(lock.subarray(start, start + size)).split("\0")[0];
}

function lockContent({ host, state }: Nano, file: string, isModified: boolean): Uint8Array {
  const { id, user, machine } = host.process;
  const values = { signature: SIGNATURE, program: `nano ${state.edition.version}`, user, machine, file };
  const lock = new Uint8Array(LOCK_SIZE);
  for (const [name, [start, size]] of Object.entries(FIELDS)) {
    lock.set(toBytes(values[name as FieldName]).subarray(0, size), start);
  }
  new DataView(lock.buffer).setUint32(PROCESS_ID_AT, id, true);
  if (isModified) lock[MODIFIED_AT] = MODIFIED;
  return lock;
}

/** Does something to a lock file, and says whether it worked. A failure is shown and editing goes on. */
function attempting(editor: Nano, verb: string, lockPath: string, action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const message = `Error ${verb} lock file ${lockPath}: ${error.reason}`;
    if (error.code !== "ENOENT") say(editor, message, Importance.mistake);
    return false;
  }
}

/** The old one is removed first, so that a link in its place is never written through. */
function writeLock(editor: Nano, path: string, isModified: boolean): string | undefined {
  const { host } = editor;
  const lockPath = lockPathFor(path);
  attempting(editor, "deleting", lockPath, () => host.files.remove(lockPath));
  const write = (): void => writeText(host, lockPath, lockContent(editor, path, isModified), { mustBeNew: true });
  return attempting(editor, "writing", lockPath, write) ? lockPath : undefined;
}

/** The process that holds a lock, and who that is in nano's words; undefined if the file is no lock. */
function holderOf(editor: Nano, lockPath: string): { id: number; words: string } | undefined {
  let lock: Uint8Array = new Uint8Array();
  attempting(editor, "opening", lockPath, () => (lock = editor.host.files.read(lockPath)));
  if (lock.length < FIELDS.machine[0] || readField(lock, "signature") !== SIGNATURE) return undefined;
  const id = new DataView(lock.buffer, lock.byteOffset).getUint32(PROCESS_ID_AT, true);
  return { id, words: `${readField(lock, "user")} (with ${readField(lock, "program")}, PID ${id})` };
}

function usesLocks({ state: { settings } }: Nano): boolean {
  return settings.locking && !settings.view && !settings.restricted;
}

/** At the start the question stands on an empty screen, and Cancel ends the editor. */
async function opensAnyway(editor: Nano, question: string): Promise<boolean> {
  if (!editor.state.isStarting) return (await choose(editor, question)) === "yes";
  const answer = await editor.showing(
    (grid) => grid.clear(),
    () => choose(editor, question),
  );
  if (answer === "cancel") throw new Quit();
  return answer === "yes";
}

/** Locks a file that is being opened. If it is locked already the user decides, unless a killed retroed left that. */
export async function claimLock(editor: Nano, path: string): Promise<{ isGranted: boolean; path?: string }> {
  if (!usesLocks(editor)) return { isGranted: true };
  const lockPath = lockPathFor(path);
  if (editor.host.files.info(lockPath)) {
    const holder = holderOf(editor, lockPath);
    if (holder === undefined) {
      say(editor, `Bad lock file is ignored: ${lockPath}`, Importance.alert);
      return { isGranted: true };
    }
    const rest = ` is being edited by ${holder.words}; open anyway?`;
    const name = shortened(path, Math.max(4, editor.size.columns - rest.length - "File ".length - 1));
    const isStale = editor.session.journals.wasCutOff(holder.id, path);
    if (!isStale && !(await opensAnyway(editor, `File ${name}${rest}`))) return { isGranted: false };
  }
  return { isGranted: true, path: writeLock(editor, path, false) };
}

export function releaseLock(editor: Nano, view: View): void {
  const buffer = bufferOf(view);
  const { lockPath } = buffer;
  if (lockPath !== undefined) attempting(editor, "deleting", lockPath, () => editor.host.files.remove(lockPath));
  buffer.lockPath = undefined;
}

/** Gives up the current buffer's lock for one on its new name, unless someone else holds that. */
export function moveLock(editor: Nano, path: string): void {
  releaseLock(editor, editor.view);
  if (!usesLocks(editor)) return;
  const isHeld = editor.host.files.info(lockPathFor(path)) !== undefined;
  if (isHeld) say(editor, "Someone else is also editing this file", Importance.alert);
  else bufferOf(editor.view).lockPath = writeLock(editor, path, false);
}

/** Notes in the lock file that the buffer has been modified, the first time that it is. */
export function updateLock(editor: Nano): void {
  const buffer = bufferOf(editor.view);
  const { path, isModified } = editor.document;
  if (buffer.lockPath === undefined || buffer.isLockModified || !isModified || path === undefined) return;
  buffer.isLockModified = true;
  buffer.lockPath = writeLock(editor, path, true);
}
