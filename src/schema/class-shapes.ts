// The shape of a class: another value in its place, an enum, a choice of subtypes, or an object.
import type { TypeFacts } from "../dialects";
import type { ClassType } from "../java";
import type { ApiType } from "../model";
import { defined, type Site } from "./context";
import { enumValues } from "./enum-values";
import { typeKey } from "./generics";
import { isSpringPage } from "./library/beans";
import { containerOf } from "./library/containers";
import { objectShape } from "./objects";
import { aboutType, registered } from "./schema-parts";
import type { EnumStyle, Form } from "./serializers/serializer";
import { documentedShape } from "./shape-facts";
import type { Shaper } from "./shaper";
import { hasConverter, hasTextConstructor, hasTextFactory, mayBeConverted } from "./text-binding";
import { polymorphicShape } from "./unions";

const TEXT: ApiType = { kind: "scalar", name: "string" };

export function classShape(shaper: Shaper, type: ClassType, site: Site, form: Form | undefined): ApiType {
  const { java, docs } = shaper.context;
  const { declaration } = type;
  if (isSpringPage(type) && site.serializer.options.features.has("PAGES_AS_PAGED_MODEL")) {
    return shaper.shape(java.typeNamed("org.springframework.data.web.PagedModel", type.arguments), site, form);
  }
  const facts = declaration ? docs.ofType(declaration) : {};
  if (replacesShape(facts, type)) {
    const { oneOf: _, ...shapeFacts } = facts;
    return shaper.inline(type, site, () => documentedShape(shaper, undefined, site, shapeFacts));
  }
  const own = site.medium === "text" && declaration?.kind === "enum" ? undefined : site.serializer.formOf?.(type);
  if (own?.wire || own?.as || own?.shape) {
    const merged = { ...form, ...own };
    return shaper.inline(
      type,
      site,
      () => own.wire ?? (own.as ? shaper.shape(own.as, site, { ...merged, as: undefined }) : TEXT),
    );
  }
  if (declaration?.kind === "enum") return enumShape(shaper, type, site, form, own?.caveat);
  const container = containerOf(type, java);
  if (container) return shaper.inline(type, site, () => shaper.contained(container, site, form));
  if (form?.shape === "string") return TEXT;
  if (
    site.medium === "text" &&
    (hasTextFactory(type, java) || hasTextConstructor(type, java) || hasConverter(type, java))
  )
    return TEXT;
  const extras = { filter: form?.filter ?? own?.filter, caveat: own?.caveat };
  return polymorphicShape(shaper, type, site, extras) ?? objectShape(shaper, type, site, extras);
}

function replacesShape({ javaType, wireType, item, mapValue, constraints }: TypeFacts, type: ClassType): boolean {
  if (javaType) return javaType.kind !== "class" || javaType.declaration !== type.declaration;
  if (type.declaration?.kind === "enum") return !!constraints?.enum && wireType !== undefined;
  return (
    (wireType !== undefined && wireType !== "object") || !!item || (!!mapValue && !type.declaration?.fields.length)
  );
}

function enumShape(shaper: Shaper, type: ClassType, site: Site, form: Form | undefined, caveat?: string): ApiType {
  const style = enumStyle(shaper, type, site, form);
  if (style.kind === "object") return objectShape(shaper, type, site, {});
  const key = style.kind === "member" ? style.name : "";
  const shape = registered(shaper, type, site, { kind: "enum", key }, (id) => {
    const values = enumValues(type, style, shaper.context);
    const about = defined({ ...aboutType(shaper, id, type), caveat });
    if (values || style.kind === "name") return { ...about, kind: "enum", values: values ?? [] };
    const isOther = typeKey(style.type) !== typeKey(type);
    const unknown = `Its values come from ${style.name}, and could not be worked out from the sources.`;
    return { ...about, kind: "alias", type: isOther ? shaper.shape(style.type, site) : TEXT, caveat: unknown };
  });
  // Defaults and examples are matched against its values.
  if (shape.kind === "ref") shaper.registry.build(shape.id);
  return shape;
}

/** Text is matched against the constants' names, unless the project converts it itself. */
function enumStyle({ context: { java } }: Shaper, type: ClassType, site: Site, form: Form | undefined): EnumStyle {
  const style = site.serializer.enumStyle(type);
  if (site.medium === "text") {
    const isFactoryUsed = hasTextFactory(type, java) && (!site.ignoresEnumFactories || mayBeConverted(type, java));
    const isConverted =
      style.kind !== "object" && (isFactoryUsed || (style.kind === "member" && hasConverter(type, java)));
    return isConverted ? style : { kind: "name" };
  }
  const isNumbered = style.kind === "name" && (form?.shape === "number" || form?.shape === "integer");
  return isNumbered ? { kind: "member", name: "ordinal()", type } : style;
}
