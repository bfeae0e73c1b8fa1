// Documentation laid over a shape. What the author states wins over what the type implies.
import type { ShapeFacts, ValueFacts } from "../dialects";
import type { Annotation, JavaType } from "../java";
import type { ApiType, Field, Json } from "../model";
import { constrained } from "./constraints";
import { defined, type Site } from "./context";
import { enumValues } from "./enum-values";
import { typeKey } from "./generics";
import { containerOf } from "./library/containers";
import type { Form } from "./serializers/serializer";
import type { Shaper } from "./shaper";
import { validated } from "./validation";
import { asValueOf, scalarNameOf } from "./values";

interface Place {
  readonly form?: Form;
  readonly annotations?: readonly Annotation[];
}

const ANY: ApiType = { kind: "any" };

export function documentedField(
  shaper: Shaper,
  name: string,
  type: JavaType | undefined,
  site: Site,
  facts: ValueFacts,
  place: Place = {},
): Field {
  const { registry, context } = shaper;
  const checked = validated(
    structure(shaper, type, site, facts, place.form),
    place.annotations ?? [],
    site.groups,
    context.java,
  );
  const shape = refined(shaper, checked.type, site, facts);
  // A class that is written as a plain value has no schema of its own to hold its text and example.
  const isInline = shape.kind === "scalar" && type?.kind === "class" && type.declaration;
  const ofType = isInline ? context.docs.ofType(isInline) : {};
  const itemExample = shape.kind === "list" ? asValueOf(facts.item?.example, shape, registry) : undefined;
  const isReplaced = facts.javaType || facts.wireType;
  return defined({
    name,
    type: shape,
    required: facts.required ?? checked.required,
    deprecated: facts.deprecated,
    since: facts.since,
    attributes: facts.attributes,
    extensions: facts.extensions,
    description: facts.description ?? facts.item?.description ?? ofType.description,
    default: asValueOf(facts.default, shape, registry),
    example: asValueOf(facts.example ?? ofType.example, shape, registry) ?? itemExample,
    caveat: isReplaced
      ? undefined
      : (place.form?.caveat ?? place.form?.content?.caveat ?? registeredCaveat(type, site)),
    origin: site.origin,
  });
}

export function documentedShape(
  shaper: Shaper,
  type: JavaType | undefined,
  site: Site,
  facts: ShapeFacts,
  place: Place = {},
): ApiType {
  return documentedField(shaper, "", type, site, facts, place).type;
}

function registeredCaveat(type: JavaType | undefined, { medium, serializer }: Site): string | undefined {
  return type && "name" in type && medium !== "text" ? serializer.options.forms.get(type.name)?.caveat : undefined;
}

