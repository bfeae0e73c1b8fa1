import type { Access, OAuthFlow, Operation, SecurityRequirement, SecurityScheme } from "../../model";
import { distinct, objectUnlessEmpty, present, unlessEmpty } from "../shared/collections";
import type { Data } from "../shared/data";
import { describe } from "../shared/descriptions";
import { asciiName, renamer } from "../shared/names";
import { omission } from "../shared/omissions";
import type { Version } from "./versions";

const SWAGGER_FLOWS = {
  implicit: "implicit",
  password: "password",
  clientCredentials: "application",
  authorizationCode: "accessCode",
} as const;

export class SecurityWriter {
  private readonly nameOf: (id: string) => string;
  /** Those that this version can express. */
  private readonly written: ReadonlyMap<string, Data>;

  constructor(
    private readonly all: readonly SecurityScheme[],
    private readonly version: Version,
  ) {
    this.nameOf = renamer(
      all.map(({ id }) => id),
      asciiName,
    );
    this.written = new Map(
      all.flatMap((scheme) => {
        const data = version === "2.0" ? swaggerScheme(scheme) : openApiScheme(scheme, version);
        return data ? [[scheme.id, { ...data, description: describe(scheme.description) }]] : [];
      }),
    );
  }

  schemes(): Data | undefined {
    return objectUnlessEmpty([...this.written].map(([id, data]) => [this.nameOf(id), data]));
  }

  requirements(handlers: readonly Operation[]): readonly Data[] | undefined {
    if (this.written.size === 0) return undefined;
    if (handlers.every(({ access }) => access?.level === "public")) return [];
    const requirements = handlers
      .flatMap(({ access }) => requirementsOf(access, this.all))
      .filter((requirement) => requirement.every(({ scheme }) => this.written.has(scheme)))
      .map((requirement) =>
        Object.fromEntries(
          requirement.map(({ scheme, scopes }) => [
            this.nameOf(scheme),
            this.takesScopes(scheme) ? distinct(scopes) : [],
          ]),
        ),
      );
    return unlessEmpty(distinct(requirements));
  }

  omissions(): readonly string[] {
    const ids = (schemes: readonly SecurityScheme[]): string[] => schemes.map(({ id }) => id);
    const cut = this.all.filter((one) => this.version === "2.0" && one.kind === "oauth2" && one.flows.length > 1);
    return [
      ...omission(
        "Security schemes that this version cannot express are left out",
        ids(this.all).filter((id) => !this.written.has(id)),
      ),
      ...omission("Only the first OAuth flow of a scheme is kept", ids(cut)),
    ];
  }

  private takesScopes(id: string): boolean {
    const type = this.written.get(id)?.["type"];
    return this.version === "3.1" || type === "oauth2" || type === "openIdConnect";
  }
}

/** As declared, or else from the scopes, if the project has an OAuth scheme to grant them. */
export function requirementsOf(
  access: Access | undefined,
  schemes: readonly SecurityScheme[],
): readonly SecurityRequirement[] {
  if (access?.requirements?.length) return access.requirements;
  return present(
    (access?.scopes ?? []).flatMap((scope) =>
      schemes.map(
        ({ id, kind }) => (kind === "oauth2" || kind === "openIdConnect") && [{ scheme: id, scopes: [scope] }],
      ),
    ),
  );
}

function openApiScheme(scheme: SecurityScheme, version: Version): Data | undefined {
  switch (scheme.kind) {
    case "http": {
      const name = scheme.scheme.toLowerCase();
      return { type: "http", scheme: name, bearerFormat: name === "bearer" ? scheme.bearerFormat : undefined };
    }
    case "apiKey":
      return { type: "apiKey", in: scheme.in, name: scheme.name };
    case "oauth2": {
      const flows = scheme.flows.map((flow) => [flow.kind, { ...flowOf(flow), refreshUrl: flow.refreshUrl }]);
      return { type: "oauth2", flows: Object.fromEntries(flows) };
    }
    case "openIdConnect":
      return { type: "openIdConnect", openIdConnectUrl: asUri(scheme.url) };
    case "mutualTLS":
      return version === "3.1" ? { type: "mutualTLS" } : undefined;
  }
}

function swaggerScheme(scheme: SecurityScheme): Data | undefined {
  switch (scheme.kind) {
    case "http":
      return scheme.scheme.toLowerCase() === "basic"
        ? { type: "basic" }
        : { type: "apiKey", in: "header", name: "Authorization" };
    case "apiKey":
      return scheme.in === "cookie" ? undefined : { type: "apiKey", in: scheme.in, name: scheme.name };
    case "oauth2": {
      const [flow] = scheme.flows;
      return flow && { type: "oauth2", flow: SWAGGER_FLOWS[flow.kind], ...flowOf(flow) };
    }
    default:
      return undefined;
  }
}

/** Each kind of flow must have its own URLs, and no others. */
function flowOf({ kind, authorizationUrl = "", tokenUrl = "", scopes }: OAuthFlow): Data {
  return {
    authorizationUrl: kind === "implicit" || kind === "authorizationCode" ? asUri(authorizationUrl) : undefined,
    tokenUrl: kind === "implicit" ? undefined : asUri(tokenUrl),
    scopes: Object.fromEntries(scopes.map(({ name, value }) => [name, value])),
  };
}

/** A placeholder that no property fills, such as `${issuer}`, is not allowed in a URI. */
function asUri(url: string): string {
  return url.replace(/[{}\s]/g, encodeURIComponent);
}
