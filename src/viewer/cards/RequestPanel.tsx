import { useMemo, type ReactNode } from "react";
import type { HttpOperation } from "../../model";
import { bodyText, buildRequest, exampleRequest, withoutSecret } from "../../requests";
import { Picker } from "../parts/choices";
import { useSite } from "../state/site";
import { SnippetPanel } from "../try/SnippetPanel";
import { useRequest } from "../try/use-request";
import { Icon } from "../ui";

/** Follows what was typed into "Try it", but for the secret, which stays off a page that others may see. */
export function RequestPanel({ operation }: { readonly operation: HttpOperation }): ReactNode {
  const { model, words, store, isPrint } = useSite();
  const { draft, baseUrl, credentials, setDraft } = useRequest(operation);
  const request = useMemo(
    () =>
      isPrint
        ? exampleRequest(model, operation)
        : buildRequest(operation, draft, { baseUrl, credentials: withoutSecret(credentials) }),
    [isPrint, model, operation, draft, baseUrl, credentials],
  );
  const { body } = draft;
  const examples = body?.choice.kind === "text" ? (body.choice.content.examples ?? []) : [];
  const texts = examples.map(({ value }) =>
    body ? bodyText(model, body.choice.content, body.choice.mediaType, "request", value) : "",
  );
  return (
    <SnippetPanel request={request}>
      <div className="panel-foot">
        {body && examples.length > 1 && (
          <Picker
            name={words.example}
            className="button quiet small"
            choices={examples.map(({ name, summary }, index) => ({ label: summary ?? name ?? index + 1 }))}
            selected={texts.indexOf(body.text)}
            onSelect={(index) => setDraft({ ...draft, body: { ...body, text: texts[index] ?? "" } })}
          />
        )}
        <button type="button" className="button small try-button" onClick={() => store.setState({ trying: operation })}>
          <Icon name="play" size={12} /> {words.tryIt}
        </button>
      </div>
    </SnippetPanel>
  );
}
