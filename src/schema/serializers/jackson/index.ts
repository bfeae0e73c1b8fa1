import {
  type Annotated,
  type AnnotationView,
  type ClassType,
  type JavaProject,
  type JavaType,
  isNamed,
  libraryType,
  remembered,
  type TypeDeclaration,
} from "../../../java";
import { defined } from "../../context";
import { accessText } from "../../enum-values";
import { OBJECT, STRING, typeKey } from "../../generics";
import { containerOf } from "../../library/containers";
import { jacksonName, strategyNamed } from "../../naming";
import { convertedBy, writtenBy } from "../custom";
import type { EnumStyle, Form, Options, Serializer } from "../serializer";
import { delegateOf } from "./creators";
import { jacksonHierarchy } from "./hierarchy";
import { JacksonClass } from "./jackson-class";
import { isOn, type Marks, marksOf } from "./marks";
import { identityOf, jacksonBean } from "./properties";

const SHAPES: ReadonlyMap<string, Form["shape"]> = new Map([
  ["STRING", "string"],
  ["NUMBER", "number"],
  ["NUMBER_FLOAT", "number"],
  ["NUMBER_INT", "integer"],
  ["BOOLEAN", "boolean"],
]);

/** Jackson 2 and 3, and Micronaut Serde, which reads the same annotations. They differ in their features. */
export function jackson(options: Options, java: JavaProject): Serializer {
  const classes = new Map<string, JacksonClass>();
  const forms = new Map<string, Form | undefined>();
  const annotated = new Map<TypeDeclaration, boolean>();
  const open = (type: ClassType): JacksonClass =>
    remembered(classes, typeKey(type), () => new JacksonClass(type, options, java));
  // Any other class is written by its properties.
  const mayHaveForm = (type: ClassType): boolean =>
    java.ancestry(type).some((one) => {
      const { declaration } = one;
      if (options.mixIns.has(one.name) || isNamed(one, "java.lang.Iterable")) return true;
      return declaration && remembered(annotated, declaration, () => hasFormMarks(declaration, java));
    });
  return {
    options,
    beanOf(type, view) {
      const bean = jacksonBean(open(type), view, open);
      // Most classes are asked for once, and their members would be a sixth of a large project's memory.
      classes.delete(typeKey(type));
      return bean;
    },
    formOf: (type) =>
      remembered(forms, typeKey(type), () => (mayHaveForm(type) ? classForm(open(type), open) : undefined)),
    formAt: (annotations, type) => propertyForm(marksOf(annotations, java), type, open, java),
    enumStyle: (type) => enumStyle(open(type)),
    rootNameOf: (type, direction) =>
      options.features.has(direction === "response" ? "WRAP_ROOT_VALUE" : "UNWRAP_ROOT_VALUE")
        ? (open(type).marks.get("JsonRootName")?.string("value") ?? type.simpleName)
        : undefined,
    hierarchyOf(type, annotations) {
      const own = marksOf(annotations ?? [], java);
      return annotations && !own.has("JsonTypeInfo") ? undefined : jacksonHierarchy(type, own, options, java);
    },
  };
}

function hasFormMarks(declaration: TypeDeclaration, java: JavaProject): boolean {
  const { fields, methods, constructors } = java.membersOf(declaration);
  const isMarked = ({ annotations }: Annotated): boolean => {
    const marks = marksOf(annotations, java);
    return marks.has("JsonValue") || marks.has("JsonCreator");
  };
  const own = marksOf(declaration.annotations, java);
  return (
    own.has("JsonSerialize") ||
    own.has("JsonFormat") ||
    fields.some(isMarked) ||
    methods.some(isMarked) ||
    constructors.some(isMarked)
  );
}

function classForm(bean: JacksonClass, open: (type: ClassType) => JacksonClass): Form | undefined {
  const { type, java, marks, markedMembers } = bean;
  const custom = serializedBy(marks.get("JsonSerialize"), type, java);
  if (custom?.as?.kind === "keyed" && type.declaration?.kind !== "enum") {
    // A serializer that picks some of the class's own properties leaves them their types and texts.
    const names = custom.as.entries.map(({ key }) => key);
    const own = jacksonBean(bean, undefined, open).properties.map(({ name }) => name);
    if (names.every((name) => own.includes(name))) return { filter: { names, keepsOnly: true } };
  }
  if (custom || type.declaration?.kind === "enum") return custom;
  const value = markedMembers.find((member) => isOn(member.marks, "JsonValue"));
  if (value) return { as: value.type(), ...propertyForm(value.marks, value.type(), open, java) };
  if (marks.get("JsonFormat")?.symbol("shape") === "ARRAY") {
    const names = jacksonBean(bean, undefined, open).properties.map(({ name }) => name);
    return { as: { kind: "array", element: OBJECT }, caveat: `Its values in this order: ${names.join(", ")}.` };
  }
  const delegate = delegateOf(bean);
  const iterable = java.asAncestor(type, "java.lang.Iterable");
  const standIn = delegate ?? (iterable && libraryType("java.util.List", iterable.arguments));
  const writesNothing = () => jacksonBean(bean, undefined, open).properties.every(({ only }) => only === "request");
  return standIn && writesNothing() ? { as: standIn } : undefined;
}

