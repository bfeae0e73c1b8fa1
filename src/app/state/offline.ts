import { useApp } from "./store";

const PAUSE_MS = 1500;

/** Storing the whole site takes a second of processor time, so it waits for a pause in which nothing is imported. */
export function keepForOffline(): void {
  if (!("serviceWorker" in navigator)) return;
  setTimeout(() => {
    if (useApp.getState().job) return keepForOffline();
    // Where the browser refuses, the page works all the same while it is online.
    navigator.serviceWorker.register("offline.js").catch(() => undefined);
  }, PAUSE_MS);
}
