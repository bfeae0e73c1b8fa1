import { bothNamespaces, type ClassType, type JavaProject, type JavaType, upperBound } from "../java";
import type { ApiType, ObjectSchema, Property } from "../model";
import { capitalized, defined, type Site } from "./context";
import { withConstants } from "./enum-objects";
import { libraryBean } from "./library/beans";
import { containerOf } from "./library/containers";
import { propertiesOf } from "./properties";
import { aboutType, documented, registered } from "./schema-parts";
import type { Form, WireProperty } from "./serializers/serializer";
import { documentedField } from "./shape-facts";
import type { Shaper } from "./shaper";

/** What the place of use adds to a class's own properties, or takes from them. */
export interface Extras extends Pick<Form, "filter" | "caveat"> {
  /** No values means that they are not known. */
  readonly tag?: { readonly property: string; readonly values: readonly string[] };
}

type Body = Pick<ObjectSchema, "properties" | "additional" | "unknownParents" | "caveat">;

const MAX_UNWRAPPED = 64;
const DELEGATE = ["lombok.experimental.Delegate", "lombok.Delegate"];
const ENTITY = [
  ...bothNamespaces("persistence.Entity"),
  "org.springframework.data.mongodb.core.mapping.Document",
  "com.baomidou.mybatisplus.annotation.TableName",
];

export function objectShape(shaper: Shaper, type: ClassType, site: Site, extras: Extras): ApiType {
  const { filter, tag } = extras;
  const key = filter || tag ? JSON.stringify([filter, tag]) : undefined;
  const label =
    filter && (filter.keepsOnly ? "Only" : "Without") + filter.names.slice(0, 3).map(capitalized).join("And");
  return registered(shaper, type, site, { kind: "object", key, label }, (id) => {
    const schema = defined<ObjectSchema>({
      ...aboutType(shaper, id, type),
      kind: "object",
      ...objectBody(shaper, type, site, extras),
      isEntity: shaper.context.java.annotation(type.declaration, ENTITY) && true,
    });
    return type.declaration?.kind === "enum"
      ? withConstants(schema, type, site.serializer.beanOf(type), shaper.context)
      : schema;
  });
}

export function objectBody(shaper: Shaper, type: ClassType, site: Site, extras: Extras): Body {
  const { docs } = shaper.context;
  const body = flattened(shaper, type, site, extras.filter, { outer: [], count: { unwrapped: 0 } });
  const facts = type.declaration ? docs.ofType(type.declaration) : {};
  const listed = (facts.properties ?? []).flatMap((one) =>
    one.name && !one.hidden && !body.properties.some(({ name }) => name === one.name)
      ? documentedField(shaper, one.name, undefined, site, one)
      : [],
  );
  // Of two properties with one name, as unwrapping can give, a reader sees the later.
  const byName = new Map<string, Property>();
  for (const property of body.properties.concat(listed)) byName.set(property.name, property);
  for (const name of facts.requiredProperties ?? []) {
    const property = byName.get(name);
    if (property) byName.set(name, { ...property, required: true });
  }
  const properties = [...byName.values()];
  return defined({
    ...body,
    properties: extras.tag ? withTag(properties, extras.tag) : properties,
    caveat: [extras.caveat, body.caveat].filter(Boolean).join(" ") || undefined,
  });
}

interface Nesting {
  readonly outer: readonly ClassType[];
  readonly count: { unwrapped: number };
}

/** The class's properties, with those of its unwrapped values in their places. */
function flattened(shaper: Shaper, type: ClassType, site: Site, filter: Extras["filter"], nesting: Nesting): Body {
  const { java } = shaper.context;
  const bean = site.serializer.beanOf(type, site.view);
  const unknownParents = [...parentsWithoutSource(type, java)];
  for (const name of unknownParents) {
    shaper.reportOnce(
      "parent-not-found",
      { name, child: type.simpleName },
      type.declaration && java.origin(type.declaration),
    );
  }
  let additional = bean.additional && shaper.shape(bean.additional, site);
  const kept = bean.properties.filter(({ name }) => !filter || filter.names.includes(name) === filter.keepsOnly);
  const properties = kept.flatMap((wire) => {
    const inner = wire.unwrap && unwrappedClass(wire, site, java);
    if (!wire.unwrap || !inner) return propertiesOf(shaper, type, wire, site);
    const outer = [...nesting.outer, type];
    if (outer.some(({ name }) => name === inner.name) || ++nesting.count.unwrapped > MAX_UNWRAPPED) return [];
    if (!inner.declaration && !libraryBean(inner)) {
      shaper.reportOnce("parent-not-found", { name: inner.name, child: type.simpleName }, site.origin);
      unknownParents.push(inner.name);
      return [];
    }
    const body = flattened(shaper, inner, site, site.serializer.formAt(wire.annotations, inner)?.filter, {
      ...nesting,
      outer,
    });
    additional ??= body.additional;
    unknownParents.push(...(body.unknownParents ?? []));
    const { prefix, suffix } = wire.unwrap;
    return body.properties
      .filter(({ only }) => !only || !wire.only || only === wire.only)
      .map((property) =>
        defined({ ...property, name: prefix + property.name + suffix, only: property.only ?? wire.only }),
      );
  });
  return {
    properties,
    additional,
    caveat: bean.caveat,
    unknownParents: unknownParents.length > 0 ? unknownParents : undefined,
  };
}

/** Only a bean is unwrapped: a map, a list or a plain value stays under its name. */
function unwrappedClass({ type: declared }: WireProperty, site: Site, java: JavaProject): ClassType | undefined {
  const container = containerOf(declared, java);
  const type: JavaType | undefined = upperBound(container?.kind === "wrapper" ? container.element : declared);
  if (type?.kind !== "class" || containerOf(type, java) || type.declaration?.kind === "enum") return undefined;
  return type.name.startsWith("java.") || site.serializer.formOf?.(type)?.as ? undefined : type;
}

/** Superclasses and Lombok delegates. A class's interfaces do not count: it declares their getters itself. */
function parentsWithoutSource(type: ClassType, java: JavaProject): readonly string[] {
  const parents = java
    .ancestry(type)
    .flatMap((one) =>
      type.declaration?.kind === "interface" ? java.directSupertypes(one) : (java.superclassOf(one) ?? []),
    );
  const delegates = (type.declaration?.fields ?? [])
    .filter((field) => java.annotation(field, DELEGATE))
    .map((field) => java.resolve(field.type))
    .filter((one) => one.kind === "class");
  const unknown = [...parents, ...delegates].filter(
    (one) => !one.declaration && !libraryBean(one) && !/^java\.(lang|io)\./.test(one.name),
  );
  return [...new Set(unknown.map(({ name }) => name))];
}

function withTag(
  properties: readonly Property[],
  { property: name, values }: NonNullable<Extras["tag"]>,
): readonly Property[] {
  const existing = properties.find((property) => property.name === name);
  const text: ApiType = { kind: "scalar", name: "string", ...(values.length > 0 && { constraints: { enum: values } }) };
  const type = values.length === 0 && existing ? existing.type : text;
  const tag: Property = defined({
    name,
    type,
    required: true,
    ...documented(existing ?? {}),
    origin: existing?.origin,
  });
  return [tag, ...properties.filter((property) => property !== existing)];
}
