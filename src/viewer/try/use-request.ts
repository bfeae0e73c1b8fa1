import { useMemo } from "react";
import type { HttpOperation } from "../../model";
import { defaultConnection, exampleDraft, type Connection, type RequestDraft } from "../../requests";
import { useSite, useViewer } from "../state/site";

export interface RequestState extends Connection {
  readonly draft: RequestDraft;
  /** Nothing puts the example back. */
  readonly setDraft: (draft: RequestDraft | undefined) => void;
  readonly setBaseUrl: (url: string) => void;
}

/** The example, with what the reader typed laid over it. The base URL and credentials carry over to other endpoints. */
export function useRequest(operation: HttpOperation): RequestState {
  const { model, store } = useSite();
  const example = useMemo(() => exampleDraft(model, operation), [model, operation]);
  const usual = useMemo(() => defaultConnection(model, operation), [model, operation]);
  return {
    draft: useViewer((state) => state.drafts.get(operation)) ?? example,
    baseUrl: useViewer((state) => state.baseUrls.get(usual.baseUrl)) ?? usual.baseUrl,
    credentials: useViewer((state) => state.credentials) ?? usual.credentials,
    setDraft: (draft = example) => store.setState(({ drafts }) => ({ drafts: new Map(drafts).set(operation, draft) })),
    setBaseUrl: (url) => store.setState(({ baseUrls }) => ({ baseUrls: new Map(baseUrls).set(usual.baseUrl, url) })),
  };
}
