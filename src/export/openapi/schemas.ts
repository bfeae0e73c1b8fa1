import type {
  ApiModel,
  ApiType,
  Documented,
  EnumSchema,
  Field,
  Json,
  Property,
  Schema,
  UnionSchema,
  XmlName,
} from "../../model";
import { distinct, objectUnlessEmpty, unlessEmpty } from "../shared/collections";
import type { Data } from "../shared/data";
import { describe, describeField, describeSchema, typeNotes } from "../shared/descriptions";
import { asciiName, renamer } from "../shared/names";
import { adaptSchema, type Version } from "./versions";

export function extensionsOf({ extensions }: Documented): Data | undefined {
  return (
    extensions &&
    Object.fromEntries(extensions.filter(({ name }) => name.startsWith("x-")).map((one) => [one.name, one.value]))
  );
}

/** Writes JSON Schema 2020-12, and passes each schema object through `adaptSchema` for older versions. */
export class SchemaWriter {
  readonly nameOf: (id: string) => string;

  constructor(
    private readonly model: ApiModel,
    private readonly version: Version,
  ) {
    this.nameOf = renamer(
      model.schemas.map(({ id }) => id),
      asciiName,
    );
  }

  component(schema: Schema): Data {
    return adaptSchema(this.version, {
      title: schema.title ?? (this.nameOf(schema.id) === schema.id ? undefined : schema.id),
      ...this.shapeOfSchema(schema),
      description: describeSchema(this.model, schema),
      deprecated: schema.deprecated && true,
      examples: schema.example === undefined ? undefined : [schema.example],
      xml: schema.xml && xmlOf(schema.xml),
      ...extensionsOf(schema),
    });
  }

  type(type: ApiType): Data {
    return adaptSchema(this.version, {
      ...this.shape(type),
      description: describe(undefined, typeNotes(this.model, type)),
    });
  }

  /** Of a parameter or header, which carries the description itself. */
  value(field: Field): Data {
    return adaptSchema(this.version, { ...this.shape(field.type), default: field.default });
  }

  private property(property: Property): Data {
    const { xml, type } = property;
    const shape = this.shape(type);
    const isWrapped = xml?.wrapper !== undefined && type.kind === "list";
    return adaptSchema(this.version, {
      ...shape,
      ...(isWrapped && xml.name && { items: adaptSchema(this.version, { ...this.shape(type.item), xml: xmlOf(xml) }) }),
      description: describeField(this.model, property),
      default: property.default,
      examples: property.example === undefined ? undefined : [property.example],
      deprecated: property.deprecated && true,
      readOnly: property.only === "response" || undefined,
      writeOnly: property.only === "request" || undefined,
      xml: isWrapped ? { name: xml.wrapper, wrapped: true } : xml && xmlOf(xml),
      "x-aliases": unlessEmpty(property.aliases),
      ...extensionsOf(property),
    });
  }

  private shapeOfSchema(schema: Schema): Data {
    switch (schema.kind) {
      case "object":
        return {
          ...this.object(schema.properties),
          additionalProperties: schema.additional && this.type(schema.additional),
        };
      case "enum":
        return enumShape(schema);
      case "union":
        return this.union(schema);
      case "alias":
        return this.shape(schema.type);
    }
  }

  private object(properties: readonly Property[]): Data {
    return {
      type: "object",
      required: unlessEmpty([...new Set(properties.filter((one) => one.required).map(({ name }) => name))]),
      properties: objectUnlessEmpty(properties.map((one) => [one.name, this.property(one)])),
    };
  }

