import type { Stoppable } from "./host";
import type { Session } from "./session";

const BREAK_CHECK_INTERVAL = 50;

/** Shows the screen while something outside is at work. Ctrl-C stops that, and throws Interrupted. */
export async function untilBreak<Result>(session: Session, work: Stoppable<Result>): Promise<Result> {
  let timer: ReturnType<typeof setInterval> | undefined;
  const interruption = new Promise<never>((_, reject) => {
    timer = setInterval(() => {
      try {
        session.checkForBreak();
      } catch (error) {
        work.stop();
        reject(error);
      }
    }, BREAK_CHECK_INTERVAL);
  });
  try {
    session.draw();
    return await Promise.race([work.result, interruption]);
  } finally {
    clearInterval(timer);
  }
}
