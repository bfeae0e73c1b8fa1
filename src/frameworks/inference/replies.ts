// Responses under construction: what factories, constructors and builders put in them.
import { isNamed, libraryType, type JavaType } from "../../java";
import { statusOfName } from "../../model";
import {
  anyOf,
  classOf,
  deferred,
  itemOf,
  known,
  mapOptions,
  NOTHING,
  NULL,
  resolve,
  settle,
  trailTo,
  typed,
  UNKNOWN,
  type Call,
  type Model,
  type Single,
  type Trail,
  type Value,
} from "../../java/flow";
import { FACTORY_NAMES, RESPONSE_FACTORIES, type Factory } from "./knowledge";
import { PROBLEM_DETAIL } from "./knowledge/spring";

/** `headers` holds every name at once. Without a `body` the response is empty. */
type Parts = Partial<Record<"status" | "body" | "mediaType" | "headers" | "message", Value>>;

export const BLANK_REPLY: Model = { kind: "model", name: "reply", parts: {}, trail: [] };

/** Builder methods, also with `set` before them, that stand for a header. */
const HEADERS = new Map([
  ["location", "Location"],
  ["contentlocation", "Content-Location"],
  ["etag", "ETag"],
  ["tag", "ETag"],
  ["lastmodified", "Last-Modified"],
  ["cachecontrol", "Cache-Control"],
  ["expires", "Expires"],
  ["cookie", "Set-Cookie"],
  ["addcookie", "Set-Cookie"],
  ["link", "Link"],
  ["links", "Link"],
  ["allow", "Allow"],
  ["contentdisposition", "Content-Disposition"],
  ["contentdispositionformdata", "Content-Disposition"],
]);

export function isReply(value: Value): value is Model {
  return value.kind === "model" && value.name === BLANK_REPLY.name;
}

export function reply(parts: Parts, trail: Trail): Model {
  return { ...BLANK_REPLY, parts, trail };
}

export function withParts(model: Model, parts: Parts): Model {
  return { ...model, parts: { ...model.parts, ...parts } };
}

function withHeaders(model: Model, names: Value): Model {
  return withParts(model, { headers: anyOf([model.parts.headers ?? NOTHING, names]) });
}

/** Undefined for an alternative that is not known. */
export function statusesOf(value: Value): readonly (number | undefined)[] {
  return resolve(value).map((option) => {
    const constant = option.kind === "constant" ? option.constant : undefined;
    if (constant?.kind === "symbol" && constant.declaration) return undefined;
    const status =
      constant?.kind === "symbol" ? Number(statusOfName(constant.name)) : constant?.kind === "number" && constant.value;
    return status && status >= 100 && status < 600 ? status : undefined;
  });
}

function asStatus(value: Value): Value {
  const numbers = (): Value => anyOf(statusesOf(value).map((status) => (status ? known(status) : UNKNOWN)));
  return deferred(() => ({ kind: "primitive", name: "int" }), numbers, true);
}

export function startReply(call: Call): Value | undefined {
  const { receiver, name, arguments: given } = call;
  if (!FACTORY_NAMES.has(name) && !/^(of|ofNullable|from|fromResponse|forStatus\w*)$/.test(name)) return undefined;
  const [first, second] = given;
  const owner = classOf(receiver);
  const trail = trailTo(call);
  if (isNamed(owner, PROBLEM_DETAIL) && first) {
    const body = typed(() => libraryType(PROBLEM_DETAIL));
    return reply({ status: first, body, mediaType: known("application/problem+json"), message: second }, trail);
  }
  const factories = RESPONSE_FACTORIES.get(owner);
  const factory = factories && Object.hasOwn(factories, name) ? factories[name] : undefined;
  if (factory) return fromFactory(factory, given, trail);
  if (!factories || !first) return undefined;
  if (name.startsWith("from") || isNamed(classOf(first), PROBLEM_DETAIL) || isReply(first)) return first;
  const found = reply({ status: known(200), body: name === "of" ? itemOf(first) : first }, trail);
  return anyOf([found, reply({ status: known(404) }, trail)]);
}

function fromFactory([status, ...roles]: Factory, given: readonly Value[], trail: Trail): Model {
  return roles.reduce(
    (made, role, index) => {
      const value = given[index];
      if (!value) return made;
      const isLocation = role === "location" || (role === "bodyOrLocation" && isNamed(classOf(value), "java.net.URI"));
      if (isLocation) return withHeaders(made, known("Location"));
      return withParts(made, { [role === "bodyOrLocation" ? "body" : role]: value });
    },
    reply({ status: status === undefined ? UNKNOWN : known(status) }, trail),
  );
}

