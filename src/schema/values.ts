import type { ApiType, Json, ScalarName } from "../model";
import type { Registry } from "./registry";

export function scalarNameOf(value: Json | undefined): ScalarName | undefined {
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  return typeof value === "string" ? "string" : typeof value === "boolean" ? "boolean" : undefined;
}

/** Annotations hold examples, defaults and allowed values as text. Undefined when it cannot be a value of the type. */
export function asValueOf(value: Json | undefined, type: ApiType, registry: Registry): Json | undefined {
  if (value === undefined || value === null) return value;
  const schema = registry.schemaOf(type);
  if (schema?.kind === "enum") {
    const text = String(value);
    return (
      schema.values.find((one) => String(one.value) === text) ?? schema.values.find((one) => one.javaName === text)
    )?.value;
  }
  if (type.kind === "scalar") return asScalar(value, type.name);
  if (type.kind === "union") {
    return type.options.map((option) => asValueOf(value, option, registry)).find((one) => one !== undefined);
  }
  const parsed = typeof value === "string" ? parsedJson(value) : value;
  if (type.kind === "any" || type.kind === "unknown") return typeof parsed === "object" ? parsed : value;
  if (type.kind !== "list") return typeof parsed === "object" && !Array.isArray(parsed) ? parsed : undefined;
  const given: readonly Json[] = Array.isArray(parsed)
    ? parsed
    : typeof value === "string" && typeof parsed !== "object"
      ? value
          .replace(/^\[|\]$/g, "")
          .split(",")
          .map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"))
      : [parsed ?? value];
  const items = given.map((item) => asValueOf(item, type.item, registry));
  return items.every((item) => item !== undefined) ? items : undefined;
}

function asScalar(value: Json, name: ScalarName): Json | undefined {
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  // Swagger reads an example as JSON, so authors quote a text that would pass for something else.
  if (name === "string" || name === "binary") return text.replace(/^"([^"]*)"$/, "$1");
  if (name === "boolean") return /^(true|false)$/i.test(text.trim()) ? /true/i.test(text) : undefined;
  const number = text.trim() ? Number(text.replace(/(?<=\d)[LlFfDd]$/, "")) : Number.NaN;
  return (name === "integer" ? Number.isInteger(number) : Number.isFinite(number)) ? number : undefined;
}

export function parsedJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}
