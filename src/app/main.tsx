import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { ProjectScreen } from "./screens";
import { startAnalysis } from "./state/analysis-client";
import { reportInterruptedWork } from "./state/library";
import { placeInAddress } from "./state/place";
import { startProjects } from "./state/projects";

/** Storing the whole site for offline use must not compete with the first drop. */
const OFFLINE_DELAY_MS = 1500;

// A stored project is shown without the worker, which would only take processor time from it.
if (placeInAddress().kind !== "project") startAnalysis();
ProjectScreen.preload();
startProjects();
void reportInterruptedWork();

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

if (import.meta.env.PROD && "serviceWorker" in navigator) {
  // Where the browser refuses, the page works all the same while it is online.
  setTimeout(() => void navigator.serviceWorker.register("offline.js").catch(() => undefined), OFFLINE_DELAY_MS);
}
