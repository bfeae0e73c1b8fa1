import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { ProjectScreen } from "./screens";
import { startAnalysis } from "./state/analysis-client";
import { reportInterruptedWork } from "./state/library";
import { keepForOffline } from "./state/offline";
import { placeInAddress } from "./state/place";
import { startProjects } from "./state/projects";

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

if (import.meta.env.PROD) keepForOffline();