/** `new ResponseEntity<>(body, headers, status)` in all its forms, and `new HttpHeaders()`. */
export function createReply(
  typeName: string,
  type: () => JavaType | undefined,
  given: readonly Value[],
  trail: Trail,
): Value | undefined {
  if (typeName.endsWith("HttpHeaders") && given.length === 0) return { ...BLANK_REPLY, name: "headers" };
  if (typeName.endsWith("GenericEntity")) return given[0];
  if (!typeName.endsWith("ResponseEntity") || !RESPONSE_FACTORIES.get(type())) return undefined;
  const rest = given.slice(0, -1);
  const [first] = rest;
  const isHeaders = (value: Value): boolean =>
    settle(value).some((one) => one.kind === "model" && one.name === "headers") ||
    /^(HttpHeaders|\w*MultiValueMap)$/.test(classOf(value)?.simpleName ?? "");
  const headers = rest[1] ?? (first && isHeaders(first) ? first : undefined);
  const made = reply({ status: given.at(-1), body: first === headers ? undefined : first }, trail);
  return headers ? withHeadersOf(made, headers) : made;
}

function withHeadersOf(model: Model, headers: Value): Model {
  const given = resolve(headers).filter((option) => option.kind === "model");
  const mediaType = given.find((one) => one.parts.mediaType)?.parts.mediaType ?? model.parts.mediaType;
  return withParts(withHeaders(model, anyOf(given.map((one) => one.parts.headers ?? NOTHING))), { mediaType });
}

/** A method of a response, of its builder, or of its headers. */
export function callOnReply(model: Model, call: Call): Value {
  const { name, arguments: given } = call;
  const [first, second] = given;
  const word = name.replace(/^(set|with)(?=[A-Z])/, "").toLowerCase();
  const header = HEADERS.get(word);
  if (!first) return readPart(model, name);
  if (header) return withHeaders(model, known(header));
  if (/^(status|statuscode)$/.test(word)) return { ...withParts(model, { status: first }), trail: trailTo(call) };
  if (/^(type|contenttype)$/.test(word) && !isNamed(classOf(first), "java.net.URI"))
    return withParts(model, { mediaType: first });
  if (word === "detail") return withParts(model, { message: first });
  if (word === "headers") return withHeadersOf(model, first.kind === "function" ? UNKNOWN : first);
  if (/^(entity|body|bodyvalue)$/.test(word)) return withParts(model, { body: first });
  if (!second || !/^(header|addheader|intheader|dateheader|add|set|put)$/.test(word)) return model;
  const isContentType = resolve(first).some(
    (one) => one.kind === "constant" && "value" in one.constant && /^content-type$/i.test(String(one.constant.value)),
  );
  return isContentType ? withParts(model, { mediaType: second }) : withHeaders(model, first);
}

function readPart(model: Model, name: string): Value {
  const { status, body } = model.parts;
  if (/^(getStatus(Code|CodeValue|Info)?|status|code)$/.test(name)) return asStatus(status ?? UNKNOWN);
  if (/^(getEntity|getBody|body)$/.test(name)) return body ?? NULL;
  return /^(get|has|is|read)[A-Z]/.test(name) ? UNKNOWN : model;
}

const STATUS_CLASS = /^(HttpStatus(Code)?|Status|StatusCode|HttpResponseStatus)$/;

/** `HttpStatus.valueOf(404)`, `status.value()` and `status.is2xxSuccessful()`. */
export function callOnStatus({ receiver, name, arguments: given }: Call): Value | undefined {
  const first = given[0];
  if (receiver.kind === "type") {
    const owner = first && /^(valueOf|resolve|fromStatusCode)$/.test(name) ? classOf(receiver) : undefined;
    return first && owner && !owner.declaration && STATUS_CLASS.test(owner.simpleName) ? asStatus(first) : undefined;
  }
  if (receiver.kind !== "constant" || first) return undefined;
  const [status] = statusesOf(receiver);
  if (status === undefined) return undefined;
  if (/^(value|code|getCode|getStatusCode|intValue|toEnum)$/.test(name)) return known(status);
  const family = /^is(\d)xx/.exec(name)?.[1];
  if (family) return known(String(status).startsWith(family));
  return name === "isError" ? known(status >= 400) : undefined;
}

/** Changes every alternative of a response that a library keeps. */
export function changed(value: Value, change: (model: Model) => Value): Value {
  return mapOptions(value, (option: Single) => (option.kind === "model" ? change(option) : option));
}
