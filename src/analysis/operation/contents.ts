import type { ContentFacts, ShapeFacts } from "../../dialects";
import { isBytes, OBJECT, unwrapResult } from "../../frameworks";
import { isNamed, isVoid, type JavaType } from "../../java";
import { groupBy, type ApiType, type Content, type Direction } from "../../model";
import type { Use } from "../../schema";
import { envelopeOf } from "../configure";
import { given, type Subject } from "./subject";

const FORM_MAPS = ["org.springframework.util.MultiValueMap", "org.springframework.util.LinkedMultiValueMap"];

export const BINARY: ApiType = { kind: "scalar", name: "binary", javaName: "byte[]" };

/** A body in Java's terms, with the media types that its mapping or its code gives it. */
export interface Payload {
  readonly type: JavaType | undefined;
  readonly mediaTypes: readonly string[];
  readonly use: Use;
  /** Absent for an error, which no envelope wraps. */
  readonly direction?: Direction;
}

/** Whether the facts say what the body is, and not only how it travels. */
export function givesShape({ javaType, wireType, item, mapValue, oneOf, properties }: ShapeFacts): boolean {
  return [javaType, wireType, item, mapValue, oneOf, properties].some((fact) => fact !== undefined);
}

/** A payload, with what the author declared laid over it. None if there is no body. */
export function contentOf(payload: Payload, declared: ContentFacts, subject: Subject): readonly Content[] {
  const { mediaTypes: declaredMediaTypes = [], examples, javaType, ...facts } = declared;
  if (javaType && isVoid(javaType)) return [];
  const listed = (declaredMediaTypes.length > 0 ? declaredMediaTypes : payload.mediaTypes).filter(
    (one) => one !== "*/*",
  );
  const own = javaType ? unwrapResult(javaType, subject.context, listed).body : payload.type;
  const isReshaped = givesShape(facts);
  const isSaid = isReshaped || examples !== undefined;
  const bare = own ?? (isSaid ? OBJECT : undefined);
  const type = isReshaped ? bare : enveloped(bare, payload.direction, subject);
  if (!type) return [];
  const { schemas } = subject.context;
  const direction = payload.direction ?? "response";
  const typeIn = (medium: "json" | "xml"): ApiType =>
    isBytes(type) && !isReshaped ? BINARY : schemas.typeOf(type, { ...payload.use, medium, facts, direction });
  if (listed.length === 0) {
    const apiType = typeIn("json");
    return [
      { mediaTypes: [defaultMediaType(type, apiType, direction, subject)], type: apiType, ...given({ examples }) },
    ];
  }
  // JAXB writes other members than a JSON serializer does, so the two media cannot share a type.
  const isXml = (mediaType: string): boolean => /[/+]xml\b/.test(mediaType);
  const hasXmlType = listed.every(isXml) || (listed.some(isXml) && schemas.isBoundByJaxb(type, payload.use));
  const byMedium = groupBy([...new Set(listed)], (one) => (hasXmlType && isXml(one) ? "xml" : "json"));
  return [...byMedium].map(([medium, mediaTypes]) => ({ mediaTypes, type: typeIn(medium), ...given({ examples }) }));
}

function enveloped(
  type: JavaType | undefined,
  direction: Direction | undefined,
  subject: Subject,
): JavaType | undefined {
  const { handler, facts, inferrer, context } = subject;
  if (!direction || facts.skipsEnvelope?.includes(direction) || (type && isBytes(type))) return type;
  const advised = (direction === "response" ? inferrer?.envelope(type, handler) : undefined) ?? type;
  return envelopeOf(advised, direction, handler, context) ?? advised;
}

function defaultMediaType(type: JavaType, apiType: ApiType, direction: Direction, { handler }: Subject): string {
  if (apiType.kind === "scalar" && apiType.name === "binary") return "application/octet-stream";
  if (apiType.kind === "map" && isBinary(apiType.value)) return "multipart/form-data";
  if (direction === "request" && isNamed(type, FORM_MAPS)) return "application/x-www-form-urlencoded";
  // Micronaut labels everything as JSON. The others write a string as it is.
  const isText = isNamed(type, "java.lang.String") && apiType.kind === "scalar" && !handler.defaultsToJson;
  return isText ? "text/plain" : "application/json";
}

export function isBinary(type: ApiType): boolean {
  return type.kind === "list" ? isBinary(type.item) : type.kind === "scalar" && type.name === "binary";
}
