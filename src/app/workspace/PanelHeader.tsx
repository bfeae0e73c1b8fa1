import type { ReactNode } from "react";
import { Icon } from "../../viewer/ui";
import { showPanel, useApp } from "../state/store";

export function PanelHeader({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  const isUpdating = useApp((state) => state.pendingEdits > 0);
  return (
    <div className="app-header">
      <h2>{title}</h2>
      {isUpdating && <span className="project-updating muted">Updating…</span>}
      {children}
      <button
        type="button"
        className="button quiet square"
        aria-label={`Close ${title}`}
        onClick={() => showPanel(undefined)}
      >
        <Icon name="close" />
      </button>
    </div>
  );
}
