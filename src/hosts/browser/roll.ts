import type { Processes } from "../../editor/host";
import { store } from "./local-items";

/** A running editor's mark in the storage is this and its number. */
const KEY_PREFIX = "retroed.1.running:";
/** Milliseconds that other tabs get to put their marks back. */
const ANSWER_TIME = 400;
const HIGHEST_ID = 999_999_999;

/** The editors that run in this tab and in others. The journal of one that is on the roll is left alone. */
export class Roll {
  private readonly own = new Set<number>();

  constructor(private readonly storage: Storage | undefined) {
    addEventListener("storage", ({ newValue }) => {
      if (newValue === null) this.own.forEach((id) => this.mark(id));
    });
  }

  /** A tab that crashed has left its marks behind, so all are wiped, and the tabs that live put theirs back. */
  async call(): Promise<void> {
    const marks = Object.keys(this.storage ?? {}).filter((key) => key.startsWith(KEY_PREFIX));
    for (const key of marks) this.storage?.removeItem(key);
    if (marks.length > 0) await new Promise((resolve) => setTimeout(resolve, ANSWER_TIME));
  }

  /** An identity that is not on the roll yet. */
  newcomer(): Processes {
    return {
      id: Math.ceil(Math.random() * HIGHEST_ID),
      user: "guest",
      machine: "browser",
      startOf: (id) => (this.own.has(id) || this.storage?.getItem(KEY_PREFIX + id) ? "" : undefined),
    };
  }

  join(id: number): void {
    this.own.add(id);
    this.mark(id);
  }

  leave(id: number): void {
    this.own.delete(id);
    this.storage?.removeItem(KEY_PREFIX + id);
  }

  private mark(id: number): void {
    store(this.storage, KEY_PREFIX + id, "yes");
  }
}
