import { isNamed, type JavaType } from "../java";
import type { ApiType } from "../model";
import { defined, type Site } from "./context";
import { libraryConstants, type Scalar, type Timestamp } from "./library/scalars";
import type { Form } from "./serializers/serializer";

const ISO_PATTERNS: ReadonlyMap<string, string> = new Map([
  ["yyyy-MM-dd", "date"],
  ["uuuu-MM-dd", "date"],
  ["HH:mm:ss", "time-local"],
  ["yyyy-MM-dd'T'HH:mm:ss", "date-time-local"],
]);
const MILLIS: ApiType = { kind: "scalar", name: "integer", format: "unix-millis" };

export function scalarShape(type: JavaType, scalar: Scalar, site: Site, form: Form | undefined): ApiType {
  const { name, format, timestamp } = scalar;
  const pattern =
    form?.pattern ??
    (timestamp === "millis" && !form?.shape && site.medium !== "text" ? site.serializer.options.dateFormat : undefined);
  const isTime = timestamp !== undefined || /time|month/.test(format ?? "");
  if (isTime && pattern && form?.shape !== "number") {
    const isZoned = /^yyyy-MM-dd'T'HH:mm:ss(\.S+)?(XXX|xxx|'Z')$/.test(pattern);
    return defined({
      kind: "scalar",
      name: "string",
      format: isZoned ? "date-time" : ISO_PATTERNS.get(pattern),
      layout: pattern,
    });
  }
  if (timestamp && isTimestamp(timestamp, site, form)) return timestampShape(timestamp, site, form);
  const special = site.medium === "json" ? serializersOwnShape(type, scalar, site, form) : undefined;
  if (special) return special;
  const { features } = site.serializer.options;
  const quotesNumber =
    features.has("WRITE_NUMBERS_AS_STRINGS") || (format === "int64" && features.has("WriteLongAsString"));
  const isQuoted = site.medium === "json" && name !== "boolean" && quotesNumber;
  if ((form?.shape === "string" || isQuoted) && name !== "string" && name !== "binary") {
    return defined({ kind: "scalar", name: "string", format: format ?? (name === "boolean" ? undefined : "decimal") });
  }
  if (name === "boolean" && (form?.shape === "number" || form?.shape === "integer")) {
    return { kind: "scalar", name: "integer", constraints: { enum: [0, 1] } };
  }
  const constants = libraryConstants(type);
  return defined({ kind: "scalar", name, format, constraints: constants && { enum: constants } });
}

/** The types on which serializers disagree. */
function serializersOwnShape(
  type: JavaType,
  { format }: Scalar,
  site: Site,
  form: Form | undefined,
): ApiType | undefined {
  const { features, library } = site.serializer.options;
  const between = (minimum: number, maximum: number): ApiType => ({
    kind: "scalar",
    name: "integer",
    constraints: { minimum, maximum },
  });
  if (type.kind === "array" && format === "byte") {
    const isText = !features.has("BYTES_AS_NUMBERS") || features.has("WriteByteArrayAsBase64") || form?.pattern;
    return isText ? undefined : { kind: "list", item: between(-128, 127) };
  }
  if (features.has("ONE_BASED_MONTHS") && isNamed(type, "java.time.Month") && !form?.shape) return between(1, 12);
  // Jackson 2 quotes a year along with the dates. Jackson 3 does not.
  const isQuotedYear = library === "jackson" && isNamed(type, "java.time.Year") && !isTimestamp("fields", site, form);
  return isQuotedYear ? { kind: "scalar", name: "string", constraints: { pattern: "^\\d{4}$" } } : undefined;
}

function isTimestamp(timestamp: Timestamp, { medium, serializer }: Site, form: Form | undefined): boolean {
  // A serializer of unknown make is nearly always there to turn a time into text.
  if (medium === "text" || form?.caveat) return false;
  if (form?.shape) return form.shape === "number" || form.shape === "integer";
  const { features } = serializer.options;
  if (timestamp === "millis" && features.has("LEGACY_DATES_AS_TIMESTAMPS")) return true;
  return features.has(timestamp === "duration" ? "WRITE_DURATIONS_AS_TIMESTAMPS" : "WRITE_DATES_AS_TIMESTAMPS");
}

function timestampShape(timestamp: Timestamp, { serializer }: Site, form: Form | undefined): ApiType {
  if (timestamp === "fields") {
    if (form?.shape === "integer") return { kind: "scalar", name: "integer", format: "int64" };
    return {
      kind: "list",
      item: { kind: "scalar", name: "integer" },
      constraints: { notes: ["its fields, the largest unit first"] },
    };
  }
  const hasFraction =
    form?.shape !== "integer" && serializer.options.features.has("WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS");
  if (timestamp === "duration") {
    return {
      kind: "scalar",
      name: hasFraction ? "number" : "integer",
      constraints: { notes: [hasFraction ? "in seconds" : "in milliseconds"] },
    };
  }
  return timestamp === "seconds" && hasFraction ? { kind: "scalar", name: "number", format: "unix-seconds" } : MILLIS;
}
