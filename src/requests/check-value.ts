// Checks what was typed against the model. A JSON Schema validator would need `eval`, which the page's policy forbids.
import { findSchema, travelling } from "../model";
import type { ApiModel, ApiType, Constraints, Json, Property, Schema } from "../model";
import { parseJson, typedItems } from "./draft";

export type Problem = { readonly path: string } & (
  | { readonly kind: "missing" | "unknown-field" | "no-variant" }
  | { readonly kind: "not-json"; readonly reason: string }
  | { readonly kind: "wrong-type"; readonly expected: ApiType }
  | { readonly kind: "broken-rule"; readonly rule: Constraints }
);

type JsonObject = { readonly [key: string]: Json };

const MAX_DEPTH = 64;

export function checkJsonText(model: ApiModel, type: ApiType, text: string): readonly Problem[] {
  // A String body is taken as it is.
  if (type.kind === "scalar" && type.name === "string") return [];
  let value: Json;
  try {
    value = JSON.parse(text) as Json;
  } catch (error) {
    return [{ kind: "not-json", path: "", reason: error instanceof Error ? error.message : "" }];
  }
  return check({ model, path: "", depth: 0 }, type, value);
}

/** For the text of a parameter or a form field. */
export function checkTypedText(model: ApiModel, type: ApiType, text: string): readonly Problem[] {
  return check({ model, path: "", depth: 0 }, type, typedValue(model, type, text));
}

function typedValue(model: ApiModel, type: ApiType, text: string): Json {
  if (type.kind === "list") return typedItems(text).map((item) => typedValue(model, type.item, item));
  const schema = type.kind === "ref" ? findSchema(model, type.id) : undefined;
  const isText =
    (type.kind === "scalar" && type.name === "string") ||
    (schema?.kind === "enum" && schema.values.some(({ value }) => value === text));
  return isText ? text : (parseJson(text) ?? text);
}

interface Position {
  readonly model: ApiModel;
  readonly path: string;
  readonly depth: number;
}

function inside({ model, path, depth }: Position, step = ""): Position {
  return { model, path: (path + step).replace(/^\./, ""), depth: depth + 1 };
}

function check(at: Position, type: ApiType, value: Json): readonly Problem[] {
  if (value === null || at.depth > MAX_DEPTH) return [];
  const problems = checkShape(at, type, value) ?? [{ kind: "wrong-type", path: at.path, expected: type }];
  return problems.length > 0 ? problems : checkRules(at, type.constraints ?? {}, value);
}

/** Gives nothing when the value is of another kind altogether. */
function checkShape(at: Position, type: ApiType, value: Json): readonly Problem[] | undefined {
  switch (type.kind) {
    case "scalar": {
      const fits =
        type.name === "integer" ? Number.isInteger(value) : type.name === "binary" || typeof value === type.name;
      return fits ? [] : undefined;
    }
    case "list":
      return Array.isArray(value)
        ? value.flatMap((item, index) => check(inside(at, `[${index}]`), type.item, item))
        : undefined;
    case "map":
      return isObject(value) ? checkObject(at, [], type.value, value) : undefined;
    case "object":
      return isObject(value) ? checkObject(at, type.properties, undefined, value) : undefined;
    case "union":
      return checkOptions(at, type.options, value);
    case "ref": {
      const schema = findSchema(at.model, type.id);
      return schema && !schema.caveat ? checkSchema(at, schema, value) : [];
    }
    default:
      return [];
  }
}

function checkSchema(at: Position, schema: Schema, value: Json): readonly Problem[] | undefined {
  switch (schema.kind) {
    case "alias":
      return check(inside(at), schema.type, value);
    case "enum":
      return checkRules(at, { enum: schema.values.map((one) => one.value) }, value);
    case "object": {
      const others = schema.additional ?? (schema.unknownParents?.length ? { kind: "any" } : undefined);
      return isObject(value) ? checkObject(at, schema.properties, others, value) : undefined;
    }
    case "union": {
      const tag = schema.discriminator !== undefined && isObject(value) ? own(value, schema.discriminator) : undefined;
      const tagged = schema.variants.filter((variant) => tag !== undefined && variant.tag === tag);
      return checkOptions(
        at,
        (tagged.length > 0 ? tagged : schema.variants).map(({ type }) => type),
        value,
      );
    }
  }
}

