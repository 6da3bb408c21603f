/** The message on the status bar: how much it matters, and how long it stays. */
import { Cancelled, Interrupted, ReadOnly, Refusal } from "../../../src/editor/errors";
import type { Editor } from "../../../src/editor/personality";
import { entryOf } from "../../../src/text/tables";
import type { Settings } from "../settings/settings";

/** From least to most important. The mini bar hides routine messages, and the last two are in the error colour. */
export const Importance = { routine: 1, remark: 2, report: 3, notice: 4, mistake: 5, alert: 6 } as const;
export type Importance = (typeof Importance)[keyof typeof Importance];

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
  show(text: string, importance: Importance, keysLeft: number): void {
    if (this.isFresh && this.importance >= Importance.mistake && importance < this.importance) return;
    this.hasMore = this.isFresh && this.importance === Importance.alert;
    if (this.hasMore) return;
    this.text = text;
    this.importance = importance;
    this.isFresh = true;
    this.keysLeft = keysLeft;
  }

  clear(): void {
    this.text = "";
    this.isFresh = this.hasMore = false;
  }

  /** Has the message go at the next key. */
  shorten(): void {
    this.keysLeft = 1;
  }

  /** Counts a key against the message. */
  age(): void {
    this.isFresh = false;
    if (--this.keysLeft === 0) this.clear();
  }
}

/** The part of nano's state that a message needs. */
interface Voice {
  readonly status: Status;
  readonly settings: Settings;
  readonly edition: { readonly wording: Readonly<Record<string, string>>; readonly keysBeforeBlanking: number };
}

type Speaker = Pick<Editor<Voice>, "state" | "keys" | "host">;

/** The edition's words for those of 8.0, with the values in place of each %s in turn. %2 is the second value. */
export function worded({ state }: Speaker, words: string, ...values: string[]): string {
  let next = 0;
  const own = entryOf(state.edition.wording, words) ?? words;
  return own.replace(/%[s2]/g, (mark) => values[mark === "%2" ? 1 : next++] ?? mark);
}

export function say(editor: Speaker, words: string, importance: Importance = Importance.routine): void {
  const { status, settings, edition } = editor.state;
  const text = worded(editor, words);
  if (text !== "") status.show(text, importance, settings.quickblank ? 1 : edition.keysBeforeBlanking);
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
