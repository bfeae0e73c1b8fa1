import type { ReactNode } from "react";
import { withCommas, type Progress } from "../../model";
import { useApp } from "../state/store";

const STAGES: Readonly<Record<Progress["stage"], string>> = {
  reading: "Reading files",
  indexing: "Indexing types",
  routes: "Finding routes",
  operations: "Describing operations",
  finishing: "Finishing",
};

function share({ stage, done, total }: Progress): number {
  const stages = Object.keys(STAGES);
  return (stages.indexOf(stage) + (total > 0 ? done / total : 0)) / stages.length;
}

export function Working(): ReactNode {
  const job = useApp((state) => state.job);
  if (!job) return null;
  const { title, progress, cancel } = job;
  return (
    <div className="app-working">
      <section aria-label="Progress" onKeyDown={(event) => event.key === "Escape" && cancel?.()}>
        <h2 role="status">{title}</h2>
        <progress aria-label={title} value={progress ? share(progress) : 0} />
        <p className="muted">
          {progress ? STAGES[progress.stage] : "Looking for files"}
          {progress && progress.total > 1 && (
            <span>
              {withCommas(progress.done)} of {withCommas(progress.total)}
            </span>
          )}
        </p>
        <button type="button" className="button" autoFocus aria-disabled={!cancel} onClick={cancel}>
          Cancel
        </button>
      </section>
    </div>
  );
}
