/** Going from one file to another: XEDIT, a second level of editing, and QUIT with its question. */
import { isOriginOf } from "../../../src/commands/files";
import { Refusal, UsageError } from "../../../src/editor/errors";
import { completePath, pathOf } from "../../vue-family/files/file-names";
import { leave, save } from "../../vue-family/files/leaving";
import { beginFile, extensionsFor, fetchDocument } from "../../vue-family/files/opening";
import { askYesOrNo } from "../../vue-family/prompts/dialogues";
import { parseRequest, type Request } from "../../vue-family/settings/switches";
import { showText, tell, type Verbs, type Vue } from "../../vue-family/state";

function requestFor({ host, state }: Vue, argument: string): Request & { readonly file: string } {
  try {
    const { file, switches } = parseRequest(host, [argument.trim()], state.dialect.switches);
    if (file === undefined) throw new Refusal("Specification error");
    return { file, switches };
  } catch (error) {
    throw error instanceof UsageError ? new Refusal(error.message) : error;
  }
}

/** Whether a file is being edited in one of the views. */
function isOpen(editor: Vue, specification: string, views = editor.views): boolean {
  const { host } = editor;
  const given = pathOf(editor, specification);
  const path = completePath(host, given, extensionsFor(editor, given));
  return views.some(({ document }) => isOriginOf(host, document, path));
}

/** Edits a file on top of this one, which comes back afterwards. A file that is open already can only be read. */
export async function editAtNextLevel(editor: Vue, argument: string): Promise<void> {
  const asked = requestFor(editor, argument);
  const mustOnlyRead = isOpen(editor, asked.file) && !asked.switches.has("read");
  const request = mustOnlyRead ? { ...asked, switches: new Set([...asked.switches, "read"]) } : asked;
  const document = await fetchDocument(editor, request.file, request);
  if (!document) return;
  showText(editor);
  editor.addView(document);
  beginFile(editor, request);
  if (mustOnlyRead) tell(editor, "File opened for READ ONLY.");
}

async function editNextFile(editor: Vue, argument: string): Promise<void> {
  const request = requestFor(editor, argument);
  const others = editor.views.filter((view) => view !== editor.view);
  if (isOpen(editor, request.file, others) && !request.switches.has("read")) {
    throw new Refusal("%Uplevel edit of file with existing .TMP\nMust be read-only (use /R switch).");
  }
  await save(editor, "FINISH");
  const document = await fetchDocument(editor, request.file, request);
  if (!document) return;
  showText(editor);
  editor.state.files.delete(editor.document);
  editor.show(document);
  beginFile(editor, request);
}

async function quit(editor: Vue): Promise<void> {
  const question = "The file has been modified. Abandon the changes? (Y-N)";
  if (!editor.document.isModified || (await askYesOrNo(editor, question))) leave(editor);
}

export const otherFileVerbs: Verbs = {
  "Q!": { description: "Leave without saving or asking", run: (editor) => leave(editor) },
  QUIT: { description: "Leave without saving; asks if there are changes", run: quit },
  XED: { description: "Edit another file, then come back", usage: "file", run: editAtNextLevel },
  XEDIT: { description: "Save this file and edit another", usage: "file", run: editNextFile },
};
