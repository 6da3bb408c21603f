/** Watching the mailbox, for -n. */
import { type Pico, say } from "../state";

const MILLISECONDS = 1000;

/** Rings and says so whenever the mailbox has grown. Call it before -o puts the mailbox out of the editor's reach. */
export function watchMailbox(editor: Pico, seconds: number): void {
  const { files, environment, process, display } = editor.host;
  const mailbox = environment.MAIL || `/var/mail/${process.user}`;
  const measure = (): number => files.info(mailbox)?.size ?? 0;
  const checkLater = (oldSize: number): void => {
    editor.after(seconds * MILLISECONDS, () => {
      const size = measure();
      if (size > oldSize) {
        display.bell();
        say(editor, "You may possibly have new mail.");
      }
      checkLater(size);
    });
  };
  checkLater(measure());
}
