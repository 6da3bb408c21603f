import { setTimeout } from "node:timers/promises";

export const PATIENCE = 15_000;

/** Retries an assertion until it holds. */
export async function soon(assertion: () => Promise<void>) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await setTimeout(20)) {
    const [{ status }] = await Promise.allSettled([assertion()]);
    if (status === "fulfilled") return;
  }
  await assertion();
}