function checkOptions(at: Position, options: readonly ApiType[], value: Json): readonly Problem[] {
  const [only] = options;
  if (!only) return [];
  if (options.length === 1) return check(inside(at), only, value);
  // Trying every option at every level would take exponential time, so each choice uses up much of the depth.
  const deeper = { ...at, depth: at.depth + MAX_DEPTH / 3 };
  return options.some((option) => check(deeper, option, value).length === 0)
    ? []
    : [{ kind: "no-variant", path: at.path }];
}

function checkObject(
  at: Position,
  properties: readonly Property[],
  others: ApiType | undefined,
  value: JsonObject,
): readonly Problem[] {
  const namesOf = (property: Property): readonly string[] => [property.name, ...(property.aliases ?? [])];
  const known = new Set(properties.flatMap(namesOf));
  const declared = travelling(properties, "request").flatMap((property): readonly Problem[] => {
    const here = inside(at, `.${property.name}`);
    const given = namesOf(property)
      .map((name) => own(value, name))
      .find((one) => one !== undefined);
    const isAbsent = given === undefined || (given === null && !property.type.nullable);
    if (isAbsent) return property.required ? [{ kind: "missing", path: here.path }] : [];
    return property.caveat ? [] : check(here, property.type, given);
  });
  const undeclared = Object.entries(value).flatMap(([name, given]): readonly Problem[] => {
    if (known.has(name)) return [];
    const here = inside(at, `.${name}`);
    return others ? check(here, others, given) : [{ kind: "unknown-field", path: here.path }];
  });
  return [...declared, ...undeclared];
}

function checkRules({ path }: Position, rules: Constraints, value: Json): readonly Problem[] {
  const number = typeof value === "number" ? value : NaN;
  const length = typeof value === "string" ? value.length : NaN;
  const items = Array.isArray(value) ? value.map((item) => JSON.stringify(item)) : undefined;
  const keys = isObject(value) ? Object.keys(value).length : NaN;
  // Every comparison with NaN is false: a rule that is absent, or is for another kind of value, is not broken.
  const broken: readonly (readonly [keyof Constraints, boolean | undefined])[] = [
    ["minimum", number < (rules.minimum ?? NaN)],
    ["maximum", number > (rules.maximum ?? NaN)],
    ["exclusiveMinimum", number <= (rules.exclusiveMinimum ?? NaN)],
    ["exclusiveMaximum", number >= (rules.exclusiveMaximum ?? NaN)],
    ["multipleOf", distanceFromWhole(number / (rules.multipleOf ?? NaN)) > 1e-6],
    ["minLength", length < (rules.minLength ?? NaN)],
    ["maxLength", length > (rules.maxLength ?? NaN)],
    ["minItems", (items?.length ?? NaN) < (rules.minItems ?? NaN)],
    ["maxItems", (items?.length ?? NaN) > (rules.maxItems ?? NaN)],
    ["uniqueItems", rules.uniqueItems && items && new Set(items).size < items.length],
    ["minProperties", keys < (rules.minProperties ?? NaN)],
    ["maxProperties", keys > (rules.maxProperties ?? NaN)],
    ["pattern", typeof value === "string" && rules.pattern !== undefined && !matches(rules.pattern, value)],
    ["enum", rules.enum?.every((one) => JSON.stringify(one) !== JSON.stringify(value))],
  ];
  return broken.flatMap(([key, isBroken]) =>
    isBroken ? [{ kind: "broken-rule", path, rule: { [key]: rules[key] } }] : [],
  );
}

function distanceFromWhole(value: number): number {
  return Math.abs(value - Math.round(value));
}

/** A Java pattern that JavaScript cannot read rejects nothing. */
function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern, "u").test(text);
  } catch {
    return true;
  }
}

function isObject(value: Json): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function own(object: JsonObject, key: string): Json | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}
