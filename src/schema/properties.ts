// One property: the serializer's view of it, with validation, documentation and settings laid over that in turn.
import type { ValueFacts } from "../dialects";
import { type ClassType, type Declaration, type JavaType, isNamed, typeText } from "../java";
import type { ApiType, FieldOverride, Json, Property } from "../model";
import { defined, type SchemaContext, type Site } from "./context";
import { jsonOf } from "./enum-values";
import { STRING, typeKey } from "./generics";
import { containerOf } from "./library/containers";
import { scalarOf } from "./library/scalars";
import { factsOf, writtenDeclarations } from "./member-facts";
import { isIdentifier } from "./schema-names";
import type { Form, Hierarchy, WireProperty } from "./serializers/serializer";
import { documentedField } from "./shape-facts";
import type { Shaper } from "./shaper";
import { inlineUnion } from "./unions";
import { asValueOf } from "./values";
import { xmlNameOf } from "./xml-names";

const FILES = ["java.io.File", "java.nio.file.Path"];

/** None when it is hidden, and two when its type's name travels beside it or a setting treats each direction apart. */
export function propertiesOf(shaper: Shaper, owner: ClassType, wire: WireProperty, outer: Site): readonly Property[] {
  const { java, docs } = shaper.context;
  // A class may describe its properties itself, inherited ones too.
  const listed = owner.declaration && docs.ofType(owner.declaration).properties?.find(({ name }) => name === wire.name);
  const declarations = writtenDeclarations(wire.members);
  const own = factsOf(wire.members, shaper.context, declarations);
  const facts = listed ? { ...own, hidden: undefined, ...listed } : own;
  if (
    facts.hidden ||
    (wire.type.kind === "class" && wire.type.declaration && docs.ofType(wire.type.declaration).hidden)
  )
    return [];
  const overrides = overridesOf(owner, wire, shaper.context);
  if (overrides.some(({ hidden, only }) => hidden && !only)) return [];

  const declaration = declarations[0];
  const site = declaration ? { ...outer, origin: java.origin(declaration) } : outer;
  const container = containerOf(wire.type, java);
  const value = container && "element" in container ? container.element : wire.type;
  const hierarchy =
    value.kind === "class" && !facts.javaType ? site.serializer.hierarchyOf?.(value, wire.annotations) : undefined;
  const form = hierarchy?.subtypes.length
    ? unionForm(inlineUnion(shaper, hierarchy, site), value !== wire.type)
    : site.serializer.formAt(wire.annotations, wire.type);
  const name = isIdentifier(facts.name) ? facts.name : wire.name;
  const field = documentedField(
    shaper,
    name,
    documentedType(wire),
    site,
    withListKept(facts, wire.type, shaper.context),
    {
      form,
      annotations: wire.members.flatMap((member) => member.annotations),
    },
  );
  const only = facts.only ?? wire.only;
  const caveats = [
    field.caveat,
    name !== wire.name && `The serializer calls it ${wire.name}.`,
    !only && readCaveat(wire),
  ];
  const wrapsLists = site.medium === "xml" && site.serializer.options.library !== "jaxb" && field.type.kind === "list";
  const added = defined<Partial<Property>>({
    description: field.description ?? wire.description ?? (name === facts.name ? undefined : facts.name),
    required: field.required || (facts.required ?? wire.required ?? false),
    default: field.default ?? (only === "response" ? undefined : defaultOf(shaper, wire, declarations, field.type)),
    javaName: wire.javaName === name ? undefined : wire.javaName,
    caveat: caveats.some(Boolean) ? caveats.filter(Boolean).join(" ") : undefined,
    only,
    aliases: wire.aliases,
    xml: xmlNameOf(name, wire.annotations, wrapsLists, java),
  });
  // A library's property has no place in the sources, and the place of its first use would tell its variants apart.
  const property: Property = Object.assign(declaration ? field : defined({ ...field, origin: undefined }), added);
  if (wire.only === "request" && isPlainParameter(wire)) shaper.constructorOnly.add(property);
  const properties = overridden(shaper, property, overrides);
  return hierarchy?.inclusion === "external" ? [externalTag(hierarchy), ...properties] : properties;
}

function isPlainParameter({ members, annotations }: WireProperty): boolean {
  const roles = members.map(({ role }) => role);
  return (
    roles.includes("parameter") &&
    !roles.includes("setter") &&
    !annotations.some(({ name }) => name.endsWith("JsonProperty"))
  );
}

