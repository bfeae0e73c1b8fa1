import type { ReactNode } from "react";
import type { ProjectRecord } from "../../storage";
import { showDialog } from "../state/store";
import { CURRENT_NAME } from "./use-changes";

const MOST_SHOWN = 12;

export function QualityTrend({ record: { versions, current } }: { readonly record: ProjectRecord }): ReactNode {
  if (versions.length === 0) {
    return (
      <div className="app-row">
        <p className="muted">The score can be followed from version to version.</p>
        <button type="button" className="button small" onClick={() => showDialog({ kind: "versions" })}>
          Save a version…
        </button>
      </div>
    );
  }
  const points = [...versions, { ...current, id: "", name: CURRENT_NAME }].slice(-MOST_SHOWN);
  return (
    <ol className="versions-trend" aria-label="Score by version">
      {points.map(({ id, name, score }) => (
        <li key={id}>
          <strong>{score}</strong>
          <span className="versions-bar" style={{ height: score }} />
          <span title={name}>{name}</span>
        </li>
      ))}
    </ol>
  );
}
