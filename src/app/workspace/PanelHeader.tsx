import type { ReactNode } from "react";
import { Icon } from "../../viewer/ui";
import { showPanel } from "../state/store";

export function PanelHeader({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <div className="app-header">
      <h2>{title}</h2>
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
