/** The error and the information that the status line shows. */
import { FileError, Interrupted, ReadOnly, type Refusal } from "../../../src/editor/errors";
import type { Xed } from "../state";

export function clearMessages({ state }: Xed): void {
  state.error = state.information = "";
}

function wordingOf(refusal: Refusal): string {
  if (refusal instanceof Interrupted) return "break";
  if (refusal instanceof ReadOnly) return "protected";
  return refusal instanceof FileError ? refusal.reason : refusal.message;
}

export function report({ state }: Xed, refusal: Refusal): void {
  state.error = wordingOf(refusal);
}
