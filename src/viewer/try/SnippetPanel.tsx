import type { ReactNode } from "react";
import { snippets, type HttpRequest } from "../../requests";
import { Tabs } from "../parts/choices";
import { Code } from "../parts/Code";
import { CopyButton } from "../parts/copy";
import { useSite, useViewer } from "../state/site";
import { remember } from "../ui/preferences";

export function SnippetPanel({
  request,
  children,
}: {
  readonly request: HttpRequest;
  readonly children?: ReactNode;
}): ReactNode {
  const { words, store } = useSite();
  const snippetId = useViewer((state) => state.snippetId);
  const snippet = snippets.find(({ id }) => id === snippetId) ?? snippets[0];
  const text = snippet.write(request);
  function select(index: number): void {
    const { id } = snippets[index] ?? snippet;
    remember("snippet", id);
    store.setState({ snippetId: id });
  }
  return (
    <div className="panel inverse">
      <div className="panel-head">
        <Tabs name={words.language} choices={snippets} selected={snippets.indexOf(snippet)} onSelect={select} />
        <CopyButton label={words.copyRequest} text={text} />
      </div>
      <div role="tabpanel" aria-label={snippet.label}>
        <Code text={text} />
      </div>
      {children}
    </div>
  );
}
