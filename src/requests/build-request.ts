import type { ApiModel, Field, HttpOperation, NamedValue, Parameter, Property } from "../model";
import { baseUrls } from "./base-url";
import { isFile, isJson, preferredMediaType } from "./bodies";
import { credentialValue, expectedCredentials, type Credentials } from "./credentials";
import { exampleDraft, parseJson, typedItems, typedText, type BodyDraft, type RequestDraft } from "./draft";
import { encodeComponent, encodePairs, type HttpRequest, type Part, type Payload } from "./http-request";

export interface Connection {
  readonly baseUrl: string;
  readonly credentials: Credentials;
}

type Placed = NamedValue & { readonly in: string };

export function exampleRequest(model: ApiModel, operation: HttpOperation): HttpRequest {
  return buildRequest(operation, exampleDraft(model, operation), defaultConnection(model, operation));
}

export function defaultConnection(model: ApiModel, operation: HttpOperation): Connection {
  const service = model.services.find(({ id }) => id === operation.serviceId);
  // A client's method calls some other service, whose address the sources do not give.
  const baseUrl = operation.isCalled ? "http://localhost:8080" : baseUrls(model, service)[0];
  return { baseUrl, credentials: expectedCredentials(model, operation) };
}

export function buildRequest(operation: HttpOperation, draft: RequestDraft, connection: Connection): HttpRequest {
  const values = placedValues(operation, draft, connection.credentials);
  const at = (place: string): readonly NamedValue[] =>
    values.filter((one) => one.in === place).map(({ name, value }) => ({ name, value }));
  const matrix = at("matrix").map((pair) => `;${encodePairs([pair])}`);
  const query = encodePairs(at("query"));
  const body = draft.body && payloadOf(draft.body);
  const implied = [
    { name: "Accept", value: acceptOf(operation) },
    { name: "Content-Type", value: body && body.kind !== "multipart" ? (draft.body?.choice.mediaType ?? "") : "" },
    { name: "Cookie", value: at("cookie").map(cookieText).join("; ") },
  ].filter((header) => header.value !== "" && !at("header").some((given) => isSameName(given, header)));
  const base = connection.baseUrl.trim().replace(/\/+$/, "");
  return {
    method: operation.method,
    url: base + filledPath(operation, at("path")) + matrix.join("") + (query && `?${query}`),
    headers: [...at("header"), ...implied].map(({ name, value }) => ({ name, value: value.replace(/[\r\n]+/g, " ") })),
    ...(body && { body }),
  };
}

function placedValues(operation: HttpOperation, draft: RequestDraft, credentials: Credentials): readonly Placed[] {
  const typed = operation.parameters.flatMap((parameter, index) =>
    valuesOf(parameter, draft.parameters[index] ?? "").map((pair) => ({ ...pair, in: parameter.in })),
  );
  const credential = credentialValue(credentials);
  const isTaken = (one: Placed): boolean => typed.some((other) => other.in === one.in && isSameName(one, other));
  const conditions = conditionValues(operation).filter((one) => !isTaken(one));
  if (!credential || (credentials.secret === "" && isTaken(credential))) return [...typed, ...conditions];
  const others = typed.filter((one) => one.in !== credential.in || !isSameName(one, credential));
  return [credential, ...others, ...conditions];
}

function valuesOf(parameter: Parameter, text: string): readonly NamedValue[] {
  if (text === "") return [];
  const isRepeatable = (parameter.in === "query" || parameter.in === "matrix") && parameter.explode !== false;
  if (isRepeatable) return repeated(parameter, text);
  return [{ name: parameter.name, value: parameter.type.kind === "list" ? typedItems(text).join(",") : text }];
}

/** A list gives its name once for each item, and a map gives its own keys. */
function repeated({ name, type }: Field, text: string): readonly NamedValue[] {
  if (type.kind === "list") return typedItems(text).map((value) => ({ name, value }));
  const map = type.kind === "map" ? parseJson(text) : undefined;
  if (typeof map !== "object" || map === null) return [{ name, value: text }];
  return Object.entries(map).map(([key, value]) => ({ name: key, value: typedText(value) }));
}

/** A mapping such as `params = "type=csv"` is reached only with that value. */
export function conditionValues({ conditions = [] }: HttpOperation): readonly Placed[] {
  return conditions.flatMap((condition) => {
    const [, name, value] = /^([^!=]+)=(.*)$/.exec(condition.text) ?? [];
    return name && value ? [{ in: condition.in, name, value }] : [];
  });
}

function filledPath({ path, template }: HttpOperation, values: readonly NamedValue[]): string {
  return path.replace(/\{([^{}]+)\}|[^\w{}/.~*:@,;=+$&!'()%-]+/g, (whole, name: string | undefined) => {
    if (name === undefined) return encodeComponent(whole);
    const value = values.find((one) => one.name === name)?.value;
    if (value === undefined) return whole;
    return takesSlashes({ template }, name) ? value.split("/").map(encodeComponent).join("/") : encodeComponent(value);
  });
}

export function takesSlashes({ template = "" }: Pick<HttpOperation, "template">, variable: string): boolean {
  return template.includes(`{*${variable}}`) || template.replaceAll(" ", "").includes(`{${variable}:.`);
}

/** Only where the client's default would not do: JSON is one choice of several, or has a name of its own. */
function acceptOf({ responses }: HttpOperation): string {
  const content = responses.find(({ status }) => status.startsWith("2"))?.contents[0];
  if (!content) return "";
  const mediaType = preferredMediaType(content);
  const isPlain = content.mediaTypes.length === 1 && /^application\/json|\*/.test(mediaType);
  return isPlain ? "" : mediaType;
}

function payloadOf({ choice, text, parts }: BodyDraft): Payload | undefined {
  const filled = choice.parts.map((part, index) => ({ part, value: parts[index] ?? "" })).filter((one) => one.value);
  switch (choice.kind) {
    case "text":
      return text === "" ? undefined : { kind: "text", text };
    case "file":
      return text === "" ? undefined : { kind: "file", fileName: text };
    case "form":
      return { kind: "form", fields: filled.flatMap(({ part, value }) => repeated(part, value)) };
    case "multipart":
      return { kind: "multipart", parts: filled.flatMap(({ part, value }) => multipartOf(part, value)) };
  }
}

function multipartOf(part: Property, text: string): readonly Part[] {
  const { name } = part;
  if (isFile(part.type)) return text.split("\n").map((fileName) => ({ kind: "file", name, fileName }));
  const mediaType = part.mediaType ?? (typeof parseJson(text) === "object" ? "application/json" : undefined);
  if (mediaType && isJson(mediaType)) return [{ kind: "text", name, text, mediaType }];
  return repeated(part, text).map((pair) => ({ kind: "text", name: pair.name, text: pair.value }));
}

function cookieText({ name, value }: NamedValue): string {
  return `${name}=${value.replace(/[^!#-+\--:<-[\]-~]+/g, encodeComponent)}`;
}

function isSameName(left: NamedValue, right: NamedValue): boolean {
  return left.name.toLowerCase() === right.name.toLowerCase();
}
