import type { ReactNode } from "react";
import type { ProjectRecord } from "../../storage";
import { showDialog } from "../state/store";
import { CURRENT_NAME } from "./use-changes";

const MOST_SHOWN = 12;

export function QualityTrend({ record: { versions, current } }: { readonly record: ProjectRecord }): ReactNode {
  const points = [...versions, { ...current, id: "", name: CURRENT_NAME }].slice(-MOST_SHOWN);
  return (
    <>
      <h2 className="section-title">Score by version</h2>
      {versions.length > 0 ? (
        <ol className="versions-trend" aria-label="Score by version">
          {points.map(({ id, name, score }) => (
            <li key={id}>
              <strong>{score}</strong>
              <span className="versions-bar" style={{ height: score }} />
              <span title={name}>{name}</span>
            </li>
          ))}
        </ol>
      ) : (
        <div className="app-row">
          <p className="muted">There is no earlier version yet.</p>
          <button type="button" className="button small" onClick={() => showDialog({ kind: "versions" })}>
            Save a version…
          </button>
        </div>
      )}
    </>
  );
}
