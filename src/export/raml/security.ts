import type { Access, OAuthFlow, Operation, SecurityRequirement, SecurityScheme } from "../../model";
import { requirementsOf } from "../openapi/security";
import { distinct, objectUnlessEmpty, present, unlessEmpty } from "../shared/collections";
import type { Data } from "../shared/data";
import { describe } from "../shared/descriptions";
import { asciiName, renamer } from "../shared/names";

const GRANTS: Readonly<Record<OAuthFlow["kind"], string>> = {
  implicit: "implicit",
  password: "password",
  clientCredentials: "client_credentials",
  authorizationCode: "authorization_code",
};

export class SecurityWriter {
  private readonly nameOf: (id: string) => string;

  constructor(
    private readonly all: readonly SecurityScheme[],
    private readonly operations: readonly Operation[],
  ) {
    this.nameOf = renamer(
      all.map(({ id }) => id),
      (id) => asciiName(id).replaceAll(".", "_"),
    );
  }

  schemes(): Data | undefined {
    return objectUnlessEmpty(
      this.all.map((one) => [this.nameOf(one.id), { ...this.scheme(one), description: describe(one.description) }]),
    );
  }

  /** RAML lists alternatives only, so schemes that are needed together are listed side by side. */
  securedBy(handlers: readonly Operation[]): readonly unknown[] | undefined {
    const uses = handlers
      .flatMap(({ access }) => this.usesOf(access))
      .map(({ scheme, scopes }) => {
        const found = this.all.find(({ id }) => id === scheme);
        return (
          found &&
          (found.kind === "oauth2" && scopes.length > 0 ? { [this.nameOf(scheme)]: { scopes } } : this.nameOf(scheme))
        );
      });
    return unlessEmpty(distinct(present(uses)));
  }

  private usesOf(access: Access | undefined): SecurityRequirement {
    return requirementsOf(access, this.all).flat();
  }

  private scheme(scheme: SecurityScheme): Data {
    switch (scheme.kind) {
      case "http":
        if (/^basic$/i.test(scheme.scheme)) return { type: "Basic Authentication" };
        if (/^digest$/i.test(scheme.scheme)) return { type: "Digest Authentication" };
        return passThrough("headers", "Authorization", scheme.scheme);
      case "apiKey":
        if (scheme.in === "cookie") return passThrough("headers", "Cookie", scheme.name);
        return passThrough(scheme.in === "query" ? "queryParameters" : "headers", scheme.name);
      case "oauth2":
        return scheme.flows.length > 0
          ? { type: "OAuth 2.0", settings: this.oauthSettings(scheme.id, scheme.flows) }
          : { type: "x-oauth2" };
      default:
        return { type: `x-${scheme.kind}` };
    }
  }

  /** A method may only ask for scopes that its scheme lists. */
  private oauthSettings(id: string, flows: readonly OAuthFlow[]): Data {
    const asked = this.operations.flatMap(({ access }) => this.usesOf(access)).filter(({ scheme }) => scheme === id);
    const listed = flows.flatMap(({ scopes }) => scopes.map(({ name }) => name));
    return {
      authorizationUri: flows.find((flow) => flow.authorizationUrl)?.authorizationUrl ?? "/",
      accessTokenUri: flows.find((flow) => flow.tokenUrl)?.tokenUrl ?? "/",
      authorizationGrants: distinct(flows.map(({ kind }) => GRANTS[kind])),
      scopes: unlessEmpty(distinct([...listed, ...asked.flatMap(({ scopes }) => scopes)])),
    };
  }
}

function passThrough(place: "headers" | "queryParameters", name: string, description?: string): Data {
  return { type: "Pass Through", describedBy: { [place]: { [name]: { type: "string", description } } } };
}
