import { createContext, useContext, useState } from "react";
import { useStore } from "zustand";
import type { ApiModel, ChangeReport, Operation, QualityReport } from "../../model";
import { viewerWords, type ViewerWords } from "../../wording/viewer";
import type { AuthorSlots } from "../props";
import type { ViewerState, ViewerStore } from "./store";

/** What every part of the page may need, and what does not change while it is read. */
export interface Site {
  readonly model: ApiModel;
  readonly quality?: QualityReport;
  readonly changes?: ChangeReport;
  readonly words: ViewerWords;
  readonly operations: ReadonlyMap<string, Operation>;
  readonly news: ReadonlyMap<string, "new" | "changed">;
  readonly store: ViewerStore;
  readonly isEmbedded: boolean;
  /** On paper nothing can be clicked, so everything is laid out. */
  readonly isPrint?: boolean;
}

export function createSite(given: Pick<Site, "model" | "quality" | "changes" | "store" | "isEmbedded">): Site {
  const { model, changes } = given;
  return {
    ...given,
    words: viewerWords(model.info.language),
    operations: new Map(model.operations.map((operation) => [operation.id, operation])),
    news: new Map([
      ...(changes?.changedOperationIds ?? []).map((id) => [id, "changed"] as const),
      ...(changes?.newOperationIds ?? []).map((id) => [id, "new"] as const),
    ]),
  };
}

export const SiteContext = createContext<Site | undefined>(undefined);

/** Apart from the site, since the app makes new slots each time it renders. */
export const AuthorContext = createContext<AuthorSlots | undefined>(undefined);

export function useSite(): Site {
  const site = useContext(SiteContext);
  if (!site) throw new Error("This component must be inside a Viewer.");
  return site;
}

export function useAuthor(): AuthorSlots {
  return useContext(AuthorContext) ?? {};
}

export function useViewer<Slice>(select: (state: ViewerState) => Slice): Slice {
  return useStore(useSite().store, select);
}

/** The reader's choice, which gives way to the default again when the stamp changes, as on "Expand all". */
export function useChoice<Value>(stamp: string, fallback: Value): readonly [Value, (value: Value) => void] {
  const [choice, setChoice] = useState<{ readonly stamp: string; readonly value: Value }>();
  return [choice?.stamp === stamp ? choice.value : fallback, (value) => setChoice({ stamp, value })];
}
