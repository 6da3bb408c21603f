/** The page's one line for messages. */
import { Refusal, UsageError } from "../editor/errors";
import { find } from "./dom";

/** Shows a message until the next. An empty one takes the line away. */
export function announce(message: string): void {
  find("#notice-text").textContent = message;
  find("#notice").hidden = message === "";
}

/** Does something for the user, and says why if it is refused. */
export async function orAnnounce(action: () => void | Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof UsageError)) throw error;
    announce(error.message);
  }
}
