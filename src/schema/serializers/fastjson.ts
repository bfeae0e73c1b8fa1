// Fastjson 1 and 2: public accessors and fields, in alphabetical order. Version 2 also reads Jackson's main annotations.
import {
  isAbstract,
  type Annotated,
  type AnnotationView,
  type ClassType,
  declaredType,
  type JavaProject,
  libraryType,
} from "../../java";
import { defined, inPackage } from "../context";
import { accessText } from "../enum-values";
import { asSubtypeOf, STRING } from "../generics";
import { beanName, creatorsOf, type Member, membersOf } from "../members";
import { accessorStem, letterwiseName, strategyNamed } from "../naming";
import { annotationsOf, type Group, groupsOf, ifPublic, inOrder, joined, type Side } from "./bean-groups";
import { unknownForm, writtenBy } from "./custom";
import type { Bean, EnumStyle, Form, Hierarchy, Options, Serializer, WireProperty } from "./serializer";

const annotation = (name: string): readonly string[] =>
  inPackage(["com.alibaba.fastjson.annotation", "com.alibaba.fastjson2.annotation"], name);
const FIELD = annotation("JSONField");
const TYPE = annotation("JSONType");
const JACKSON = "com.fasterxml.jackson.annotation";

export function fastjson(options: Options, java: JavaProject): Serializer {
  const isSecond = options.library === "fastjson2";
  const jackson = (target: Annotated, name: string): AnnotationView | undefined =>
    isSecond ? java.annotation(target, `${JACKSON}.${name}`) : undefined;
  const nameAt = (target: Annotated): string | undefined =>
    java.annotation(target, FIELD)?.string("name") ?? jackson(target, "JsonProperty")?.string("value");
  const settingsOf = (type: ClassType): AnnotationView | undefined =>
    java.annotation({ annotations: java.ancestry(type).flatMap((one) => one.declaration?.annotations ?? []) }, TYPE);

  function beanOf(type: ClassType): Bean {
    const settings = settingsOf(type);
    const naming = strategyNamed(settings?.symbol("naming")) ?? options.naming;
    const members = [...membersOf(type, java), ...creatorParameters(type, java)];
    const groups = groupsOf(members, (member) => propertyName(member, members, isSecond));
    const properties = groups.flatMap((group) => {
      const side = (member: Member | undefined, attribute: string): Side => {
        const target = annotationsOf(member, group.field);
        const isOff = java.annotation(target, FIELD)?.boolean(attribute) === false || jackson(target, "JsonIgnore");
        return member && !isOff
          ? { member, name: nameAt(target) ?? letterwiseName(group.javaName, naming) }
          : undefined;
      };
      const written = group.field?.modifiers.has("transient")
        ? undefined
        : (ifPublic(group.getter) ?? ifPublic(group.field));
      const read = group.parameter ?? ifPublic(group.setter) ?? ifPublic(group.field);
      return joined(group, side(written, "serialize"), side(read, "deserialize"), detailsOf(group, java));
    });
    const [ignored, included] = [settings?.strings("ignores") ?? [], settings?.strings("includes") ?? []];
    const kept = properties.filter(({ javaName }) =>
      included.length > 0 ? included.includes(javaName) : !ignored.includes(javaName),
    );
    const ordinal = (property: WireProperty): number => java.annotation(property, FIELD)?.number("ordinal") ?? 0;
    const sorted = inOrder(kept, [], settings?.boolean("alphabetic") !== false).toSorted(
      (left, right) => ordinal(left) - ordinal(right),
    );
    return { properties: inOrder(sorted, settings?.strings("orders") ?? [], false) };
  }

  const valueOf = (type: ClassType): Member | undefined =>
    membersOf(type, java).find(
      (member) => java.annotation(member, FIELD)?.boolean("value") || jackson(member, "JsonValue"),
    );

  function enumStyle(type: ClassType): EnumStyle {
    const value =
      valueOf(type) ??
      membersOf(type, java).find((member) => !isSecond && member.role === "getter" && java.annotation(member, FIELD));
    if (value) return { kind: "member", name: accessText(value), type: value.type() };
    if (["serializeEnumAsJavaBean", "writeEnumAsJavaBean"].some((name) => settingsOf(type)?.boolean(name)))
      return { kind: "object" };
    if (options.features.has("WriteEnumUsingOrdinal"))
      return { kind: "member", name: "ordinal()", type: libraryType("java.lang.Integer") };
    return options.features.has("WriteEnumUsingToString")
      ? { kind: "member", name: "toString()", type: STRING }
      : { kind: "name", renamed: nameAt };
  }

  function hierarchyOf(type: ClassType): Hierarchy | undefined {
    const base = java
      .ancestry(type)
      .map((one) => java.annotation(one.declaration, TYPE))
      .find((one) => one?.has("seeAlso"));
    const subtypes = (base?.classes("seeAlso") ?? []).flatMap((one) => {
      const declaration = one.kind === "class" ? one.declaration : undefined;
      if (!declaration || !java.asAncestor(declaredType(declaration), type.name)) return [];
      return {
        type: asSubtypeOf(type, declaration, java),
        tags: java.annotation(declaration, TYPE)?.strings("typeName") ?? [],
      };
    });
    return base && subtypes.length > 0
      ? { inclusion: "property", property: base.string("typeKey") ?? "@type", subtypes }
      : undefined;
  }

  return {
    options,
    beanOf,
    enumStyle,
    hierarchyOf: (type, annotations) => (annotations ? undefined : hierarchyOf(type)),
    formOf(type) {
      const value = type.declaration?.kind === "enum" ? undefined : valueOf(type);
      return value ? { as: value.type() } : unknownForm(settingsOf(type)?.class("serializer"));
    },
    formAt(annotations, type): Form | undefined {
      const field = java.annotation({ annotations }, FIELD);
      const serializer = field?.class("serializeUsing", "writeUsing");
      if (serializer?.kind === "class") return writtenBy(serializer, type, java);
      const pattern = field?.string("format") ?? jackson({ annotations }, "JsonFormat")?.string("pattern");
      const form: Form =
        pattern === "millis"
          ? { shape: "integer" }
          : pattern === "iso8601"
            ? { shape: "string" }
            : defined({ pattern });
      return pattern === "unixtime"
        ? { wire: { kind: "scalar", name: "integer", format: "unix-seconds" } }
        : { ...form, content: form };
    },
  };
}

