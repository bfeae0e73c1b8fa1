import type { AnnotationView } from "../../../java";
import type { OAuthFlow, SecurityRequirement, SecurityScheme } from "../../../model";
import { proseIn } from "../../annotation-text";
import { overlay } from "../../merge";

const FLOWS = ["implicit", "password", "clientCredentials", "authorizationCode"] as const;

/** `@SecurityRequirement`, Swagger's `@Authorization`, or a set of requirements that must all be met. */
export function requirementsOf(views: readonly AnnotationView[]): readonly SecurityRequirement[] {
  const schemesOf = (view: AnnotationView): SecurityRequirement => {
    const members = view.children("value", "combine");
    if (members.length > 0) return members.flatMap(schemesOf);
    const scheme = view.string("name", "value");
    const nested = view.children("scopes").flatMap((scope) => scope.string("scope") ?? []);
    const isSwagger = view.type.simpleName === "Authorization";
    return scheme ? [{ scheme, scopes: isSwagger ? nested : view.strings("scopes").filter(Boolean) }] : [];
  };
  return views.map(schemesOf).filter((requirement) => requirement.length > 0);
}

export function openApiScheme(view: AnnotationView): readonly SecurityScheme[] {
  const id = view.string("securitySchemeName", "name");
  if (!id) return [];
  const base = overlay([{ id, description: proseIn(view, "description") }]);
  switch (view.symbol("type")) {
    case "HTTP":
      return [
        overlay([
          {
            ...base,
            kind: "http",
            scheme: view.string("scheme") ?? "bearer",
            bearerFormat: view.string("bearerFormat"),
          },
        ]),
      ];
    case "APIKEY":
      return [
        {
          ...base,
          kind: "apiKey",
          in: keyPlace(view.symbol("in")),
          name: view.string("paramName", "apiKeyName") ?? id,
        },
      ];
    case "OAUTH2":
      return [
        { ...base, kind: "oauth2", flows: FLOWS.flatMap((kind) => flowOf(kind, view.child("flows")?.child(kind))) },
      ];
    case "OPENIDCONNECT":
      return [{ ...base, kind: "openIdConnect", url: view.string("openIdConnectUrl") ?? "" }];
    case "MUTUALTLS":
      return [{ ...base, kind: "mutualTLS" }];
    default:
      return [];
  }
}

/** The schemes of Swagger 1.5's `@SecurityDefinition`. */
export function swaggerSchemes(definition: AnnotationView | undefined): readonly SecurityScheme[] {
  const each = (names: readonly string[], read: (view: AnnotationView, id: string) => SecurityScheme) =>
    (definition?.children(...names) ?? []).map((view) => read(view, view.string("key") ?? ""));
  const kinds = new Map<string | undefined, OAuthFlow["kind"]>([
    ["PASSWORD", "password"],
    ["APPLICATION", "clientCredentials"],
    ["ACCESS_CODE", "authorizationCode"],
  ]);
  return [
    ...each(["basicAuthDefinitions", "basicAuthDefintions"], (_view, id) => ({ id, kind: "http", scheme: "basic" })),
    ...each(["apiKeyAuthDefinitions", "apiKeyAuthDefintions"], (view, id) => ({
      id,
      kind: "apiKey",
      in: keyPlace(view.symbol("in")),
      name: view.string("name") ?? id,
    })),
    ...each(["oAuth2Definitions"], (view, id) => ({
      id,
      kind: "oauth2",
      flows: flowOf(kinds.get(view.symbol("flow")) ?? "implicit", view),
    })),
  ];
}

export function keyPlace(name: string | undefined): "header" | "query" | "cookie" {
  return name === "QUERY" ? "query" : name === "COOKIE" ? "cookie" : "header";
}

function flowOf(kind: OAuthFlow["kind"], view: AnnotationView | undefined): readonly OAuthFlow[] {
  if (!view) return [];
  const scopes = view
    .children("scopes")
    .map((scope) => ({ name: scope.string("name") ?? "", value: scope.string("description") ?? "" }));
  const [authorizationUrl, tokenUrl, refreshUrl] = ["authorizationUrl", "tokenUrl", "refreshUrl"].map((name) =>
    view.string(name),
  );
  return [overlay<OAuthFlow>([{ kind, scopes, authorizationUrl, tokenUrl, refreshUrl }])];
}
