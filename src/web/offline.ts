/** Has the service worker keep a copy of the site. Browsers allow that on https: and loopback addresses. */

const WORKER = "sw.js";

export async function keepOffline(): Promise<void> {
  if (!location.protocol.startsWith("http") || !("serviceWorker" in navigator)) return;
  try {
    await navigator.serviceWorker.register(WORKER);
  } catch (error) {
    // The browser's settings forbid it, or the network has gone. The page works without.
    if (error instanceof DOMException || error instanceof TypeError) return;
    throw error;
  }
  const { active } = await navigator.serviceWorker.ready;
  // What was fetched before the worker ran, such as a recording, it has not seen.
  active?.postMessage(performance.getEntriesByType("resource").map(({ name }) => name));
}
