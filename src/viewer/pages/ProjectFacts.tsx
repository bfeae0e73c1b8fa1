import type { ReactNode } from "react";
import type { Operation, SecurityScheme } from "../../model";
import { baseUrls } from "../../requests";
import { CopyButton } from "../parts/copy";
import { codes, Facts, type Fact } from "../parts/facts";
import { OuterLink } from "../parts/Link";
import { Prose } from "../parts/Prose";
import { isCalled } from "../state/chapters";
import { useSite } from "../state/site";

/** What a reader needs before the first call: where the API is, how to sign in, and whom to ask. */
export function ProjectFacts({ operations }: { readonly operations: readonly Operation[] }): ReactNode {
  const { model, words } = useSite();
  const { servers, contact, license, terms } = model.info;
  const serving = new Set(
    operations.filter((one) => one.kind === "http" && !isCalled(one)).map((one) => one.serviceId),
  );
  const services = model.services.filter(({ id }) => serving.has(id));
  const addresses = services.flatMap((service) =>
    baseUrls(model, service).map((url, index) => ({
      url,
      note: [services.length > 1 && service.name, servers[index]?.description].filter(Boolean).join(" · "),
    })),
  );
  const contactUrl = contact?.url ?? (contact?.email && `mailto:${contact.email}`);
  return (
    <>
      {addresses.length > 0 && (
        <Panel title={addresses.length > 1 ? words.servers : words.baseUrl}>
          {addresses.map(({ url, note }, index) => (
            <div key={index} className="panel-row address">
              <div>
                <code>{url}</code> {note && <p className="hint">{note}</p>}
              </div>
              <CopyButton label={`${words.copy} ${url}`} text={url} />
            </div>
          ))}
        </Panel>
      )}
      {model.securitySchemes.length > 0 && (
        <Panel title={words.authentication}>
          {model.securitySchemes.map((scheme) => (
            <div key={scheme.id} className="panel-row">
              <Facts facts={schemeFacts(scheme)} />
              <Prose text={scheme.description} />
            </div>
          ))}
        </Panel>
      )}
      <Facts
        facts={[
          [
            words.contact,
            contact && (
              <OuterLink url={contactUrl}>
                {[contact.name, contact.email].filter(Boolean).join(" · ") || contact.url}
              </OuterLink>
            ),
          ],
          [words.license, license && <OuterLink url={license.url}>{license.name}</OuterLink>],
          [words.terms, terms && <OuterLink url={terms}>{terms}</OuterLink>],
        ]}
      />
    </>
  );
}

function Panel({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <div className="panel">
      <div className="panel-head">
        <span className="panel-title">{title}</span>
      </div>
      {children}
    </div>
  );
}

function schemeFacts(scheme: SecurityScheme): readonly Fact[] {
  switch (scheme.kind) {
    case "http": {
      const word = scheme.scheme.replace(/^./, (letter) => letter.toUpperCase());
      return [[scheme.id, codes([`Authorization: ${word} ${scheme.bearerFormat ? `<${scheme.bearerFormat}>` : "…"}`])]];
    }
    case "apiKey":
      return [
        [
          scheme.id,
          <>
            {codes([scheme.name])} {scheme.in}
          </>,
        ],
      ];
    case "openIdConnect":
      return [[scheme.id, <>OpenID Connect {codes([scheme.url])}</>]];
    case "mutualTLS":
      return [[scheme.id, "mTLS"]];
    case "oauth2":
      return [
        [scheme.id, "OAuth 2"],
        ...scheme.flows.flatMap(({ kind, authorizationUrl, tokenUrl, refreshUrl, scopes }): readonly Fact[] => [
          [kind, codes([authorizationUrl, tokenUrl, refreshUrl].filter((url) => url !== undefined))],
          ...scopes.map(({ name, value }): Fact => [name, value || "scope"]),
        ]),
      ];
  }
}
