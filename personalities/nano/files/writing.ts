/** Writing a buffer, or the marked part of it, with the questions that come before. */
import { linesIn } from "../../../src/commands/blocks";
import { isSameFile } from "../../../src/commands/files";
import { Cancelled, FileError } from "../../../src/editor/errors";
import type { WriteOptions } from "../../../src/editor/host";
import { joinPath, partsOf, rootOf } from "../../../src/editor/paths";
import { hasChangedOnDisk, saveCopy, saveDocument, type SaveOptions } from "../../../src/editor/saving";
import { Field } from "../../../src/screen/field";
import type { LineEnd } from "../../../src/text/line-ends";
import type { Range } from "../../../src/text/text";
import { counted } from "../../../src/text/wording";
import { shortened } from "../../pico-family/screen/shortening";
import { bufferOf } from "../editing/buffer";
import { ask } from "../prompts/prompt";
import { type Answer, choose, warnBriefly } from "../prompts/question";
import { applySyntax } from "../screen/colouring";
import { Alert, Importance, say, worded } from "../screen/status";
import type { Nano, NanoCommands } from "../state";
import { isOutside, operatingFolder, pathOf, permit } from "./access";
import { browseFrom } from "./browser";
import { moveLock } from "./locks";
import { formatName } from "./opening";

export type Outcome = "written" | "discarded" | "declined";

interface Occasion {
  readonly isExiting: boolean;
  /** Whether to ask for the name though the buffer has one. */
  readonly asks: boolean;
}

const NAME_PROMPTS = {
  whole: "File Name to Write",
  append: "File Name to Append to",
  prepend: "File Name to Prepend to",
};
const REGION_PROMPTS = {
  whole: "Write Selection to File",
  append: "Append Selection to File",
  prepend: "Prepend Selection to File",
};
const OVERWRITE_QUESTION_WIDTH = 'File "" exists; OVERWRITE? '.length;

/** NAME~, or in the backup directory the whole path with "!" for "/", and a number if that is taken. */
export function backupPath({ state, host }: Nano, path: string): string | undefined {
  const { backup, backupdir } = state.settings;
  if (!backup) return undefined;
  if (backupdir === "") return `${path}~`;
  const real = host.files.realPath(path);
  const plain = joinPath(backupdir, `${rootOf(real).replace(/[:\\/]+/g, "!")}${partsOf(real).join("!")}~`);
  let free = plain;
  for (let number = 1; host.files.info(free); number++) free = `${plain}.${number}`;
  return free;
}

/** One request to write, from the first prompt to the report. */
class Writing {
  private readonly field: Field;
  private readonly region: Range | undefined;
  private join: WriteOptions["join"];
  /** Whether the user has agreed to another name than the buffer's. */
  private mayRename = false;
  /** The answer without what the browser made of it. It comes back if the file picked there is not to be written. */
  private typedName = "";

  constructor(
    private readonly editor: Nano,
    private readonly occasion: Occasion,
  ) {
    const writesRegion = occasion.asks && !occasion.isExiting && !editor.state.settings.restricted;
    this.region = writesRegion ? editor.view.selection : undefined;
    this.field = new Field(this.region ? "" : editor.document.path);
  }

  async run(): Promise<Outcome> {
    const { editor, field, occasion } = this;
    const asks = occasion.asks || editor.document.path === undefined;
    for (;;) {
      if (asks && (await this.askName()) === "discard-buffer") return this.discard();
      if (field.value === "") throw new Cancelled();
      const path = field.value === editor.document.path ? field.value : pathOf(editor, field.value);
      if (this.join) return this.write(path);
      const isOwn = isSameFile(editor.host, path, editor.document.path);
      const answer = await (isOwn ? this.confirmOwnFile(path) : this.confirmOtherFile(path));
      if (answer === "yes") return this.write(path);
      if (asks) field.set(this.typedName);
      if (!isOwn) continue;
      if (occasion.isExiting && answer === "no") return "discarded";
      if (!occasion.isExiting || !asks) return "declined";
    }
  }

  private discard(): Outcome {
    const { state } = this.editor;
    state.exitStatus = state.edition.discardStatus;
    return "discarded";
  }

  private label(): string {
    const { document, state } = this.editor;
    const format = formatName(document);
    const words = worded(this.editor, (this.region ? REGION_PROMPTS : NAME_PROMPTS)[this.join ?? "whole"]);
    return words + (format ? ` [${format} Format]` : "") + (state.settings.backup ? " [Backup]" : "");
  }

