import { reachableSchemas } from "../../model";
import type { ApiModel, ApiType, Constraints, Field, Json, Property, Schema } from "../../model";
import { commonType } from "../openapi/schemas";
import { distinct, objectUnlessEmpty, unlessEmpty } from "../shared/collections";
import type { Data } from "../shared/data";
import { describe, describeField, describeSchema, typeNotes } from "../shared/descriptions";
import { asciiName, renamer, uniqueNames } from "../shared/names";

type Declaration = Data & { readonly type: string };

const BUILT_IN = [
  "any",
  "object",
  "array",
  "union",
  "string",
  "number",
  "integer",
  "boolean",
  "datetime",
  "file",
  "nil",
];
const DATE_TYPES = new Map([
  ["date-time", "datetime"],
  ["date", "date-only"],
  ["time", "time-only"],
]);
const NUMBER_FORMATS = ["int32", "int64", "float", "double"];

/** RAML validates examples, and one that the author got wrong should not spoil the document. */
export function looseExample(value: Json | undefined): Data | undefined {
  return value === undefined || value === null ? undefined : { strict: false, value };
}

export class TypeWriter {
  private readonly nameOf: (id: string) => string;
  private readonly unique: (wanted: string) => string;
  /** A union can only join names, so options that have none are declared here. By their JSON. */
  private readonly hoisted = new Map<string, readonly [string, Declaration]>();

  constructor(private readonly model: ApiModel) {
    const ids = model.schemas.map(({ id }) => id);
    this.nameOf = renamer(ids, (id) => asciiName(id).replace(/[.-]/g, "_").replace(/^\d/, "_$&"), BUILT_IN);
    this.unique = uniqueNames(ids.map(this.nameOf));
  }

  /** Call it last: it includes the types that earlier calls had to name. */
  declarations(schemas: readonly Schema[]): Data | undefined {
    const named = schemas.map((schema) => [this.nameOf(schema.id), this.schema(schema)] as const);
    return objectUnlessEmpty([...named, ...this.hoisted.values()]);
  }

  /** With `required` spelled out, a `?` at the end of a name is part of the name. */
  fields(fields: readonly Property[]): Data | undefined {
    return objectUnlessEmpty(fields.map((field) => [field.name, this.field(field)]));
  }

  type(type: ApiType): Declaration {
    return { ...this.shape(type), description: describe(undefined, typeNotes(this.model, type)) };
  }

  private field(field: Property): Data {
    return {
      ...this.shape(field.type),
      // RAML has one type for both directions.
      required: field.required && !field.only,
      description: describeField(this.model, field),
      default: fittingDefault(field),
      example: looseExample(field.example),
      "(deprecated)": field.deprecated && true,
      "(readOnly)": field.only === "response" || undefined,
      "(writeOnly)": field.only === "request" || undefined,
    };
  }

  private schema(schema: Schema): Data {
    return {
      ...this.shapeOfSchema(schema),
      displayName: schema.title ?? (this.nameOf(schema.id) === schema.id ? undefined : schema.id),
      description: describeSchema(this.model, schema),
      example: looseExample(schema.example),
      "(deprecated)": schema.deprecated && true,
    };
  }

  private shapeOfSchema(schema: Schema): Declaration {
    switch (schema.kind) {
      case "object":
        return this.object(schema.properties, schema.additional);
      case "enum": {
        const values = distinct(schema.values.map(({ value }) => value));
        const type = commonType(values);
        return type ? { type, enum: unlessEmpty(values) } : { type: "any" };
      }
      case "union":
        return schema.variants.length > 0
          ? this.union(schema.variants.map(({ type }) => type))
          : this.object(schema.properties);
      case "alias":
        // A type may only refer to itself through a property.
        return reachableSchemas(this.model, [schema.type]).has(schema.id)
          ? { type: schema.type.kind === "list" ? "array" : "any" }
          : this.shape(schema.type);
    }
  }

  private object(properties: readonly Property[], others?: ApiType): Declaration {
    return {
      type: "object",
      properties: others ? { ...this.fields(properties), "//": this.type(others) } : this.fields(properties),
    };
  }

  private union(options: readonly ApiType[]): Declaration {
    return { type: distinct(options.map((option) => this.named(this.shape(option)))).join(" | ") || "any" };
  }

  private shape(type: ApiType): Declaration {
    const bare = this.bareShape(type);
    const shape = { ...bare, ...facetsOf(bare.type, type.constraints ?? {}) };
    return type.nullable && bare.type !== "any" ? { type: `${this.named(shape)} | nil` } : shape;
  }

  private bareShape(type: ApiType): Declaration {
    switch (type.kind) {
      case "scalar":
        if (type.name === "binary") return { type: "file" };
        if (type.name === "string") return { type: (!type.layout && DATE_TYPES.get(type.format ?? "")) || "string" };
        return { type: type.name, format: NUMBER_FORMATS.find((format) => format === type.format) };
      case "list":
        return { type: "array", items: this.type(type.item) };
      case "map":
        return this.object([], type.value);
      case "ref":
        return { type: this.nameOf(type.id) };
      case "object":
        return this.object(type.properties);
      case "union":
        return this.union(type.options);
      case "any":
      case "unknown":
        return { type: "any" };
    }
  }

  private named(declaration: Declaration): string {
    const key = JSON.stringify(declaration);
    if (key === JSON.stringify({ type: declaration.type })) return declaration.type;
    const entry = this.hoisted.get(key) ?? [
      this.unique(`Inline_${declaration.type.replace(/\W+/g, "_")}`),
      declaration,
    ];
    this.hoisted.set(key, entry);
    return entry[0];
  }
}

/** Each built-in type takes its own facets and no others. */
function facetsOf(type: string, constraints: Constraints): Data {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf, minLength, maxLength, pattern } =
    constraints;
  const values = unlessEmpty(constraints.enum?.filter((value) => typeof value === type.replace("integer", "number")));
  const step = type === "integer" ? 1 : 0;
  switch (type) {
    case "string":
      return { minLength, maxLength, pattern, enum: values };
    case "integer":
    case "number":
      return {
        minimum: exclusiveMinimum === undefined ? minimum : exclusiveMinimum + step,
        maximum: exclusiveMaximum === undefined ? maximum : exclusiveMaximum - step,
        multipleOf,
        enum: values,
      };
    case "array":
      return { minItems: constraints.minItems, maxItems: constraints.maxItems, uniqueItems: constraints.uniqueItems };
    case "object":
      return { minProperties: constraints.minProperties, maxProperties: constraints.maxProperties };
    default:
      return {};
  }
}

/** RAML refuses a default that is not of the field's type. */
function fittingDefault({ default: value, type }: Field): Json | undefined {
  if (value === undefined || type.kind === "ref") return value ?? undefined;
  return type.kind === "scalar" &&
    !type.format?.includes("date") &&
    typeof value === type.name.replace("integer", "number")
    ? value
    : undefined;
}
