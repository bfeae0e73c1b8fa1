import type { ReactNode } from "react";
import type { ViewerProps } from "./props";

export function Viewer({ model, author }: ViewerProps): ReactNode {
  return (
    <header>
      {author?.title ?? model.info.title} {author?.actions}
    </header>
  );
}
