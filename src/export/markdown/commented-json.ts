import { findSchema, type ApiModel, type ApiType, type Json, type Property, type Schema } from "../../model";

/** `value` as JSON in which each field's comment follows its value, or its closing bracket. */
export function commentedJson(
  model: ApiModel,
  type: ApiType | undefined,
  value: Json,
  commentOf: (property: Property) => string,
  indent = "",
): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const shape = shapeOf(model, type, value);
  const isList = Array.isArray(value);
  const members = Object.entries(value).map(([key, member], index, all) => {
    const property = shape && "properties" in shape ? shape.properties.find(({ name }) => name === key) : undefined;
    const text = commentedJson(model, property?.type ?? memberType(shape), member, commentOf, `${indent}  `);
    const comma = index < all.length - 1 ? "," : "";
    return `\n${indent}  ${isList ? "" : `${JSON.stringify(key)}: `}${text}${comma}${lineComment(property ? commentOf(property) : "")}`;
  });
  const inside = members.length > 0 ? `${members.join("")}\n${indent}` : "";
  return isList ? `[${inside}]` : `{${inside}}`;
}

export function lineComment(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line && ` // ${line}`;
}

/** Follows references and aliases, and picks the variant that the value is. */
function shapeOf(
  model: ApiModel,
  type: ApiType | undefined,
  value: Json,
  seen: readonly string[] = [],
): ApiType | Schema | undefined {
  if (type?.kind === "union") return shapeOf(model, type.options[0], value, seen);
  if (type?.kind !== "ref" || seen.includes(type.id)) return type;
  const schema = findSchema(model, type.id);
  if (schema?.kind === "alias") return shapeOf(model, schema.type, value, [...seen, type.id]);
  if (schema?.kind !== "union") return schema;
  const tag = Object.entries(value ?? {}).find(([key]) => key === schema.discriminator)?.[1];
  const variant = schema.variants.find((one) => one.tag === tag) ?? schema.variants[0];
  return variant ? shapeOf(model, variant.type, value, [...seen, type.id]) : schema;
}

function memberType(shape: ApiType | Schema | undefined): ApiType | undefined {
  if (shape?.kind === "list") return shape.item;
  if (shape?.kind === "map") return shape.value;
  return shape && "additional" in shape ? shape.additional : undefined;
}
