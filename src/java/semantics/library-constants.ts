// Values of the library constants that annotations and status codes are written with.
import { statusOfName } from "../../model";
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

const statusCode: Lookup = (name) => Number(statusOfName(name)) || undefined;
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
    // With no import that names it, `HttpStatus.CREATED` is Spring's enum, and not a number of these.
    (name) => (/^(SC|HTTP)_/.test(name) ? statusCode(name) : undefined),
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
