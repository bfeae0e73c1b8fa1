// JSON-B: a public accessor, or a public field that has none. An annotation on an accessor holds for its direction alone.
import {
  type Annotated,
  type AnnotationView,
  bothNamespaces,
  type ClassType,
  declaredType,
  type JavaProject,
} from "../../java";
import { asSubtypeOf } from "../generics";
import { creatorsOf, type Member, membersOf } from "../members";
import { letterwiseName } from "../naming";
import { annotationsOf, groupsOf, ifPublic, inOrder, joined, type Side } from "./bean-groups";
import { convertedBy, unknownForm } from "./custom";
import type { Bean, Form, Hierarchy, Options, Serializer } from "./serializer";

export function jsonb(options: Options, java: JavaProject): Serializer {
  const find = (target: Annotated | undefined, name: string): AnnotationView | undefined =>
    java.annotation(target, bothNamespaces(`json.bind.annotation.Jsonb${name}`));
  const adapted = (target: Annotated | undefined): Form | undefined =>
    convertedBy(find(target, "TypeAdapter")?.class("value"), 1, java) ??
    unknownForm(find(target, "TypeSerializer")?.class("value"));

  function beanOf(type: ClassType): Bean {
    const creators = creatorsOf(type, java);
    const creator =
      creators.find(({ method }) => find(method, "Creator")) ??
      (type.declaration?.kind === "record" ? creators[0] : undefined);
    const groups = groupsOf([...membersOf(type, java), ...(creator?.parameters ?? [])]);
    const properties = groups.flatMap((group) => {
      const { field } = group;
      const side = (accessor: Member | undefined, fallback: Member | undefined): Side => {
        const member = accessor?.role === "parameter" ? accessor : ifPublic(accessor ?? fallback);
        const target = annotationsOf(accessor, field);
        if (!member || field?.modifiers.has("transient") || find(target, "Transient")) return undefined;
        return {
          member,
          name: find(target, "Property")?.string("value") ?? letterwiseName(group.javaName, options.naming),
        };
      };
      const read = side(group.parameter ?? group.setter, field?.modifiers.has("final") ? undefined : field);
      const ofClass = type.declaration?.annotations.filter(({ name }) => name.endsWith("JsonbDateFormat")) ?? [];
      return joined(group, side(group.getter, field), read).map((one) => ({
        ...one,
        annotations: [...one.annotations, ...ofClass],
      }));
    });
    return { properties: inOrder(properties, find(type.declaration, "PropertyOrder")?.strings("value") ?? [], true) };
  }

  function hierarchyOf(type: ClassType): Hierarchy | undefined {
    const info = java.ancestry(type).flatMap((one) => find(one.declaration, "TypeInfo") ?? [])[0];
    const subtypes = (info?.children("value") ?? []).flatMap((entry) => {
      const subtype = entry.class("type");
      const declaration = subtype?.kind === "class" ? subtype.declaration : undefined;
      const isUnder = declaration && java.asAncestor(declaredType(declaration), type.name);
      return isUnder ? { type: asSubtypeOf(type, declaration, java), tags: entry.strings("alias") } : [];
    });
    return info && { inclusion: "property", property: info.string("key") ?? "@type", subtypes };
  }

  return {
    options,
    beanOf,
    hierarchyOf: (type, annotations) => (annotations ? undefined : hierarchyOf(type)),
    formOf: (type) => adapted(type.declaration),
    formAt(annotations) {
      const target = { annotations };
      const date = find(target, "DateFormat")?.value("value");
      const pattern = date?.kind === "string" && !date.value.startsWith("##") ? date.value : undefined;
      const isMillis =
        (date?.kind === "symbol" && date.name === "TIME_IN_MILLIS") ||
        (date?.kind === "string" && date.value === "##time-in-millis");
      const shape = isMillis || find(target, "NumberFormat") ? "string" : undefined;
      return (
        adapted(target) ??
        (isMillis
          ? { wire: { kind: "scalar", name: "string", format: "int64" } }
          : { shape, pattern, content: { pattern } })
      );
    },
    enumStyle: () => ({ kind: "name" }),
  };
}