function serializedBy(
  view: AnnotationView | undefined,
  type: JavaType,
  java: JavaProject,
  prefix = "",
): Form | undefined {
  if (!view) return undefined;
  const attribute = (name: string): JavaType | undefined => view.class(prefix ? prefix + name : name.toLowerCase());
  const serializer = attribute("Using");
  if (serializer?.kind === "class") return writtenBy(serializer, type, java);
  const target = attribute("As");
  // A class with no source is generated from this one, as by Immutables.
  const isOther = target?.kind === "class" && target.declaration && type.kind === "class" && target.name !== type.name;
  return isOther ? { as: target } : convertedBy(attribute("Converter"), 1, java);
}

function propertyForm(
  marks: Marks,
  type: JavaType,
  open: (type: ClassType) => JacksonClass,
  java: JavaProject,
): Form | undefined {
  if (marks.size === 0) return undefined;
  if (isOn(marks, "JsonRawValue")) return { as: OBJECT };
  const container = containerOf(type, java);
  const element = container && "element" in container ? container.element : undefined;
  const format = marks.get("JsonFormat");
  const filter = marks.get("JsonIncludeProperties") ?? marks.get("JsonIgnoreProperties");
  const names = filter?.strings("value") ?? [];
  // These reach through a collection to its items.
  const reaching: Form = defined({
    shape: SHAPES.get(format?.symbol("shape") ?? ""),
    pattern: format?.string("pattern"),
    filter: names.length > 0 ? { names, keepsOnly: marks.has("JsonIncludeProperties") } : undefined,
    as: marks.get("JsonIdentityReference")?.boolean("alwaysAsId") ? idType(marks, element ?? type, open) : undefined,
  });
  const serialize = marks.get("JsonSerialize");
  const own = serializedBy(serialize, type, java);
  if (!element) return { ...reaching, ...own };
  return { content: { ...reaching, ...serializedBy(serialize, element, java, "content") }, ...own };
}

function idType(own: Marks, type: JavaType, open: (type: ClassType) => JacksonClass): JavaType | undefined {
  if (type.kind !== "class") return undefined;
  const bean = open(type);
  const identity = identityOf(own) ?? identityOf(bean.marks);
  if (!identity || identity.generated) return identity?.generated;
  return jacksonBean(bean, undefined, open).properties.find(({ name }) => name === identity.name)?.type;
}

function enumStyle(bean: JacksonClass): EnumStyle {
  const { java, marks } = bean;
  const value = bean.markedMembers.find((member) => isOn(member.marks, "JsonValue"));
  if (value) return { kind: "member", name: accessText(value), type: value.type() };
  const shape = marks.get("JsonFormat")?.symbol("shape");
  if (shape === "OBJECT") return { kind: "object" };
  if (shape ? /^(NUMBER|ARRAY)/.test(shape) : bean.has("WRITE_ENUMS_USING_INDEX")) {
    return { kind: "member", name: "ordinal()", type: libraryType("java.lang.Integer") };
  }
  const strategy = marks.get("EnumNaming")?.class("value");
  const naming = strategy?.kind === "class" ? strategyNamed(strategy.simpleName) : undefined;
  const renamed: Extract<EnumStyle, { kind: "name" }>["renamed"] = ({ annotations, name }) => {
    const camel = (): string => name.toLowerCase().replace(/_+(.)/g, (_, letter: string) => letter.toUpperCase());
    const own = marksOf(annotations, java);
    const lowered = bean.has("WRITE_ENUMS_TO_LOWERCASE") ? name.toLowerCase() : undefined;
    return (
      own.get("JsonProperty")?.string("value") ??
      (bean.has("JAXB_ANNOTATIONS") ? own.get("XmlEnumValue")?.string("value") : undefined) ??
      (naming ? jacksonName(camel(), naming) : lowered)
    );
  };
  return bean.has("WRITE_ENUMS_USING_TO_STRING")
    ? { kind: "member", name: "toString()", type: STRING, renamed }
    : { kind: "name", renamed };
}
