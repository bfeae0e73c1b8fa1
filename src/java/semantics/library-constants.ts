// Values of the library constants that annotations and status codes are written with.
import { bothNamespaces, NameTable } from "../name-table";

type Value = string | number;
type Lookup = (name: string) => Value | undefined;

function table(values: Readonly<Record<string, Value>>): Lookup {
  return (name) => (Object.hasOwn(values, name) ? values[name] : undefined);
}

const irregularMediaType = table({
  ALL: "*/*",
  WILDCARD: "*/*",
  MEDIA_TYPE_WILDCARD: "*",
  APPLICATION_FORM_URLENCODED: "application/x-www-form-urlencoded",
  APPLICATION_JSON_UTF8: "application/json;charset=UTF-8",
  APPLICATION_PROBLEM_JSON_UTF8: "application/problem+json;charset=UTF-8",
  APPLICATION_NDJSON: "application/x-ndjson",
  APPLICATION_PROTOBUF: "application/x-protobuf",
  APPLICATION_GRAPHQL_RESPONSE: "application/graphql-response+json",
  APPLICATION_JSON_PATCH: "application/json-patch+json",
  APPLICATION_JSON_MERGE_PATCH: "application/merge-patch+json",
  APPLICATION_JSON_PROBLEM: "application/problem+json",
  APPLICATION_JSON_STREAM: "application/x-json-stream",
  SERVER_SENT_EVENTS: "text/event-stream",
  HAL_JSON: "application/hal+json",
  HAL_FORMS_JSON: "application/prs.hal-forms+json",
  HTTP_PROBLEM_DETAILS_JSON: "application/problem+json",
});

/** `APPLICATION_ATOM_XML` is `application/atom+xml`. */
function mediaType(name: string): Value | undefined {
  const [, type, subtype] = /^(application|text|image|multipart)_(\w+)$/.exec(name.toLowerCase()) ?? [];
  return (
    irregularMediaType(name) ?? (subtype && `${type}/${subtype.replace(/_(?=json$|xml$)/, "+").replaceAll("_", "-")}`)
  );
}

const springMediaType: Lookup = (name) =>
  name.endsWith("_VALUE") ? mediaType(name.replace(/_VALUE$/, "")) : undefined;
const plainMediaType: Lookup = (name) => (name.endsWith("_TYPE") ? undefined : mediaType(name));

const irregularHeaderWord = table({
  ETAG: "ETag",
  WWW: "WWW",
  ID: "ID",
  MD5: "MD5",
  TE: "TE",
  DNT: "DNT",
  XSS: "XSS",
  REFERRER: "Referrer",
});

function headerName(name: string): Value | undefined {
  if (!/^[A-Z\d_]+$/.test(name) || name === "EMPTY") return undefined;
  const words = name.replace(/_HEADER$/, "").split("_");
  return words.map((word) => irregularHeaderWord(word) ?? word.charAt(0) + word.slice(1).toLowerCase()).join("-");
}

// prettier-ignore
const statusCode = table({
  CONTINUE: 100, SWITCHING_PROTOCOLS: 101, OK: 200, CREATED: 201, ACCEPTED: 202, NON_AUTHORITATIVE_INFORMATION: 203,
  NO_CONTENT: 204, RESET_CONTENT: 205, PARTIAL_CONTENT: 206, PARTIAL: 206, MULTI_STATUS: 207, MULTIPLE_CHOICES: 300,
  MOVED_PERMANENTLY: 301, MOVED_PERM: 301, MOVED_TEMPORARILY: 302, MOVED_TEMP: 302, FOUND: 302, SEE_OTHER: 303,
  NOT_MODIFIED: 304, TEMPORARY_REDIRECT: 307, PERMANENT_REDIRECT: 308, BAD_REQUEST: 400, UNAUTHORIZED: 401,
  PAYMENT_REQUIRED: 402, FORBIDDEN: 403, NOT_FOUND: 404, METHOD_NOT_ALLOWED: 405, BAD_METHOD: 405, NOT_ACCEPTABLE: 406,
  REQUEST_TIMEOUT: 408, CLIENT_TIMEOUT: 408, CONFLICT: 409, GONE: 410, LENGTH_REQUIRED: 411, PRECONDITION_FAILED: 412,
  PRECON_FAILED: 412, REQUEST_ENTITY_TOO_LARGE: 413, REQUEST_TOO_LONG: 413, ENTITY_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415, UNSUPPORTED_TYPE: 415, REQUESTED_RANGE_NOT_SATISFIABLE: 416, EXPECTATION_FAILED: 417,
  UNPROCESSABLE_ENTITY: 422, UNPROCESSABLE_CONTENT: 422, LOCKED: 423, FAILED_DEPENDENCY: 424, TOO_MANY_REQUESTS: 429,
  INTERNAL_SERVER_ERROR: 500, INTERNAL_ERROR: 500, NOT_IMPLEMENTED: 501, BAD_GATEWAY: 502, SERVICE_UNAVAILABLE: 503,
  UNAVAILABLE: 503, GATEWAY_TIMEOUT: 504,
});

