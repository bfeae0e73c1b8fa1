import type { ReactNode } from "react";
import type { HttpOperation } from "../../model";
import { baseUrls, NO_CREDENTIALS, type Credentials } from "../../requests";
import { Tabs } from "../parts/choices";
import { useSite } from "../state/site";
import type { RequestState } from "./use-request";
import { TextInput } from "./ValueInput";

const KINDS = ["none", "bearer", "basic", "apiKey"] as const;
const KEY_PLACES = ["header", "query", "cookie"] as const;
const USUAL_KEY_NAME = "X-API-Key";

export function ConnectionForm({
  operation,
  state,
}: {
  readonly operation: HttpOperation;
  readonly state: RequestState;
}): ReactNode {
  const { model, words, store } = useSite();
  const { credentials } = state;
  const { kind } = credentials;
  const service = model.services.find(({ id }) => id === operation.serviceId);
  const change = (changed: Partial<Credentials>): void =>
    store.setState({ credentials: { ...credentials, ...changed } });

  function chooseKind(index: number): void {
    const chosen = KINDS[index];
    const declared = model.securitySchemes.find((scheme) => scheme.kind === "apiKey");
    const key = chosen === "apiKey" && {
      name: declared?.name ?? USUAL_KEY_NAME,
      in: declared?.in ?? NO_CREDENTIALS.in,
    };
    if (chosen !== kind) change({ ...NO_CREDENTIALS, kind: chosen, ...key });
  }

  return (
    <>
      <TextInput
        label={words.baseUrl}
        value={state.baseUrl}
        suggestions={baseUrls(model, service)}
        onChange={state.setBaseUrl}
      />
      <fieldset>
        <legend>{words.authentication}</legend>
        <Tabs
          name={words.authentication}
          className="pills"
          choices={KINDS.map((one) => ({ label: words.credentialKinds[one] }))}
          selected={KINDS.indexOf(kind)}
          onSelect={chooseKind}
        />
        {(kind === "basic" || kind === "apiKey") && (
          <TextInput
            label={kind === "basic" ? words.userName : words.keyName}
            value={credentials.name}
            onChange={(name) => change({ name })}
          />
        )}
        {kind !== "none" && (
          <TextInput
            label={words.secrets[kind]}
            value={credentials.secret}
            isSecret
            onChange={(secret) => change({ secret })}
          />
        )}
        {kind === "apiKey" && (
          <Tabs
            name={words.place}
            className="pills"
            choices={KEY_PLACES.map((label) => ({ label }))}
            selected={KEY_PLACES.indexOf(credentials.in)}
            onSelect={(index) => change({ in: KEY_PLACES[index] })}
          />
        )}
        {kind !== "none" && <p className="hint">{words.credentialsStay}</p>}
      </fieldset>
    </>
  );
}