/** Fastjson 1 lowers the first letter alone, so `getURL` is `uRL`. Lombok's `isOpen()` belongs with its field. */
function propertyName(member: Member, members: readonly Member[], isSecond: boolean): string | undefined {
  const stem =
    member.role === "field" || member.propertyName ? undefined : accessorStem(member.name, ["get", "is", "set"]);
  const name = beanName(member);
  if (
    member.role === "field" &&
    /^is\p{Lu}/u.test(member.name) &&
    members.some((one) => one.role === "getter" && one.name === member.name)
  ) {
    return beanName({ ...member, role: "getter" });
  }
  return stem && name && !isSecond && member.role !== "parameter" ? stem.charAt(0).toLowerCase() + stem.slice(1) : name;
}

/** Those of a `@JSONCreator`; or, with no default constructor, of the longest. */
function creatorParameters(type: ClassType, java: JavaProject): readonly Member[] {
  const creators = type.declaration && !isAbstract(type.declaration) ? creatorsOf(type, java) : [];
  const annotated = creators.find(({ method }) => java.annotation(method, annotation("JSONCreator")));
  const constructors = creators
    .filter(({ method }) => method.kind === "constructor")
    .sort((left, right) => left.parameters.length - right.parameters.length);
  return (annotated ?? (constructors[0]?.parameters.length ? constructors.at(-1) : undefined))?.parameters ?? [];
}

function detailsOf({ members }: Group, java: JavaProject): Partial<WireProperty> {
  const field = java.annotation(annotationsOf(...members), FIELD);
  return {
    aliases: field?.has("alternateNames") ? field.strings("alternateNames") : undefined,
    required: field?.boolean("required"),
    default: field?.string("defaultValue"),
    unwrap: field?.boolean("unwrapped") ? { prefix: "", suffix: "" } : undefined,
  };
}
