/** The message on the status bar: how much it matters, and how long it stays. */
import { Cancelled, Interrupted, ReadOnly, Refusal } from "../../../src/editor/errors";
import type { Editor } from "../../../src/editor/personality";
import type { Settings } from "../settings/settings";

/** From least to most important. The mini bar hides routine messages, and the last two are in the error colour. */
export const Importance = { routine: 1, remark: 2, report: 3, notice: 4, mistake: 5, alert: 6 } as const;
export type Importance = (typeof Importance)[keyof typeof Importance];

const KEYS_BEFORE_BLANKING = 20;

/** A refusal that also rings the bell. */
export class Alert extends Refusal {}

export class Status {
  text = "";
  importance: Importance = Importance.routine;
  /** Whether the message came after the last key. */
  isFresh = false;
  /** Whether further alerts came while this one was fresh. */
  hasMore = false;
  private keysLeft = 0;

  /** A fresh error is not pushed aside by another message. */
  show(text: string, importance: Importance, isBrief: boolean): void {
    if (this.isFresh && this.importance >= Importance.mistake && importance < this.importance) return;
    this.hasMore = this.isFresh && this.importance === Importance.alert;
    if (this.hasMore) return;
    this.text = text;
    this.importance = importance;
    this.isFresh = true;
    this.keysLeft = isBrief ? 1 : KEYS_BEFORE_BLANKING;
  }

  clear(): void {
    this.text = "";
    this.isFresh = this.hasMore = false;
  }

  /** Counts a key against the message. */
  age(): void {
    this.isFresh = false;
    if (--this.keysLeft === 0) this.clear();
  }
}

/** The part of nano that a message needs. */
type Speaker = Pick<Editor<{ readonly status: Status; readonly settings: Settings }>, "state" | "keys" | "host">;

export function say(editor: Speaker, text: string, importance: Importance = Importance.routine): void {
  const { status, settings } = editor.state;
  status.show(text, importance, settings.quickblank);
  if (importance >= Importance.mistake) editor.keys.stopMacros();
  if (importance === Importance.alert) editor.host.display.bell();
}

/** Shows why a command stopped. Anything but a Refusal is thrown on. */
export function showRefusal(editor: Speaker, error: unknown): void {
  if (!(error instanceof Refusal)) throw error;
  if (error instanceof Cancelled || error instanceof Interrupted) say(editor, "Cancelled");
  else if (error instanceof ReadOnly) say(editor, "Key is invalid in view mode", Importance.mistake);
  else say(editor, error.message, error instanceof Alert ? Importance.alert : Importance.mistake);
}
