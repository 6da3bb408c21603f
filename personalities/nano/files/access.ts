/** Which files may be reached: restricted mode and the operating directory. */
import { confine } from "../../../src/editor/confinement";
import { Refusal } from "../../../src/editor/errors";
import { isInside, withSeparator } from "../../../src/editor/paths";
import type { Nano } from "../state";
import { expandTilde } from "./homes";

/** A typed name as a path. */
export function pathOf({ state }: Nano, name: string): string {
  return expandTilde(state.ownHost, name);
}

/** The operating directory as messages name it, with a slash at its end. */
export function operatingFolder({ state }: Nano): string {
  return withSeparator(state.settings.operatingdir);
}

/** Whether a path leads out of the operating directory, through ".." or symbolic links or otherwise. */
export function isOutside({ state, host }: Nano, path: string): boolean {
  const { operatingdir } = state.settings;
  return operatingdir !== "" && !isInside(host.files.realPath(path), operatingdir);
}

/** Lets restricted mode reach one more file. */
export function permit({ state, host }: Nano, path: string): void {
  state.permittedFiles.add(host.files.realPath(path));
}

export function refuseIfRestricted({ state }: Nano): void {
  if (state.settings.restricted) throw new Refusal("This function is disabled in restricted mode");
}

/** Confines the host itself, so that the limits also hold for retroed's own commands. */
export function applyRestrictions({ session, state, host }: Nano): void {
  const { restricted, operatingdir, backupdir, noread, view } = state.settings;
  if (restricted || noread) session.keepsJournal = false;
  if (view) session.isViewOnly = true;
  if (operatingdir !== "") {
    host.files.changeFolder(operatingdir);
    confine(session, { folder: operatingdir, alsoAllowed: backupdir === "" ? [] : [backupdir] });
  }
  if (restricted) confine(session, { allows: (path) => state.permittedFiles.has(path), forbidsShell: true });
}
