import { type JavaType, upperBound, remembered } from "../java";
import { type ApiType, compareText, reachableSchemas, type Schema, type SchemaId } from "../model";
import { type SchemaContext, type Site } from "./context";
import { typeKey } from "./generics";
import { libraryBean } from "./library/beans";
import { containerOf } from "./library/containers";
import { scalarOf } from "./library/scalars";
import { withIds } from "./registry";
import { finalIds } from "./schema-names";
import type { BindableProperty, Schemas, Use } from "./schemas";
import { createSerializers } from "./serializers";
import { documentedField } from "./shape-facts";
import { Shaper } from "./shaper";
import { bindableProperties, hasConverter, hasTextFactory, textForm } from "./text-binding";

export function createSchemas(context: SchemaContext): Schemas {
  const { java } = context;
  const shaper = new Shaper(context);
  const serializerAt = createSerializers(context);
  const read: ApiType[] = [];
  const bindable = new Map<string, readonly BindableProperty[]>();

  const fieldOf: Schemas["fieldOf"] = (name, type, use) => {
    const { annotations = [], facts = {} } = use;
    const site = siteOf(type, use);
    const form = site.medium === "text" ? textForm(annotations, java) : site.serializer.formAt(annotations, type);
    const field = documentedField(shaper, name, type, site, facts, { form, annotations });
    if (use.direction !== "response") read.push(field.type);
    return field;
  };

  function typeOf(type: JavaType, use: Use): ApiType {
    const shape = fieldOf("", type, use).type;
    const { direction, medium = "json", origin } = use;
    if (!direction || medium !== "json" || type.kind !== "class" || !type.declaration) return shape;
    const name = serializerAt(origin.file, medium, type).rootNameOf?.(type, direction);
    return name ? { kind: "object", properties: [{ name, type: shape, required: true }] } : shape;
  }

  function siteOf(type: JavaType, { medium = "json", ignoresEnumFactories, view, groups = [], origin }: Use): Site {
    const classes = groups.filter((group) => group.kind === "class");
    if (classes.length > 1) classes.sort((left, right) => compareText(left.name, right.name));
    const serializer = serializerAt(origin.file, medium, type);
    return {
      serializer,
      medium,
      ignoresEnumFactories,
      view: view?.kind === "class" ? view : undefined,
      groups: classes,
      origin,
    };
  }

  function classify(declared: JavaType): ReturnType<Schemas["classify"]> {
    const bound = upperBound(declared);
    const type = bound && shaper.replaced(bound);
    if (type === undefined) return "any";
    if (typeof type === "string") return "scalar";
    if (type.kind === "keyed") return "bean";
    const scalar = scalarOf(type);
    if (scalar) return scalar.name === "binary" ? "file" : "scalar";
    const container = containerOf(type, java);
    if (container) return container.kind === "wrapper" ? classify(container.element) : container.kind;
    if (type.kind !== "class") return "any";
    if (!type.declaration) return libraryBean(type) ? "bean" : "unknown";
    return type.declaration.kind === "enum" || hasTextFactory(type, java) || hasConverter(type, java)
      ? "scalar"
      : "bean";
  }

  return {
    typeOf,
    fieldOf,
    classify,
    isBoundByJaxb: (type, { origin }) => serializerAt(origin.file, "xml", type).options.library === "jaxb",
    elementOf(type) {
      const container = containerOf(upperBound(type) ?? type, java);
      return container && "element" in container ? container.element : undefined;
    },
    bindableProperties: (type) => remembered(bindable, typeKey(type), () => bindableProperties(type, context)),
    finish() {
      const types = shaper.registry.distinct();
      const ids = finalIds(types, context);
      const finalId = (id: SchemaId): SchemaId => ids.get(id) ?? id;
      const readIds = new Set(
        [...reachableSchemas({ schemas: types.flat(2).map(({ schema }) => schema) }, read)].map(finalId),
      );
      const trimmed = (schema: Schema): Schema =>
        "properties" in schema && !readIds.has(finalId(schema.id))
          ? { ...schema, properties: schema.properties.filter((property) => !shaper.constructorOnly.has(property)) }
          : schema;
      const schemas = types.flat().flatMap(([leader]) => (leader ? withIds(trimmed(leader.schema), finalId) : []));
      return { schemas: schemas.sort((left, right) => compareText(left.id, right.id)), finalId };
    },
  };
}
