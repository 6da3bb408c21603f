import { FileError } from "../../editor/errors";
import { fileError } from "../file-errors";

/** The system's own codes, and those of Node's that the outside can cause, as a NUL in a name does. */
const FROM_OUTSIDE = /^(E[A-Z\d]+|UNKNOWN|ERR_(SYSTEM_ERROR|INVALID_ARG_VALUE|FS_\w+|STRING_TOO_LONG))$/;

/** Undefined for a bug of ours, although Node gives codes to many of those too. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  return code !== undefined && FROM_OUTSIDE.test(code) ? code : undefined;
}

/** Runs file operations, and turns the system's errors into FileErrors about `path`. */
export function naming<Result>(path: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const code = codeOf(error);
    throw code === undefined || error instanceof FileError ? error : fileError(path, code);
  }
}

/** The result of an operation that the system may well refuse, or undefined if it does. */
export function attempt<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}
