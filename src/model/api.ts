import type { Diagnostic } from "./diagnostics";
import type { Operation } from "./operation";
import type { Schema } from "./schema";
import type { CheckLevel, Language, Page, Revision, Server } from "./settings";
import type { Origin } from "./source";
import type { NamedValue, Prose } from "./values";

export const MODEL_FORMAT = "restdrop-model";
export const MODEL_VERSION = 1;

/** Plain data, linked by ids. Lists stand in for maps, so that `__proto__` is a name like any other. */
export interface ApiModel {
  readonly format: typeof MODEL_FORMAT;
  readonly version: typeof MODEL_VERSION;
  readonly info: ApiInfo;
  readonly services: readonly Service[];
  readonly apis: readonly Api[];
  /** In reading order. */
  readonly groups: readonly Group[];
  /** In reading order, group by group. */
  readonly operations: readonly Operation[];
  /** Sorted by id. */
  readonly schemas: readonly Schema[];
  readonly securitySchemes: readonly SecurityScheme[];
  readonly dictionaries: readonly Dictionary[];
  readonly diagnostics: readonly Diagnostic[];
  /** Levels that settings give to rules of the quality report, by rule id. */
  readonly checkLevels: readonly NamedValue<CheckLevel>[];
  readonly javaFileCount: number;
}

export interface ApiInfo {
  readonly title: string;
  readonly version?: string;
  readonly description?: Prose;
  readonly language: Language;
  readonly servers: readonly Server[];
  readonly pages?: readonly Page[];
  readonly revisions?: readonly Revision[];
  readonly contact?: { readonly name?: string; readonly email?: string; readonly url?: string };
  readonly license?: { readonly name: string; readonly url?: string };
  readonly terms?: string;
  /** A `data:` URL of an image. */
  readonly logo?: string;
  readonly accent?: string;
}

/** One deployable application. A repository may hold several. */
export interface Service {
  readonly id: string;
  readonly name: string;
  /** Context, servlet and application path, before every operation's path: `/api`, or empty. */
  readonly basePath: string;
  readonly port?: number;
}

/** A part of the project that is published on its own. Its mount is already in the paths. */
export interface Api {
  readonly id: string;
  readonly title?: string;
  readonly version?: string;
  readonly description?: Prose;
}

export interface Group {
  /** Unique and safe in a URL. */
  readonly id: string;
  readonly name: string;
  readonly description?: Prose;
  /** The chapter that this group stands under. */
  readonly section?: string;
  readonly origin?: Origin;
}

export interface OAuthFlow {
  readonly kind: "implicit" | "password" | "clientCredentials" | "authorizationCode";
  readonly authorizationUrl?: string;
  readonly tokenUrl?: string;
  readonly refreshUrl?: string;
  readonly scopes: readonly NamedValue[];
}

export type SecurityScheme = { readonly id: string; readonly description?: Prose } & (
  | { readonly kind: "http"; readonly scheme: string; readonly bearerFormat?: string }
  | { readonly kind: "apiKey"; readonly in: "header" | "query" | "cookie"; readonly name: string }
  | { readonly kind: "oauth2"; readonly flows: readonly OAuthFlow[] }
  | { readonly kind: "openIdConnect"; readonly url: string }
  | { readonly kind: "mutualTLS" }
);

/** A table of codes, read from an enum or listed in settings. */
export interface Dictionary {
  readonly id: string;
  readonly kind: "data" | "errors";
  readonly title: string;
  readonly description?: Prose;
  readonly javaName?: string;
  readonly entries: readonly { readonly code: string | number; readonly text: string; readonly constant?: string }[];
  readonly origin?: Origin;
}