function documentedType({ type, members, annotations }: WireProperty): JavaType {
  // Within a document a file is written as its path. In a form it is its content.
  if (isNamed(type, FILES) && !annotations.some(({ name }) => /Form|Part/.test(name))) return STRING;
  // Constraints on type arguments are written on the field, and its getter seldom repeats them.
  const declared = members.find(({ role }) => role === "field")?.type();
  const isAnnotated = declared?.kind === "class" && declared.arguments.some((one) => one.annotations?.length);
  return isAnnotated && typeKey(declared) === typeKey(type) ? declared : type;
}

function unionForm(wire: ApiType, isContent: boolean): Form {
  return isContent ? { content: { wire } } : { wire };
}

function externalTag(hierarchy: Hierarchy): Property {
  const values = hierarchy.subtypes.flatMap(({ tags }) => tags);
  const type: ApiType = { kind: "scalar", name: "string", ...(values.length > 0 && { constraints: { enum: values } }) };
  return { name: hierarchy.property, type, required: true };
}

/** `@Schema(implementation = Line.class)` on a list means its items: the serializer still writes a list. */
function withListKept(facts: ValueFacts, type: JavaType, { java }: SchemaContext): ValueFacts {
  const { javaType } = facts;
  const isForItems = javaType && containerOf(type, java)?.kind === "list" && !containerOf(javaType, java);
  return isForItems ? { ...facts, javaType: undefined, wireType: undefined, item: { ...facts.item, javaType } } : facts;
}

function readCaveat({ type, readType }: WireProperty): string | undefined {
  if (!readType || readType === type || typeKey(readType) === typeKey(type)) return undefined;
  const [written, read] = [scalarOf(type), scalarOf(readType)];
  return written && read && written.name !== read.name ? `A request takes ${typeText(readType)} here.` : undefined;
}

/** The field's initializer, which stands when a request leaves the property out. */
function defaultOf(
  { context: { java }, registry }: Shaper,
  wire: WireProperty,
  declarations: readonly Declaration[],
  type: ApiType,
): Json | undefined {
  if (wire.default !== undefined) return asValueOf(wire.default, type, registry);
  const isEnum = registry.schemaOf(type)?.kind === "enum";
  if (type.kind !== "scalar" && !isEnum) return undefined;
  const field = declarations.find((one) => one.kind === "field");
  const initializer = field?.initializer();
  if (!initializer) return undefined;
  const constant = java.evaluate(initializer);
  if (constant.kind !== "symbol") return asValueOf(jsonOf(constant) ?? undefined, type, registry);
  if (isEnum) return asValueOf(constant.name, type, registry);
  const named = isNamed(constant.owner, ["java.lang.Boolean", "java.math.BigDecimal", "java.math.BigInteger"]);
  return named ? asValueOf(NAMED_VALUES.get(constant.name), type, registry) : undefined;
}

const NAMED_VALUES: ReadonlyMap<string, Json> = new Map<string, Json>([
  ["TRUE", true],
  ["FALSE", false],
  ["ZERO", 0],
  ["ONE", 1],
  ["TEN", 10],
]);

function overridesOf(type: ClassType, wire: WireProperty, { settings, java }: SchemaContext): readonly FieldOverride[] {
  const isOwner = (owner: string): boolean =>
    java.ancestry(type).some(({ name, simpleName }) => [name, simpleName].includes(owner.replaceAll("$", ".")));
  return (settings.fieldOverrides ?? []).filter(
    ({ name, owner }) => (name === wire.javaName || name === wire.name) && (!owner || isOwner(owner)),
  );
}

/** A name or a visibility can differ by direction. A text, an example and `required` are shared where the name is. */
function overridden(
  { registry }: Shaper,
  property: Property,
  overrides: readonly FieldOverride[],
): readonly Property[] {
  if (overrides.length === 0) return [property];
  const applied = (base: Property, { rename, description, example, required }: FieldOverride): Property => ({
    ...base,
    ...defined<Partial<Property>>({
      name: rename,
      description,
      required,
      example: asValueOf(example, base.type, registry),
    }),
    ...(rename && { javaName: base.javaName ?? base.name }),
  });
  const sides = (property.only ? [property.only] : (["response", "request"] as const)).flatMap((direction) => {
    const own = overrides.filter(({ only }) => (only ?? direction) === direction);
    return own.some(({ hidden }) => hidden) ? [] : { ...own.reduce(applied, property), only: direction };
  });
  return sides.length === 2 && sides[0]?.name === sides[1]?.name ? [overrides.reduce(applied, property)] : sides;
}