/** The kind of value. The Java type is looked at only where the facts leave that open, so it registers nothing in vain. */
function structure(
  shaper: Shaper,
  declared: JavaType | undefined,
  site: Site,
  facts: ShapeFacts,
  form: Form | undefined,
): ApiType {
  const { javaType, wireType, item, mapValue, oneOf, properties } = facts;
  const type = javaType ?? declared;
  const container = type && containerOf(type, shaper.context.java);
  const element = container && "element" in container ? container.element : undefined;
  const own = (): ApiType =>
    type ? shaper.shape(type, site, javaType && typeKey(javaType) !== typeKey(declared) ? undefined : form) : ANY;
  if (container?.kind === "wrapper" && (item || wireType))
    return structure(shaper, element, site, { ...facts, javaType: undefined }, form?.content);

  if (item || wireType === "list") {
    const isList = container?.kind === "list";
    if (isList && !item) return own();
    const items = documentedShape(shaper, isList ? element : javaType, site, item ?? {}, { form: form?.content });
    return constrained({ kind: "list", item: items }, { uniqueItems: isList ? container.isUnique : undefined });
  }
  if (oneOf?.length) {
    const options = oneOf.map((option) => shaper.shape(option, site));
    const union: ApiType = options.length > 1 ? { kind: "union", options } : (options[0] ?? ANY);
    return container?.kind === "list" && !options.some(({ kind }) => kind === "list")
      ? { kind: "list", item: union }
      : union;
  }
  if (mapValue)
    return {
      kind: "map",
      value: documentedShape(shaper, container?.kind === "map" ? element : undefined, site, mapValue),
    };
  if (properties?.length && !javaType) {
    return {
      kind: "object",
      properties: properties.flatMap((one) =>
        one.name && !one.hidden ? documentedField(shaper, one.name, undefined, site, one) : [],
      ),
    };
  }
  if (!wireType) return own();
  if (wireType === "object") {
    const shape = own();
    return ["any", "scalar", "unknown"].includes(shape.kind) && !javaType
      ? { kind: "map", value: ANY, javaName: shape.javaName ?? "Object" }
      : shape;
  }
  const isEnum = type?.kind === "class" && type.declaration?.kind === "enum";
  if (container?.kind === "list" && wireType !== "binary" && element?.kind !== "primitive") {
    return { kind: "list", item: structure(shaper, element, site, { wireType }, form?.content) };
  }
  const shape = isEnum || type?.kind !== "class" || type.name.startsWith("java.") ? own() : ANY;
  const schema = shaper.registry.schemaOf(shape);
  const name =
    schema?.kind === "enum" ? scalarNameOf(schema.values[0]?.value) : shape.kind === "scalar" ? shape.name : undefined;
  const fits = name === wireType || (name === "binary" && wireType === "string");
  return fits ? shape : defined({ kind: "scalar", name: wireType, javaName: shape.javaName });
}

/** Format, bounds, allowed values and nullability. */
function refined(shaper: Shaper, type: ApiType, site: Site, facts: ShapeFacts): ApiType {
  const { format, constraints, valuesFrom, nullable } = facts;
  if (!format && !constraints && !valuesFrom && !nullable) return type;
  const allowed = constraints?.enum ?? (valuesFrom && valuesOf(shaper, valuesFrom, site));
  const leaf = (inner: ApiType): ApiType => {
    if (inner.kind === "list") return { ...inner, item: leaf(inner.item) };
    const limited = allowed?.length ? withAllowed(shaper, inner, allowed) : inner;
    if (!format || !["scalar", "any", "unknown"].includes(limited.kind)) return limited;
    if (format === "binary") return defined({ kind: "scalar", name: "binary", javaName: limited.javaName });
    return limited.kind === "scalar" ? { ...limited, format } : limited;
  };
  const shape = constrained(format || allowed ? leaf(type) : type, constraints && { ...constraints, enum: undefined });
  return nullable ? { ...shape, nullable } : shape;
}

function valuesOf({ context }: Shaper, type: JavaType, site: Site): readonly Json[] | undefined {
  if (type.kind !== "class" || type.declaration?.kind !== "enum") return undefined;
  return enumValues(type, site.serializer.enumStyle(type), context)?.map(({ value }) => value);
}

function withAllowed({ registry }: Shaper, type: ApiType, allowed: readonly Json[]): ApiType {
  const schema = registry.schemaOf(type);
  if (type.kind === "scalar") {
    const values = allowed.map((value) => asValueOf(value, type, registry)).filter((value) => value !== undefined);
    return values.length === allowed.length ? constrained(type, { enum: values }) : type;
  }
  const isSame =
    schema?.kind === "enum" &&
    schema.values.length === allowed.length &&
    schema.values.every(({ value }) => allowed.map(String).includes(String(value)));
  if (isSame || (schema?.kind !== "enum" && type.kind !== "any" && type.kind !== "unknown")) return type;
  const name = (schema?.kind === "enum" && scalarNameOf(schema.values[0]?.value)) || "string";
  const scalar = defined<ApiType>({ kind: "scalar", name, javaName: type.javaName, nullable: type.nullable });
  return constrained(scalar, { enum: allowed.map((value) => asValueOf(value, scalar, registry) ?? value) });
}
