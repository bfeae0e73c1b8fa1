import { useEffect, useRef, useState, type ReactNode } from "react";
import type { HttpOperation } from "../../model";
import { buildRequest, isBlank, NO_CREDENTIALS } from "../../requests";
import { PLACES } from "../cards/Inputs";
import { useSite, useViewer } from "../state/site";
import { Dialog, Icon } from "../ui";
import { BodyForm } from "./BodyForm";
import { ConnectionForm } from "./ConnectionForm";
import { Outcome } from "./Outcome";
import { send, type Answer, type Failure, type Files } from "./send";
import { SnippetPanel } from "./SnippetPanel";
import { useRequest } from "./use-request";
import { ValueInput } from "./ValueInput";

export function TryDialog(): ReactNode {
  const operation = useViewer((state) => state.trying);
  return operation && <RequestDialog key={operation.id} operation={operation} />;
}

function RequestDialog({ operation }: { readonly operation: HttpOperation }): ReactNode {
  const { words, store } = useSite();
  const state = useRequest(operation);
  const { draft, baseUrl, credentials, setDraft } = state;
  const [files, setFiles] = useState<Files>(new Map());
  const [outcome, setOutcome] = useState<Answer | Failure | "waiting">();
  const flight = useRef<AbortController>(undefined);
  useEffect(() => () => flight.current?.abort(), []);
  const request = buildRequest(operation, draft, state);

  async function submit(): Promise<void> {
    flight.current?.abort();
    const { signal } = (flight.current = new AbortController());
    setOutcome("waiting");
    const real = buildRequest(operation, draft, {
      baseUrl,
      credentials: isBlank(credentials) ? NO_CREDENTIALS : credentials,
    });
    const result = await send(real, files, signal);
    if (!signal.aborted) setOutcome(result);
  }

  function cancel(): void {
    flight.current?.abort();
    setOutcome(undefined);
  }

  const footer = (
    <>
      <button
        type="button"
        className="button quiet"
        onClick={outcome === "waiting" ? cancel : () => setDraft(undefined)}
      >
        {outcome === "waiting" ? words.cancel : words.reset}
      </button>
      <button type="submit" form="try-form" className="button primary" data-autofocus>
        <Icon name="play" size={13} /> {words.send}
      </button>
    </>
  );
  return (
    <Dialog
      title={`${operation.method} ${operation.path}`}
      className="wide try"
      closeLabel={words.close}
      footer={footer}
      onClose={() => store.setState({ trying: undefined })}
    >
      <form
        id="try-form"
        className="stack"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        <ConnectionForm operation={operation} state={state} />
        {PLACES.filter((place) => operation.parameters.some((one) => one.in === place)).map((place) => (
          <fieldset key={place}>
            <legend>{words.places[place]}</legend>
            {operation.parameters.map(
              (parameter, index) =>
                parameter.in === place && (
                  <ValueInput
                    key={index}
                    field={parameter}
                    value={draft.parameters[index] ?? ""}
                    onChange={(value) => setDraft({ ...draft, parameters: draft.parameters.with(index, value) })}
                  />
                ),
            )}
          </fieldset>
        ))}
        {draft.body && (
          <BodyForm
            operation={operation}
            body={draft.body}
            files={files}
            onFiles={setFiles}
            onChange={(body) => setDraft({ ...draft, body })}
          />
        )}
        {request.headers.some(({ name }) => name === "Cookie") && <p className="notice">{words.cookiesStay}</p>}
      </form>
      <div className="beside">
        <SnippetPanel request={request} />
        <Outcome outcome={outcome} request={request} />
      </div>
    </Dialog>
  );
}
