import type { ReactNode } from "react";
import type { ApiModel, ChangeReport, Origin, QualityReport } from "../model";

/** What the author's side adds to the page. An export has none of it. */
export interface AuthorSlots {
  /** Replaces the header's title. */
  readonly title?: ReactNode;
  /** At the header's right. */
  readonly actions?: ReactNode;
  readonly overview?: ReactNode;
  readonly qualityTrend?: ReactNode;
  /** Atop the Changes page, which then always shows. */
  readonly changesControls?: ReactNode;
  readonly missingTypesAction?: ReactNode;
  openSource?(origin: Origin): void;
}

export interface ViewerProps {
  readonly model: ApiModel;
  readonly quality?: QualityReport;
  readonly changes?: ChangeReport;
  readonly author?: AuthorSlots;
  /** Fills its parent and not the window, and leaves the address alone. */
  readonly embedded?: boolean;
}
