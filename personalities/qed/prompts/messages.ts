/** The error messages, and the limits of the original that some of them report. */
import { FileError, Refusal } from "../../../src/editor/errors";

/** These three hold only with `--authentic`. */
export const LONGEST_LINE = 512;
export const LONGEST_PATTERN = 128;
export const LONGEST_FILE_NAME = 64;

export const MESSAGES = {
  outOfMemory: "out of memory",
  unknownCommand: "unknown command",
  invalidPattern: "invalid pattern specification",
  unsavedAtQuit: "buffer has been modified, use qq to quit without saving",
  unsavedAtEdit: "buffer has been modified, use ee to edit without saving",
  invalidLine: "invalid line number or line range",
  nestedExecute: "x command encountered within an execute file",
  noCurrentFile: "current file not defined",
  noAccess: "unable to access file",
  syntax: "syntax error",
  longFileName: "filename too long",
  unknownOption: "unknown option",
  longLine: `line greater than ${LONGEST_LINE} chars`,
  notFound: "pattern not found",
  disk: "disk error",
  otherFile: "Attempt to write to a file which is not the current file. Use ww to force.",
} as const;

const DISK_ERRORS = ["ENOSPC", "EDQUOT", "EIO", "EROFS"];

/** One of ED's own errors. */
export class EdError extends Refusal {
  constructor(
    readonly kind: keyof typeof MESSAGES,
    reason?: string,
  ) {
    super(reason === undefined ? MESSAGES[kind] : `${MESSAGES[kind]} (${reason})`);
  }
}

/** The words for a refusal. An error of the file system gets ED's message, and then the system's reason. */
export function messageFor(refusal: Refusal): string {
  if (!(refusal instanceof FileError)) return refusal.message;
  if (refusal.code === "ENAMETOOLONG") return MESSAGES.longFileName;
  return `${DISK_ERRORS.includes(refusal.code) ? MESSAGES.disk : MESSAGES.noAccess} (${refusal.reason})`;
}
