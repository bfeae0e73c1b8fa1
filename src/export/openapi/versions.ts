import type { Data } from "../shared/data";

export type Version = "3.1" | "3.0" | "2.0";

/** One JSON Schema 2020-12 object, whose children are adapted already, in an older version's dialect. */
export function adaptSchema(version: Version, schema: Data): Data {
  if (version === "3.1") return schema;
  const { $ref, examples, exclusiveMinimum, exclusiveMaximum, writeOnly, deprecated, ...kept } = schema;
  const prefix = version === "2.0" ? "x-" : "";
  const adapted = {
    ...kept,
    ...exclusiveBound(exclusiveMinimum, kept["minimum"], "minimum", "exclusiveMinimum"),
    ...exclusiveBound(exclusiveMaximum, kept["maximum"], "maximum", "exclusiveMaximum"),
    example: Array.isArray(examples) ? examples[0] : undefined,
    [`${prefix}writeOnly`]: writeOnly,
    [`${prefix}deprecated`]: deprecated,
  };
  if ($ref === undefined) return adapted;
  // Before 3.1, whatever stands beside `$ref` is ignored.
  return Object.values(adapted).some((value) => value !== undefined) ? { allOf: [{ $ref }], ...adapted } : { $ref };
}

/** Older versions have one bound on each side, so the tighter one stays. */
function exclusiveBound(exclusive: unknown, inclusive: unknown, key: "minimum" | "maximum", flag: string): Data {
  if (typeof exclusive !== "number") return {};
  const isLooser = typeof inclusive === "number" && (key === "minimum" ? inclusive > exclusive : inclusive < exclusive);
  return isLooser ? {} : { [key]: exclusive, [flag]: true };
}
