/** The .JRL file: its place beside the file, the question about restoring it, and the JOURNAL command. */
import { Refusal } from "../../../src/editor/errors";
import type { Recovery } from "../../../src/editor/personality";
import { BLOCK_SIZE } from "../../vue-family/files/directory";
import { leave } from "../../vue-family/files/leaving";
import { askAtStart } from "../../vue-family/files/opening";
import { showText, type State, type Verb, type Vue } from "../../vue-family/state";
import { parseJournalFlag } from "../settings/options";
import { isJournalOrRecess, journalPathOf, parameterLines, restoreLines, resume } from "./recess";

function announceRestoring(editor: Vue, file: string): void {
  const { state, host } = editor;
  const blocks = Math.ceil((host.files.info(journalPathOf(file))?.size ?? 1) / BLOCK_SIZE);
  const isShown = state.init.showsRecovery && !state.request.switches.has("nodisplay");
  showText(editor);
  state.output = [`${isShown ? "Journal restored" : `${blocks} blocks restored`} - SAVE to keep the changes`];
}

/** Q leaves this file, and the journal as it is. */
async function offer(editor: Vue, file: string): Promise<boolean> {
  const lines = [
    `The editing of ${file} was interrupted, and a journal file exists.`,
    "  Y  restores the changes",
    "  N  erases the journal file",
    "  Q  leaves it as it is, and exits",
    "Do you want to restore the journal file? (Y/N/Q) ",
  ];
  for (;;) {
    const answer = ((await askAtStart(editor, lines)) ?? "Q").trim().charAt(0).toUpperCase();
    if (answer === "Y") announceRestoring(editor, file);
    if (answer === "Y" || answer === "N") return answer === "Y";
    if (answer !== "Q") continue;
    leave(editor);
    throw new Refusal("");
  }
}

export const recovery: Recovery<State> = {
  journalPath: (_, file) => journalPathOf(file),
  offer,
  settings: { describe: parameterLines, restore: restoreLines },
};

/** Resumes after a RECESS, or warns of a .JRL file that is neither that nor a journal. */
export function examineJournalFile(editor: Vue): void {
  const { host, state, document } = editor;
  if (document.path === undefined || journalPathOf(document.path) === document.path) return;
  const path = journalPathOf(document.path);
  if (resume(editor, document.path) && (!host.files.info(path) || isJournalOrRecess(editor, path))) return;
  state.output = [...state.output, "There is a format mismatch in the existing .JRL file. No recovery."];
}

export const JOURNAL: Verb = {
  description: "Keep a journal of unsaved changes",
  usage: "ON|OFF",
  run(editor, argument) {
    if (editor.document.protectsFile) throw new Refusal("JOURNAL option not allowed");
    const isWanted = parseJournalFlag(argument.replace(/^\s*=/, "").trim(), editor.state.dialect.messages);
    editor.document.keepsJournal = isWanted;
    editor.session.keepsJournal ||= isWanted;
  },
};
