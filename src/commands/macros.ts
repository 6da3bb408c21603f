/** Recording keys to play them again. */
import { Refusal } from "../editor/errors";
import type { Key } from "../editor/keys";
import type { Editor } from "../editor/personality";

export class KeyRecorder {
  /** The last finished recording, for `editor.keys.play` or `editor.runKeys`. */
  keys: readonly Key[] = [];
  private running: { keys: Key[]; stop(): void } | undefined;

  get isRecording(): boolean {
    return this.running !== undefined;
  }

  start(editor: Editor): void {
    this.cancel();
    const keys: Key[] = [];
    this.running = { keys, stop: editor.keys.record(keys) };
  }

  /** Ends the recording, without the typed keys of the stroke that is running. */
  finish(editor: Editor): readonly Key[] {
    this.dropStroke(editor);
    if (this.running) this.keys = this.running.keys;
    this.cancel();
    return this.keys;
  }

  /** For the command that plays the keys: a recording that held it would never end. */
  refuseWhileRecording(editor: Editor, message: string): void {
    if (!this.isRecording) return;
    this.dropStroke(editor);
    throw new Refusal(message);
  }

  /** Takes the typed keys of the stroke that is running out of the recording. */
  dropStroke(editor: Editor): void {
    const keys = this.running?.keys ?? [];
    keys.splice(Math.max(0, keys.length - editor.typedInStroke));
  }

  /** Stops recording, and keeps the recording before. */
  cancel(): void {
    this.running?.stop();
    this.running = undefined;
  }
}
