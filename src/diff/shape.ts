// A type as it is on the wire, with Java's names for it taken away.
import { findSchema, type ApiModel, type ApiType, type Constraints, type Json, type Property } from "../model";
import type { Variant } from "../model";
import type { Difference } from "./kinds";

type Plain = Extract<ApiType, { kind: "scalar" | "list" | "any" | "unknown" }>;

export type Shape = { readonly constraints?: Constraints } & (
  | Plain
  | { readonly kind: "object"; readonly properties: readonly Property[]; readonly rest?: ApiType }
  | { readonly kind: "union"; readonly variants: readonly Variant[]; readonly discriminator?: string }
);

type Scalar = Extract<Shape, { kind: "scalar" }>;

/** Each can hold every value of those before it. */
const NUMBER_WIDTHS = ["int32", "int64", "integer", "float", "double", "number"];

export function shapeOf(model: ApiModel, type: ApiType): Shape {
  if (type.kind === "map") return { kind: "object", properties: [], rest: type.value, constraints: type.constraints };
  if (type.kind === "union") return { kind: "union", variants: type.options.map((option) => ({ type: option })) };
  if (type.kind !== "ref") return type;
  const schema = findSchema(model, type.id);
  switch (schema?.kind) {
    case "object":
      return { kind: "object", properties: schema.properties, rest: schema.additional };
    case "union":
      return schema;
    case "alias":
      return shapeOf(model, schema.type);
    case "enum":
      return enumShape(schema.values.map(({ value }) => value));
    case undefined:
      return { kind: "unknown", qualifiedName: type.id };
  }
}

function enumShape(values: readonly Json[]): Shape {
  const constraints = { enum: values };
  if (values.every((value) => typeof value === "string")) return { kind: "scalar", name: "string", constraints };
  return values.every(Number.isInteger)
    ? { kind: "scalar", name: "integer", format: "int32", constraints }
    : { kind: "any", constraints };
}

export function shapeName(shape: Shape): string {
  switch (shape.kind) {
    case "scalar":
      return (shape.layout ?? shape.format) ? `${shape.name} (${shape.layout ?? shape.format})` : shape.name;
    case "object":
      return shape.rest && shape.properties.length === 0 ? "map" : "object";
    case "union":
      return `one of ${shape.variants.length} types`;
    case "any":
      return shape.label ?? "any value";
    case "unknown":
      return shape.qualifiedName;
    case "list":
      return "list";
  }
}

/** How the outer layer differs, if it does. What lists and objects hold is not looked at. */
export function compareOutlines(before: Shape, after: Shape): Difference | undefined {
  const [old, now] = [shapeName(before), shapeName(after)];
  if (before.kind === after.kind && (old === now || before.kind === "object" || before.kind === "union"))
    return undefined;
  const text = `changed from ${old} to ${now}`;
  if (before.kind === "unknown" || after.kind === "unknown") {
    // A class that only moved to another package is most likely the same.
    const isMoved = before.kind === after.kind && old.split(".").at(-1) === now.split(".").at(-1);
    return isMoved ? undefined : { kind: "type-unknown", text: `${text}, which cannot be compared without the source` };
  }
  if (isWider(before, after)) return { kind: "type-widened", text };
  return { kind: isWider(after, before) ? "type-narrowed" : "type-changed", text };
}

function isWider(narrow: Shape, wide: Shape): boolean {
  if (wide.kind === "any") return !wide.label;
  if (narrow.kind !== "scalar" || wide.kind !== "scalar") return false;
  if (narrow.name === "string" && wide.name === "string") return !wide.format && !wide.layout;
  return widthOf(narrow) >= 0 && widthOf(narrow) < widthOf(wide);
}

function widthOf({ name, format = name }: Scalar): number {
  return name === "integer" || name === "number" ? NUMBER_WIDTHS.indexOf(format) : -1;
}
