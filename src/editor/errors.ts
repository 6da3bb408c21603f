/** The ways in which a command, or the editor, stops early. Anything else that is thrown is a bug. */

/** A command cannot do what was asked. The personality shows the message, and editing goes on. */
export class Refusal extends Error {}

/** The text may only be viewed. */
export class ReadOnly extends Refusal {
  constructor() {
    super("The text is read-only");
  }
}

/** The user pressed Ctrl-C while a command ran. */
export class Interrupted extends Refusal {
  constructor() {
    super("Interrupted");
  }
}

/** The user answered no to a question that the engine asked on a command's behalf. */
export class Cancelled extends Refusal {
  constructor() {
    super("Cancelled");
  }
}

export class FileError extends Refusal {
  /** `code` is the system's name for the error, such as ENOENT, and `reason` its wording. */
  constructor(
    readonly path: string,
    readonly code: string,
    readonly reason: string,
  ) {
    super(`${path}: ${reason}`);
  }
}

/** A mistake on the command line or in a file that it names. The editor does not start. */
export class UsageError extends Error {}

/** Ends the editor. The message is printed once the terminal is restored, and then the shell command is run. */
export class Quit extends Error {
  constructor(
    readonly status = 0,
    message = "",
    readonly command?: string,
  ) {
    super(message);
  }
}

/** A key is wanted, but the script of a batch run has ended. */
export class OutOfKeys extends Error {}

export const OUT_OF_MEMORY = "Not enough memory";

/** Whether the system has refused memory for bytes, or they are too many for a string. That is no bug. */
export function isOutOfMemory(error: unknown): boolean {
  const { message = "" } = (error ?? {}) as Partial<Error>;
  return /^(Array buffer allocation failed|Invalid string length|Cannot create a string longer)/.test(message);
}
