import type { ApiModel, NamedValue, Operation, SecurityScheme } from "../model";

export type CredentialPlace = "header" | "query" | "cookie";

export interface Credentials {
  readonly kind: "none" | "bearer" | "basic" | "apiKey";
  /** The user's name, or the name of the key. */
  readonly name: string;
  /** The token, password or key. While it is empty, snippets show a placeholder. */
  readonly secret: string;
  /** Of an API key. */
  readonly in: CredentialPlace;
}

export const NO_CREDENTIALS: Credentials = { kind: "none", name: "", secret: "", in: "header" };

/** Blank credentials of the kind that the operation asks for. */
export function expectedCredentials(model: ApiModel, { access }: Operation): Credentials {
  if (!access || access.level === "public") return NO_CREDENTIALS;
  const named = access.requirements?.[0]?.[0]?.scheme;
  const schemes = model.securitySchemes.filter(({ id }) => named === undefined || id === named);
  return schemes.map(credentialsOfScheme).find(({ kind }) => kind !== "none") ?? NO_CREDENTIALS;
}

function credentialsOfScheme(scheme: SecurityScheme): Credentials {
  if (scheme.kind === "apiKey") return { kind: "apiKey", name: scheme.name, secret: "", in: scheme.in };
  if (scheme.kind === "mutualTLS") return NO_CREDENTIALS;
  const kind = scheme.kind === "http" ? scheme.scheme.toLowerCase() : "bearer";
  return kind === "basic" || kind === "bearer" ? { ...NO_CREDENTIALS, kind } : NO_CREDENTIALS;
}

export function credentialValue(credentials: Credentials): (NamedValue & { readonly in: CredentialPlace }) | undefined {
  const { kind, name, secret } = credentials;
  switch (kind) {
    case "none":
      return undefined;
    case "bearer":
      return authorization(`Bearer ${secret.trim().replace(/^Bearer\s+/i, "") || "YOUR_TOKEN"}`);
    case "basic":
      return authorization(`Basic ${name || secret ? base64(`${name}:${secret}`) : "YOUR_CREDENTIALS"}`);
    case "apiKey":
      return name ? { in: credentials.in, name, value: secret || "YOUR_API_KEY" } : undefined;
  }
}

export function withoutSecret(credentials: Credentials): Credentials {
  return { ...credentials, secret: "", name: credentials.kind === "basic" ? "" : credentials.name };
}

/** Whether the reader has typed nothing, so that a request would carry a placeholder. */
export function isBlank({ kind, name, secret }: Credentials): boolean {
  return secret === "" && (kind !== "basic" || name === "");
}

function authorization(value: string): NamedValue & { readonly in: "header" } {
  return { in: "header", name: "Authorization", value };
}

function base64(text: string): string {
  return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));
}
