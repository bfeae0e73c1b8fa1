import type { TypeFacts } from "../dialects";
import { type ClassType, type JavaType, typeText } from "../java";
import type { ApiType, Variant } from "../model";
import { defined, type Site } from "./context";
import { typeKey } from "./generics";
import { containerOf } from "./library/containers";
import { type Extras, objectBody, objectShape } from "./objects";
import { aboutType, registered } from "./schema-parts";
import type { Hierarchy } from "./serializers/serializer";
import type { Shaper } from "./shaper";
import { sealedHierarchy } from "./subtypes";

/** Undefined for a class that stands for itself alone and carries no type information. */
export function polymorphicShape(shaper: Shaper, type: ClassType, site: Site, extras: Extras): ApiType | undefined {
  const { java, docs } = shaper.context;
  const facts = type.declaration ? docs.ofType(type.declaration) : {};
  const declared = site.serializer.hierarchyOf?.(type);
  const hasOthers = (one: Hierarchy | undefined): one is Hierarchy =>
    !!one?.subtypes.some((subtype) => subtype.type.declaration !== type.declaration);
  const listed = documentedOptions(facts);
  const hierarchy = hasOthers(declared)
    ? withDocumentedTags(declared, facts)
    : listed.length > 0
      ? undefined
      : sealedHierarchy(type, java);
  if (!hasOthers(hierarchy) && listed.length === 0) {
    return declared && taggedShape(shaper, declared.subtypes[0] ?? { type, tags: [] }, declared, site, extras);
  }
  return registered(shaper, type, site, { kind: "union" }, (id) => {
    const hasProperty = hierarchy?.inclusion === "property" || hierarchy?.inclusion === "existing";
    const discriminator = hasProperty ? hierarchy.property : hierarchy ? undefined : facts.discriminator?.property;
    const tag = hasProperty
      ? { property: hierarchy.property, values: hierarchy.subtypes.flatMap(({ tags }) => tags) }
      : undefined;
    const variants = hierarchy
      ? variantsOf(shaper, hierarchy, site)
      : listed.map((one) => documentedVariant(shaper, one, type, site, facts));
    const { properties } = objectBody(shaper, type, site, { tag });
    return defined({ ...aboutType(shaper, id, type), kind: "union", variants, discriminator, properties });
  });
}

/** A hierarchy that a property declares for its own value has no name. */
export function inlineUnion(shaper: Shaper, hierarchy: Hierarchy, site: Site): ApiType {
  const options = hierarchy.subtypes.map((subtype) => taggedShape(shaper, subtype, hierarchy, site, {}));
  return options.length > 1 ? { kind: "union", options } : (options[0] ?? { kind: "any" });
}

function variantsOf(shaper: Shaper, hierarchy: Hierarchy, site: Site): readonly Variant[] {
  return hierarchy.subtypes.flatMap((subtype) => {
    const type = { ...taggedShape(shaper, subtype, hierarchy, site, {}), javaName: typeText(subtype.type) };
    const tags = hierarchy.inclusion.startsWith("wrapper") ? subtype.tags.slice(0, 1) : subtype.tags;
    return tags.length > 0 && hierarchy.inclusion !== "none" ? tags.map((tag) => ({ tag, type })) : { type };
  });
}

/** One concrete class as it is sent, with its tag in it or around it. */
function taggedShape(
  shaper: Shaper,
  { type, tags }: Hierarchy["subtypes"][number],
  hierarchy: Hierarchy,
  site: Site,
  extras: Extras,
): ApiType {
  const { inclusion, property } = hierarchy;
  const tag = inclusion === "property" || inclusion === "existing" ? { property, values: tags } : undefined;
  const own = site.serializer.formOf?.(type);
  const isObject =
    type.declaration?.kind !== "enum" &&
    !own?.as &&
    !own?.wire &&
    !own?.shape &&
    !containerOf(type, shaper.context.java);
  const value = isObject
    ? objectShape(shaper, type, site, { ...own, ...defined(extras), tag })
    : shaper.shape(type, site);
  const [name] = tags;
  if (inclusion === "wrapper-object") {
    return name === undefined
      ? { kind: "map", value }
      : { kind: "object", properties: [{ name, type: value, required: true }] };
  }
  if (inclusion !== "wrapper-array") return value;
  const tagType: ApiType = {
    kind: "scalar",
    name: "string",
    ...(name !== undefined && { constraints: { enum: tags } }),
  };
  const constraints = { minItems: 2, maxItems: 2, notes: ["the type's name, then the value"] };
  return { kind: "list", item: { kind: "union", options: [tagType, value] }, constraints };
}

function documentedOptions({ oneOf, discriminator }: TypeFacts): readonly JavaType[] {
  const options = oneOf ?? discriminator?.mapping.map(([, type]) => type) ?? [];
  return [...new Map(options.map((option) => [typeKey(option), option])).values()];
}

function documentedTags(type: JavaType, { discriminator }: TypeFacts): readonly string[] {
  return discriminator?.mapping.flatMap(([tag, mapped]) => (typeKey(mapped) === typeKey(type) ? tag : [])) ?? [];
}

function withDocumentedTags(hierarchy: Hierarchy, facts: TypeFacts): Hierarchy {
  const subtypes = hierarchy.subtypes.map(({ type, tags }) => ({
    type,
    tags: tags.length > 0 ? tags : documentedTags(type, facts),
  }));
  return { ...hierarchy, subtypes };
}

function documentedVariant(shaper: Shaper, option: JavaType, base: ClassType, site: Site, facts: TypeFacts): Variant {
  const isBase = option.kind === "class" && option.declaration === base.declaration;
  const type = isBase ? objectShape(shaper, base, site, {}) : shaper.shape(option, site);
  return defined({ tag: documentedTags(option, facts)[0], type });
}
