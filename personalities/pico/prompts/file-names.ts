/** Asking for the name of a file, with completion and the browser. */
import {
  expandHome,
  folderOf,
  folderPrefix,
  isInside,
  joinPath,
  partsOf,
  withoutSeparator,
} from "../../../src/editor/paths";
import { Field } from "../../../src/screen/field";
import { completePath, type Completion } from "../../pico-family/files/completion";
import { browse } from "../files/browser/browser";
import { showHelp } from "../help/viewer";
import { clearMessage, type MenuItem, type Pico } from "../state";
import { askText } from "./dialogues";

interface NameQuestion {
  readonly label: string;
  readonly purpose: "insert" | "write";
  readonly answer: string;
}

export interface GivenName {
  readonly name: string;
  /** Whether it was picked in the browser. */
  readonly isPicked: boolean;
}

/** Where the browser and completion start. */
function homeFolder({ host, state }: Pico): string {
  return state.settings.operatingFolder ?? host.folders.home;
}

/** The file that a typed name means. With -o a relative name starts in that directory. */
export function resolveName({ host, state }: Pico, name: string): string {
  return joinPath(state.settings.operatingFolder ?? ".", expandHome(name, host.folders.home));
}

/** Whether -o puts a path out of reach. */
export function isOutOfReach({ host, state }: Pico, path: string): boolean {
  const { operatingFolder } = state.settings;
  return operatingFolder !== undefined && !isInside(host.files.realPath(path), operatingFolder);
}

/** Where a name that is out of reach lies, in the words of a refusal. */
export function describeOutside({ state }: Pico, name: string): string {
  return `outside of ${state.settings.operatingName}${partsOf(name).includes("..") ? ": too many ..'s" : ""}`;
}

/** Names are completed from the home directory, as in the original. One with a slash is first tried as it is meant. */
function complete(editor: Pico, field: Field): void {
  const from = (base: string): Completion => completePath(editor.host, field.value, base);
  const asMeant = folderPrefix(field.value) !== "" ? from(resolveName(editor, ".")) : undefined;
  const { completed, candidates } = asMeant?.candidates.length ? asMeant : from(homeFolder(editor));
  field.set(completed);
  if (candidates.length !== 1) editor.host.display.bell();
}

/** The directory in what has been typed, or else the one that the browser showed last. */
function startingFolder(editor: Pico, typed: string): string {
  const path = resolveName(editor, typed);
  const folder = folderPrefix(typed) === typed ? withoutSeparator(path) : folderOf(path);
  if (folderPrefix(typed) !== "" && editor.host.files.info(folder)?.kind === "folder") return folder;
  return editor.state.browser.folder ?? homeFolder(editor);
}

/** Returns the file that the user picks. A directory that is picked goes into the answer, unless it is the home. */
async function pickFile(editor: Pico, field: Field, mayPickFolder: boolean): Promise<string | undefined> {
  const name = field.value.slice(folderPrefix(field.value).length);
  const picked = await browse(editor, startingFolder(editor, field.value), name, mayPickFolder);
  clearMessage(editor);
  if (picked?.isFolder) field.set(picked.path === homeFolder(editor) ? name : joinPath(picked.path, name));
  return picked?.isFolder ? undefined : picked?.path;
}

/** Returns the name as it was typed, without trailing blanks unless they are the file's own; undefined if cancelled. */
export async function askFileName(editor: Pico, question: NameQuestion): Promise<GivenName | undefined> {
  const { label, purpose, answer } = question;
  const field = new Field(answer);
  const completes = purpose === "write" || editor.state.settings.completesOnInsert;
  const items: MenuItem[] = [["browse", "To Files"], completes ? ["complete", "Complete"] : undefined];
  const help = (): Promise<void> => showHelp(editor, purpose);
  for (;;) {
    const command = await askText(editor, { label, field, mode: "file-name", items, help });
    if (command === "cancel") return undefined;
    const name = field.value === editor.document.path ? field.value : field.value.trimEnd();
    if (command === "accept") return { name, isPicked: false };
    if (command === "complete" && completes) complete(editor, field);
    else if (command === "browse") {
      const path = await pickFile(editor, field, purpose === "write");
      if (path !== undefined) return { name: path, isPicked: true };
    } else editor.host.display.bell();
  }
}
