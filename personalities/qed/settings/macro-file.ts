/** The user's ed.macros. A line that fails there ends only itself. */
import { Interrupted, Refusal } from "../../../src/editor/errors";
import { MACRO_FILE, readCommandFile, realName } from "../files/files";
import { runLine } from "../language/interpreter";
import { takeTranslation } from "../language/macro-commands";
import { messageFor } from "../prompts/messages";
import type { Qed } from "../state";

/** What went wrong in the file, to be told in one message. */
class Faults {
  private readonly refusals: Refusal[] = [];

  get message(): string | undefined {
    const [first, ...others] = this.refusals;
    return first && `ed.macros: ${messageFor(first)}${others.length > 0 ? ` (and ${others.length} more)` : ""}`;
  }

  note(error: unknown): void {
    if (!(error instanceof Refusal)) throw error;
    this.refusals.push(error);
  }

  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.note(error);
    }
  }
}

function hasMacroFile(editor: Qed): boolean {
  return editor.host.files.info(realName(editor, MACRO_FILE)) !== undefined;
}

/** Runs the file, and returns what is to be said of its errors. */
export async function runMacroFile(editor: Qed): Promise<string | undefined> {
  if (!hasMacroFile(editor)) return undefined;
  const faults = new Faults();
  const onFault = (error: unknown): void => {
    if (error instanceof Interrupted) throw error;
    faults.note(error);
  };
  await runLine(editor, `x ${MACRO_FILE}`, { onFault }).catch((error) => faults.note(error));
  return faults.message;
}

/** Takes only the translations, for when the other commands would change the user's text. */
export function takeTranslations(editor: Qed): string | undefined {
  if (!hasMacroFile(editor)) return undefined;
  const faults = new Faults();
  faults.attempt(() => {
    for (const line of readCommandFile(editor, MACRO_FILE)) faults.attempt(() => takeTranslation(editor, line));
  });
  return faults.message;
}
