import type { Json, Prose } from "./values";

export const SETTINGS_VERSION = 1;

export type Language = "en" | "zh";
export type CheckLevel = "off" | "advice" | "warning" | "error";
export type Visibility = "any" | "non-private" | "protected-and-public" | "public-only" | "none";
export type NamingStrategy =
  "camelCase" | "PascalCase" | "snake_case" | "SNAKE_CASE" | "kebab-case" | "lowercase" | "dot.case";

export interface Server {
  readonly url: string;
  readonly description?: string;
}

export interface Page {
  readonly title: string;
  readonly text: Prose;
}

export interface Revision {
  readonly version: string;
  readonly date?: string;
  readonly status?: string;
  readonly author?: string;
  readonly remarks?: string;
}

/** Each list that is given must have an entry that matches. In `exclude`, one match in any list is enough. */
export interface Selector {
  /** Packages, classes or `Class.method`: a prefix, a glob (`shop.api.**`) or a `/regular expression/`. */
  readonly packages?: readonly string[];
  /** Ant patterns, or a regular expression after `regex:`. */
  readonly paths?: readonly string[];
  readonly annotations?: readonly string[];
  readonly labels?: readonly string[];
}

export interface TypeReplacement {
  /** May name type variables: `shop.Index<V>`. */
  readonly source: string;
  readonly target: string;
  /** `literal`: the target is text to show. `alternative`, the default: it is a Java type. */
  readonly kind?: "literal" | "alternative";
}

export interface FieldOverride {
  readonly owner?: string;
  readonly name: string;
  readonly only?: "request" | "response";
  readonly rename?: string;
  readonly description?: Prose;
  readonly example?: Json;
  readonly required?: boolean;
  readonly hidden?: boolean;
}

export interface StatusRule {
  readonly status: number;
  readonly message?: string;
  /** With neither `methods` nor `exception`, the rule applies to every endpoint. */
  readonly methods?: readonly string[];
  readonly exception?: string;
  readonly sticky?: boolean;
}

export interface GlobalParameter {
  readonly name: string;
  readonly in: "header" | "query" | "path" | "cookie";
  readonly type?: "string" | "integer" | "number" | "boolean";
  readonly description?: Prose;
  readonly required?: boolean;
  readonly example?: string;
  readonly since?: string;
  readonly paths?: readonly string[];
  readonly excludePaths?: readonly string[];
}

export interface DictionarySource {
  readonly title?: string;
  /** An enum, or an interface that enums implement. */
  readonly enum?: string;
  readonly codeField?: string;
  readonly textField?: string;
  readonly entries?: readonly { readonly code: string | number; readonly text: string }[];
}

/** What one of the project's own annotations means. `attribute` defaults to `value`. */
export type AnnotationRule = { readonly annotation: string; readonly attribute?: string } & (
  | { readonly means: "mapping"; readonly method?: string }
  | { readonly means: "role"; readonly role?: string }
  | { readonly means: "hidden" }
  | { readonly means: "path-variable"; readonly variable: string }
);

/** The content of `restdrop.json`. Every key is optional. */
export interface Settings {
  readonly $schema?: string;
  readonly settingsVersion?: typeof SETTINGS_VERSION;
  readonly title?: string;
  readonly version?: string;
  readonly language?: Language;
  readonly servers?: readonly Server[];
  readonly introduction?: Prose;
  /** Markdown or HTML among the project's files. `introduction` wins. */
  readonly introductionFile?: string;
  readonly pages?: readonly { readonly title: string; readonly text?: Prose; readonly file?: string }[];
  readonly revisions?: readonly Revision[];
  readonly logo?: string;
  readonly accent?: string;
  readonly contact?: { readonly name?: string; readonly email?: string; readonly url?: string };
  readonly license?: { readonly name: string; readonly url?: string };
  readonly terms?: string;

  /** Of source files that are not UTF-8. */
  readonly encoding?: string;
  /** Active profiles of `application.*`. */
  readonly profiles?: readonly string[];
  /** False leaves method bodies unread. */
  readonly inference?: boolean;
  /** False reads doc comments alone. */
  readonly ordinaryComments?: boolean;
  /** In smart-doc's style a comment's body is a title, and a pipe in `@param` starts an example. */
  readonly commentStyle?: "javadoc" | "smart-doc";
  /** Tag names, or `first-sentence`. The first that gives text is the summary. */
  readonly summaryFrom?: readonly string[];
  /** A class named as a controller with this suffix holds its Lazydoc annotations. */
  readonly documentationSuffix?: string;
  /** Values for placeholders such as `@WSDOC_MOUNT@`. */
  readonly templates?: Readonly<Partial<Record<"id" | "mount" | "title" | "version", string>>>;

  readonly include?: Selector;
  readonly exclude?: Selector;
  readonly groups?: readonly (Selector & { readonly name: string; readonly description?: Prose })[];
  /** Chapters that groups stand under. */
  readonly sections?: readonly (Selector & { readonly name: string })[];
  readonly apis?: readonly (Selector & {
    readonly id: string;
    readonly title?: string;
    readonly version?: string;
    readonly mount?: string;
  })[];
  readonly audiences?: readonly (Selector & { readonly name: string })[];
  readonly traits?: readonly (Selector & { readonly name: string })[];
  readonly authorizationScopes?: readonly (Selector & { readonly name: string })[];
  /** Plain Java types to document as services. */
  readonly serviceInterfaces?: readonly string[];
  /** Classes whose endpoints count only where a sub-resource locator leads to them. */
  readonly ignoredRoots?: readonly string[];
  /** Groups endpoints by this segment of their path, counted from 0. */
  readonly groupByPathSegment?: number;
  readonly pathPrefix?: string;
  readonly pathSuffix?: string;

  readonly typeReplacements?: readonly TypeReplacement[];
  readonly typeNameSuffixes?: readonly string[];
  readonly fieldOverrides?: readonly FieldOverride[];
  readonly serializer?: "jackson" | "jackson3" | "fastjson" | "fastjson2" | "gson" | "jsonb" | "serde";
  readonly naming?: NamingStrategy;
  readonly visibility?: Readonly<Partial<Record<"field" | "getter" | "isGetter" | "setter" | "creator", Visibility>>>;
  readonly requestEnvelope?: string;
  readonly responseEnvelope?: string;
  readonly ignoredParameterTypes?: readonly string[];

  readonly statusRules?: readonly StatusRule[];
  readonly globalParameters?: readonly GlobalParameter[];
  readonly dictionaries?: readonly DictionarySource[];
  readonly errorCodes?: readonly DictionarySource[];
  readonly annotationRules?: readonly AnnotationRule[];
  readonly attributes?: Readonly<Record<string, "label" | "filter" | "hidden">>;
  /** By rule id. */
  readonly checks?: Readonly<Record<string, CheckLevel>>;
}
