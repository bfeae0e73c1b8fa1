import { findSchema, travelling } from "../../model";
import type { ApiModel, ApiType, Direction, EnumSchema, Field, ObjectSchema, Schema, Variant } from "../../model";
import type { Place } from "../state/place";

/** What there is to show inside a type, past its lists, maps and aliases. */
export type Shape = { readonly schema?: Schema } & (
  | { readonly kind: "fields"; readonly fields: readonly Field[]; readonly schema?: ObjectSchema }
  | { readonly kind: "variants"; readonly variants: readonly Variant[]; readonly discriminator?: string }
  | { readonly kind: "values"; readonly schema: EnumSchema }
  | { readonly kind: "plain" }
);

/** What a card or a page tells all the trees in it. */
export interface TreeView {
  readonly expansion: "usual" | "all" | "none";
  /** The place that the reader went to, if it is in here. */
  readonly target?: Place;
  /** Changes whenever the two above should overrule what the reader opened and closed. */
  readonly stamp: string;
}

export interface TreePosition extends TreeView {
  readonly place: Place;
  readonly direction?: Direction;
  /** The schemas that are open around here. Meeting one again is a cycle. */
  readonly ancestors: readonly string[];
  /** How many more levels are open at first. */
  readonly openLevels: number;
}

export function shapeOf(model: ApiModel, type: ApiType, direction?: Direction, aliases: readonly string[] = []): Shape {
  switch (type.kind) {
    case "list":
      return shapeOf(model, type.item, direction, aliases);
    case "map":
      return shapeOf(model, type.value, direction, aliases);
    case "object":
      return { kind: "fields", fields: travelling(type.properties, direction) };
    case "union": {
      const hasInside = type.options.some((option) => shapeOf(model, option, direction, aliases).kind !== "plain");
      return hasInside
        ? { kind: "variants", variants: type.options.map((option) => ({ type: option })) }
        : { kind: "plain" };
    }
    case "ref": {
      const schema = aliases.includes(type.id) ? undefined : findSchema(model, type.id);
      if (schema?.kind === "alias") return shapeOf(model, schema.type, direction, [...aliases, type.id]);
      return schema ? shapeOfSchema(schema, direction) : { kind: "plain" };
    }
    default:
      return { kind: "plain" };
  }
}

function shapeOfSchema(schema: Exclude<Schema, { kind: "alias" }>, direction?: Direction): Shape {
  if (schema.kind === "enum") return { kind: "values", schema };
  if (schema.kind === "object") return { kind: "fields", schema, fields: travelling(schema.properties, direction) };
  if (schema.variants.length === 0) return { kind: "fields", fields: travelling(schema.properties, direction) };
  return { kind: "variants", schema, variants: schema.variants, discriminator: schema.discriminator };
}

export function isCycle({ schema }: Shape, ancestors: readonly string[]): boolean {
  return schema !== undefined && ancestors.includes(schema.id);
}

export function isExpandable(shape: Shape, ancestors: readonly string[]): boolean {
  const hasRows = shape.kind === "fields" && (shape.fields.length > 0 || shape.schema?.additional !== undefined);
  return (hasRows || shape.kind === "variants") && !isCycle(shape, ancestors);
}

export function within({ schema }: Shape, ancestors: readonly string[]): readonly string[] {
  return schema ? [...ancestors, schema.id] : ancestors;
}

/**
 * How many levels below the first can be opened within so many rows.
 * Types that refer to each other densely have millions of paths, even with cycles cut.
 */
export function affordableLevels(
  model: ApiModel,
  type: ApiType,
  direction: Direction | undefined,
  rows: number,
): number {
  let level: readonly { readonly type: ApiType; readonly ancestors: readonly string[] }[] = [{ type, ancestors: [] }];
  for (let depth = 0, spent = 0; ; depth++) {
    level = level.flatMap((row) => {
      const shape = shapeOf(model, row.type, direction);
      if (!isExpandable(shape, row.ancestors)) return [];
      const inner = shape.kind === "fields" ? shape.fields : shape.kind === "variants" ? shape.variants : [];
      const ancestors = within(shape, row.ancestors);
      return inner.map((one) => ({ type: one.type, ancestors }));
    });
    spent += level.length;
    if (level.length === 0 || spent > rows) return Math.max(0, depth - 1);
  }
}