  private union({ variants, discriminator, properties }: UnionSchema): Data {
    if (variants.length === 0) return this.object(properties);
    const options = distinct(variants.map(({ type }) => this.type(type)));
    if (this.version === "2.0") {
      const isObject = variants.every(({ type }) => type.kind === "ref");
      return { ...(isObject && this.object(properties)), "x-oneOf": options };
    }
    // Without a tag, a value may fit several variants, and `oneOf` would refuse it.
    if (variants.some(({ tag }) => tag === undefined)) return { anyOf: options };
    const mapping = variants.flatMap(({ tag = "", type }) =>
      type.kind === "ref" ? [[tag, this.pointer(type.id)]] : [],
    );
    const isMapped = discriminator !== undefined && mapping.length === variants.length;
    return {
      oneOf: options,
      discriminator: isMapped ? { propertyName: discriminator, mapping: Object.fromEntries(mapping) } : undefined,
    };
  }

  private shape(type: ApiType): Data {
    const bare = this.bareShape(type);
    if (!type.constraints && !type.nullable) return bare;
    const { notes: _notes, enum: values, ...keywords } = type.constraints ?? {};
    const shape = { ...bare, ...keywords, enum: unlessEmpty(values && distinct(values)) };
    return type.nullable ? this.orNull(shape) : shape;
  }

  private orNull(shape: Data & { readonly enum?: readonly Json[] }): Data {
    if (this.version === "2.0") return { ...shape, "x-nullable": true };
    const withNull = { ...shape, enum: shape.enum && distinct([...shape.enum, null]) };
    if (shape["type"]) {
      return this.version === "3.0" ? { ...withNull, nullable: true } : { ...withNull, type: [shape["type"], "null"] };
    }
    if (!shape["$ref"] && !shape["anyOf"]) return withNull;
    return this.version === "3.0" ? { ...withNull, nullable: true } : { anyOf: [shape, { type: "null" }] };
  }

  private bareShape(type: ApiType): Data {
    switch (type.kind) {
      case "scalar":
        return type.name === "binary" ? { type: "string", format: "binary" } : { type: type.name, format: type.format };
      case "list":
        return { type: "array", items: this.type(type.item) };
      case "map":
        return { type: "object", additionalProperties: this.type(type.value) };
      case "ref":
        return { $ref: this.pointer(type.id) };
      case "object":
        return this.object(type.properties);
      case "union":
        return {
          [this.version === "2.0" ? "x-anyOf" : "anyOf"]: unlessEmpty(
            distinct(type.options.map((one) => this.type(one))),
          ),
        };
      case "any":
        return {};
      case "unknown":
        return { "x-unknown-type": type.qualifiedName };
    }
  }

  private pointer(id: string): string {
    return `#/${this.version === "2.0" ? "definitions" : "components/schemas"}/${this.nameOf(id)}`;
  }
}

/** The JSON type that all these values have, if they have one. */
export function commonType(values: readonly Json[]): "string" | "boolean" | "integer" | "number" | undefined {
  const type = (["string", "boolean", "number"] as const).find((name) =>
    values.every((value) => typeof value === name),
  );
  return type === "number" && values.every(Number.isInteger) ? "integer" : type;
}

function enumShape(schema: EnumSchema): Data {
  const values = [...new Map(schema.values.map((one) => [JSON.stringify(one.value), one])).values()];
  const wireValues = values.map(({ value }) => value);
  const isRenamed = values.some(({ value, javaName }) => value !== javaName);
  const isDescribed = values.some(({ description }) => description);
  return {
    type: commonType(wireValues),
    enum: unlessEmpty(wireValues),
    "x-enum-varnames": isRenamed ? values.map(({ javaName }) => javaName) : undefined,
    "x-enum-descriptions": isDescribed ? values.map(({ description }) => describe(description) ?? "") : undefined,
    "x-enum-deprecated": unlessEmpty(values.filter((one) => one.deprecated).map(({ value }) => value)),
  };
}

function xmlOf({ name, namespace, as }: XmlName): Data {
  return {
    name,
    namespace: namespace && URL.canParse(namespace) ? namespace : undefined,
    attribute: as === "attribute" || undefined,
    "x-text": as === "text" || undefined,
  };
}
