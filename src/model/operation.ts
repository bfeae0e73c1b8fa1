import type { ApiType, Evidence, Field } from "./schema";
import type { Origin } from "./source";
import type { Documented, Json, NamedValue, Prose } from "./values";

/** `argument` is a parameter of an operation that is not HTTP. */
export type ParameterPlace = "path" | "query" | "header" | "cookie" | "matrix" | "argument";

export interface Parameter extends Field {
  readonly in: ParameterPlace;
  /** False for a list sent as `a,b` and not as a repeated parameter. */
  readonly explode?: boolean;
}

export interface Example {
  readonly name?: string;
  readonly summary?: string;
  /** A string for a body that is not JSON. */
  readonly value: Json;
}

/** A payload. Forms and multipart bodies are objects whose properties are the parts. */
export interface Content {
  /** Never empty over HTTP: the framework's default stands in where nothing is declared. */
  readonly mediaTypes: readonly string[];
  readonly type: ApiType;
  readonly examples?: readonly Example[];
  readonly evidence?: Evidence;
}

export interface RequestBody {
  readonly description?: Prose;
  readonly required: boolean;
  readonly contents: readonly Content[];
  readonly origin?: Origin;
}

/** The author said so; a method body shows it; the framework implies it; a setting adds it. */
export type Basis = "declared" | "inferred" | "default" | "setting";

/** One way for a status to come about. */
export interface Cause {
  readonly basis: Basis;
  /** Plain text: an exception's message, or the text of a status tag. */
  readonly message?: string;
  /** Qualified name. */
  readonly exception?: string;
  /** A business error code. Its text is `message`. */
  readonly errorCode?: { readonly code: string | number; readonly constant: string };
  readonly evidence?: Evidence;
}

export interface Response {
  /** `200`, `4XX` or `default`, once per operation. What is not HTTP answers `result` or `error`. */
  readonly status: string;
  readonly basis: Basis;
  readonly description?: Prose;
  /** Empty when there is no body. */
  readonly contents: readonly Content[];
  readonly headers?: readonly Field[];
  readonly causes?: readonly Cause[];
  /** Of an inferred status, unless its first cause holds it. */
  readonly evidence?: Evidence;
  readonly origin?: Origin;
}

/** Any one requirement suffices; every scheme within it is needed. */
export type SecurityRequirement = readonly { readonly scheme: string; readonly scopes: readonly string[] }[];

export interface Access {
  /** Set where the code says so, or says "nobody". Roles imply `authenticated`. */
  readonly level?: "public" | "authenticated" | "denied";
  /** Roles, authorities or permissions. Any one suffices, unless `needsAllRoles`. */
  readonly roles?: readonly string[];
  readonly needsAllRoles?: boolean;
  /** The rule as written, where roles alone do not express it. */
  readonly expression?: string;
  /** OAuth2 scopes, any one of which grants access. */
  readonly scopes?: readonly string[];
  readonly requirements?: readonly SecurityRequirement[];
}

export interface DeclaredException {
  readonly name: string;
  /** Its known superclasses, nearest first. */
  readonly ancestors: readonly string[];
  readonly description?: Prose;
  readonly status?: string;
  /** Whether an exception handler takes it, though its status may not be known. */
  readonly isHandled?: boolean;
}

/** The Java method behind an operation, with what the quality report needs to know of it. */
export interface HandlerInfo {
  readonly framework: string;
  readonly className: string;
  readonly methodName: string;
  readonly returnType: string;
  /** In the `throws` clause or a `@throws` tag. */
  readonly exceptions?: readonly DeclaredException[];
  /** `@param` tags that name no parameter. */
  readonly strayParamTags?: readonly string[];
  /** Path variables that a parameter binds and the path lacks. */
  readonly strayPathVariables?: readonly string[];
  /** Parameters after the first that also claim the body. */
  readonly extraBodies?: readonly string[];
  /** Where the author's declaration and the code disagree. Plain text. */
  readonly contradictions?: readonly string[];
  readonly declaresConsumes?: boolean;
  readonly declaresProduces?: boolean;
  readonly documentsReturn?: boolean;
  /** The media types that it is mapped to: `consumes text/csv`, `produces text/csv`. */
  readonly mappedTo?: readonly string[];
  /** The rest are present only when true. */
  readonly hasDocComment?: boolean;
  readonly defaultsToJson?: boolean;
  /** Its class is in the application only under a profile or another condition. */
  readonly isConditional?: boolean;
}

interface OperationBase extends Documented {
  /** Unique, stable and safe in a URL: `get-orders-id`. Links use it. */
  readonly id: string;
  /** The declared operation id, or else the method's name. Not unique. */
  readonly name: string;
  /** An HTTP verb in capitals, or the word that stands in its place: `RPC`, `SEND`, `ATTRIBUTE`. */
  readonly method: string;
  /** `/orders/{id}`, with no patterns and without the service's base path; or `OrderService.find`. */
  readonly path: string;
  readonly serviceId: string;
  readonly apiId?: string;
  readonly groupId: string;
  /** One line of plain text. `description` does not repeat it. */
  readonly summary?: string;
  /** Further tags and labels, beside the group. */
  readonly labels?: readonly string[];
  readonly audiences?: readonly string[];
  readonly traits?: readonly string[];
  readonly authors?: readonly string[];
  readonly access?: Access;
  readonly parameters: readonly Parameter[];
  readonly body?: RequestBody;
  readonly responses: readonly Response[];
  readonly handler: HandlerInfo;
  readonly origin: Origin;
}

export interface HttpOperation extends OperationBase {
  readonly kind: "http";
  /** A declarative client's method: the project calls this API and does not serve it. */
  readonly isCalled?: boolean;
  /** Mapped to every verb. `method` is then the one that its arguments suggest. */
  readonly isAnyMethod?: boolean;
  /** The path as mapped, where it has patterns: `/orders/{id:\d+}`. */
  readonly template?: string;
  /** What tells this handler from others on its route: `type=csv`, `X-Version=2`, `!draft`. */
  readonly conditions?: readonly { readonly in: "query" | "header" | "version"; readonly text: string }[];
}

export interface RpcOperation extends OperationBase {
  readonly kind: "rpc";
  readonly signature: string;
  /** Protocol, version, group and the like. */
  readonly details?: readonly NamedValue[];
}

export interface MessageOperation extends OperationBase {
  readonly kind: "message";
  /** Where replies are sent. */
  readonly destinations?: readonly string[];
  readonly details?: readonly NamedValue[];
}

export interface ManagementOperation extends OperationBase {
  readonly kind: "management";
  readonly member: "attribute" | "operation";
  readonly topic: string;
  readonly isWritable?: boolean;
  readonly proxy?: string;
  /** Qualified Java types, as JMX names them. */
  readonly valueType: string;
  readonly argumentTypes: readonly string[];
}

export type Operation = HttpOperation | RpcOperation | MessageOperation | ManagementOperation;