  /** The options at the prompt. Restricted mode has only the formats. */
  private options(): Record<string, () => void> {
    const { document, state } = this.editor;
    const flipFormat = (end: LineEnd): void => document.convertLineEnds(document.format.lineEnd === end ? "LF" : end);
    const flipJoin = (join: WriteOptions["join"]): void => {
      this.join = this.join === join ? undefined : join;
      if (state.edition.clearsNameToJoin && this.field.value === document.path) this.field.set("");
    };
    const formats = { "flip-dos-format": () => flipFormat("CRLF"), "flip-mac-format": () => flipFormat("CR") };
    if (state.settings.restricted) return formats;
    return {
      ...formats,
      "flip-append": () => flipJoin("append"),
      "flip-prepend": () => flipJoin("prepend"),
      "flip-backup": () => (state.settings.backup = !state.settings.backup),
    };
  }

  private async askName(): Promise<string> {
    const { editor, field } = this;
    const { restricted } = editor.state.settings;
    for (;;) {
      const exit = await ask(editor, {
        menu: "writeout",
        label: () => this.label(),
        field,
        completesFiles: !restricted,
        isFixed: restricted && editor.document.path !== undefined,
        options: this.options(),
        exits: restricted ? ["discard-buffer"] : ["discard-buffer", "browse"],
      });
      this.typedName = field.value;
      if (exit !== "browse") return exit;
      const chosen = await browseFrom(editor, field.value);
      if (chosen === undefined) continue;
      field.set(chosen);
      return "accept";
    }
  }

  /** Asks only if the file has changed on disk. */
  private async confirmOwnFile(path: string): Promise<Answer> {
    const { editor } = this;
    if (!hasChangedOnDisk(editor.host, editor.document, path)) return "yes";
    await warnBriefly(editor, "File on disk has changed");
    return choose(editor, "File was modified since you opened it; continue saving? ");
  }

  private async confirmOtherFile(path: string): Promise<Answer> {
    const { editor } = this;
    const exists = !isOutside(editor, path) && editor.state.ownHost.files.info(path) !== undefined;
    if (exists && editor.state.settings.restricted) {
      await warnBriefly(editor, "File exists -- cannot overwrite");
      return "no";
    }
    if (!this.region && !this.mayRename && editor.document.path !== undefined) {
      const answer = await choose(editor, "Save file under DIFFERENT NAME? ");
      if (answer !== "yes") return answer;
      this.mayRename = true;
    }
    const name = shortened(this.field.value, editor.size.columns - OVERWRITE_QUESTION_WIDTH + 1);
    return exists ? choose(editor, `File "${name}" exists; OVERWRITE? `) : "yes";
  }

  private async write(path: string): Promise<Outcome> {
    const { editor, join, region } = this;
    const { host, document, text, state } = editor;
    if (isOutside(editor, path)) throw new Alert(`Can't write outside of ${operatingFolder(editor)}`);
    const lacksOldText = join === "prepend" && !host.files.info(path);
    if (lacksOldText) throw new Alert(`Error reading ${path}: No such file or directory`);
    const options = {
      backup: backupPath(editor, path),
      addsFinalNewline: !state.settings.nonewlines,
      mayOverwriteChanges: true,
      mayReplace: !isSameFile(host, path, document.path),
    };
    permit(editor, path);
    try {
      if (join || region) await saveCopy(editor, path, { ...options, join, range: region });
      else await this.save(path, options);
    } catch (error) {
      throw error instanceof FileError ? new Alert(`Error writing ${error.path}: ${error.reason}`) : error;
    }
    const lines = region ? linesIn(text, region) : text.linesInFile;
    state.reportsSize = state.settings.minibar && !state.settings.zero && !join && !region;
    say(editor, `Wrote ${counted(lines, "line")}`, state.reportsSize ? Importance.routine : Importance.remark);
    return "written";
  }

  /** A new name brings its own lock file and syntax. */
  private async save(path: string, options: SaveOptions): Promise<void> {
    const { editor } = this;
    const isRenamed = path !== editor.document.path;
    await saveDocument(editor, { ...options, path });
    bufferOf(editor.view).openEdit = undefined;
    if (!isRenamed) return;
    moveLock(editor, path);
    applySyntax(editor, editor.view);
  }
}

export function writeBuffer(editor: Nano, occasion: Occasion): Promise<Outcome> {
  return new Writing(editor, occasion).run();
}

export const writingCommands: NanoCommands = {
  "flip-dos-format": { description: "Switch DOS line ends on or off", label: "DOS Format" },
  "flip-mac-format": { description: "Switch Mac line ends on or off", label: "Mac Format" },
  "flip-append": { description: "Switch between adding to the end of the file and replacing it", label: "Append" },
  "flip-prepend": { description: "Switch between adding to the start of the file and replacing it", label: "Prepend" },
  "flip-backup": { description: "Switch backups on or off", label: "Backup File" },
  "discard-buffer": {
    description: "Close the buffer without saving it; at a question, answer no",
    label: "Discard buffer",
  },
};