const prefixedStatus: Lookup = (name) =>
  /^(SC|HTTP)_/.test(name) ? statusCode(name.replace(/^[A-Z]+_/, "")) : undefined;
const suffixedStatus: Lookup = (name) => Number(/_([1-5]\d\d)$/.exec(name)?.[1]) || undefined;
const bounds = (bits: number): Lookup =>
  table({ MIN_VALUE: -(2 ** (bits - 1)), MAX_VALUE: 2 ** (bits - 1) - 1, SIZE: bits, BYTES: bits / 8 });

export const libraryConstants = new NameTable<Lookup>([
  [
    [
      "org.springframework.http.MediaType",
      "org.springframework.util.MimeTypeUtils",
      "org.springframework.hateoas.MediaTypes",
    ],
    springMediaType,
  ],
  [
    [
      ...bothNamespaces("ws.rs.core.MediaType"),
      "io.micronaut.http.MediaType",
      "org.jboss.resteasy.reactive.common.util.RestMediaType",
    ],
    plainMediaType,
  ],
  [
    [
      "org.springframework.http.HttpHeaders",
      ...bothNamespaces("ws.rs.core.HttpHeaders"),
      "io.micronaut.http.HttpHeaders",
      "com.google.common.net.HttpHeaders",
      "org.apache.http.HttpHeaders",
      "org.apache.hc.core5.http.HttpHeaders",
    ],
    headerName,
  ],
  [bothNamespaces("ws.rs.HttpMethod"), (name) => name],
  [
    [
      ...bothNamespaces("servlet.http.HttpServletResponse"),
      "java.net.HttpURLConnection",
      "org.apache.http.HttpStatus",
      "org.apache.hc.core5.http.HttpStatus",
      "cn.hutool.http.HttpStatus",
    ],
    prefixedStatus,
  ],
  [["org.eclipse.jetty.http.HttpStatus", "io.gravitee.common.http.HttpStatusCode"], suffixedStatus],
  ["org.jboss.resteasy.reactive.RestResponse.StatusCode", statusCode],
  [
    ["org.versly.rest.wsdoc.DocumentationScope", "org.versly.rest.wsdoc.DocumentationTraits"],
    (name) => name.toLowerCase(),
  ],
  ["org.versly.rest.wsdoc.DocumentationRestApi", (name) => `@WSDOC_${name.replace(/_TEMPLATE$/, "")}@`],
  ["java.lang.Byte", bounds(8)],
  ["java.lang.Short", bounds(16)],
  ["java.lang.Integer", bounds(32)],
  ["java.lang.Long", bounds(64)],
  ["java.lang.Double", table({ MAX_VALUE: Number.MAX_VALUE, MIN_VALUE: Number.MIN_VALUE })],
  ["java.lang.Math", table({ PI: Math.PI, E: Math.E })],
  [["java.math.BigDecimal", "java.math.BigInteger"], table({ ZERO: 0, ONE: 1, TWO: 2, TEN: 10 })],
  [
    ["org.apache.commons.lang3.StringUtils", "org.apache.commons.lang.StringUtils", "cn.hutool.core.util.StrUtil"],
    table({ EMPTY: "", SPACE: " " }),
  ],
  [
    "cn.hutool.core.date.DatePattern",
    table({
      NORM_DATE_PATTERN: "yyyy-MM-dd",
      NORM_TIME_PATTERN: "HH:mm:ss",
      NORM_MONTH_PATTERN: "yyyy-MM",
      NORM_DATETIME_PATTERN: "yyyy-MM-dd HH:mm:ss",
      NORM_DATETIME_MINUTE_PATTERN: "yyyy-MM-dd HH:mm",
    }),
  ],
]);

/** In a fragment, `MediaType` may be Spring's or that of JAX-RS: their constants' names tell. */
export const looseMediaType: Lookup = (name) => springMediaType(name) ?? plainMediaType(name);
