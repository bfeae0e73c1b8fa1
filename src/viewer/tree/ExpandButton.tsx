import type { ReactNode } from "react";
import { useSite } from "../state/site";
import { Icon } from "../ui";
import type { TreeView } from "./shape";

export function ExpandButton({
  view,
  onToggle,
}: {
  readonly view: TreeView;
  readonly onToggle: () => void;
}): ReactNode {
  const { words } = useSite();
  const isExpanded = view.expansion === "all";
  return (
    <button type="button" className="button quiet small" onClick={onToggle}>
      <Icon name={isExpanded ? "collapse" : "expand"} size={14} />
      <span className="wide-only">{isExpanded ? words.collapseAll : words.expandAll}</span>
    </button>
  );
}
