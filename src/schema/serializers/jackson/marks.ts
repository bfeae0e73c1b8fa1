import {
  type Annotation,
  type AnnotationView,
  type ClassType,
  type JavaProject,
  NameTable,
  remembered,
  simpleNameOf,
  type TypeDeclaration,
} from "../../../java";
import { inPackage } from "../../context";
import type { Options } from "../serializer";

const CORE = `JsonProperty JsonGetter JsonSetter JsonIgnore JsonIgnoreProperties JsonIncludeProperties JsonIgnoreType
  JsonAutoDetect JsonCreator JsonAlias JsonUnwrapped JsonValue JsonKey JsonAnyGetter JsonAnySetter JsonFormat JsonView
  JsonPropertyOrder JsonPropertyDescription JsonBackReference JsonManagedReference JsonIdentityInfo JsonMerge JsonFilter
  JsonIdentityReference JsonRawValue JsonTypeInfo JsonSubTypes JsonTypeName JsonTypeId JacksonInject
  JsonRootName`;
const DATABIND = "JsonSerialize JsonDeserialize JsonNaming JsonPOJOBuilder JsonTypeIdResolver EnumNaming";
const BUNDLE = "com.fasterxml.jackson.annotation.JacksonAnnotationsInside";

const named = (names: readonly string[]) => names.map((name) => [name, simpleNameOf(name)] as const);

const ENTRIES: readonly (readonly [string, string])[] = [
  ...named(inPackage(["com.fasterxml.jackson.annotation", "org.codehaus.jackson.annotate"], CORE)),
  ...named(inPackage(["com.fasterxml.jackson.databind.annotation", "tools.jackson.databind.annotation"], DATABIND)),
  ...named(
    inPackage(
      ["jakarta.xml.bind.annotation", "javax.xml.bind.annotation"],
      "XmlElement XmlAttribute XmlTransient XmlAccessorType XmlEnumValue",
    ),
  ),
  ...named(["java.beans.ConstructorProperties", "java.beans.Transient", "io.dropwizard.jackson.JsonSnakeCase"]),
  ...named(["lombok.extern.jackson.Jacksonized", "io.micronaut.serde.annotation.Serdeable"]),
  ["io.micronaut.core.annotation.Creator", "JsonCreator"],
];
const KNOWN = new NameTable(ENTRIES);
const SIMPLE_NAMES = new Set(ENTRIES.map(([name]) => simpleNameOf(name)));

/** Jackson's annotations by simple name. Of two with one name, the first given wins. */
export type Marks = ReadonlyMap<string, AnnotationView>;

const NO_MARKS: Marks = new Map();

export function marksOf(annotations: readonly Annotation[], java: JavaProject): Marks {
  if (!annotations.some((one) => SIMPLE_NAMES.has(one.simpleName) || java.declarationOf(one))) return NO_MARKS;
  let marks: Map<string, AnnotationView> | undefined;
  // A set grows while it is walked: bundles come after plain annotations, and one that holds itself ends.
  const all = new Set(annotations);
  for (const annotation of all) {
    const view = java.view(annotation);
    const name = KNOWN.get(view.type);
    if (name && !marks?.has(name)) (marks ??= new Map()).set(name, view);
    const { declaration } = view.type;
    if (declaration && java.annotation(declaration, BUNDLE)) declaration.annotations.forEach((one) => all.add(one));
  }
  return marks ?? NO_MARKS;
}

const marksByClass = new WeakMap<Options, Map<TypeDeclaration | string, Marks>>();

/** Jackson's class annotations are inherited, from interfaces too, and a mix-in's come before the class's own. */
export function classMarks(type: ClassType, options: Options, java: JavaProject): Marks {
  const known = remembered(marksByClass, options, () => new Map());
  return remembered(known, type.declaration ?? type.name, () => marksOf(classAnnotations(type, options, java), java));
}

function classAnnotations(type: ClassType, options: Options, java: JavaProject): readonly Annotation[] {
  return java
    .ancestry(type)
    .flatMap(({ name, declaration }) => [
      ...(options.mixIns.get(name)?.annotations ?? []),
      ...(declaration?.annotations ?? []),
    ]);
}

/** Whether an annotation such as `@JsonIgnore` is there, and not switched off by `false`. */
export function isOn(marks: Marks, name: string): boolean {
  const view = marks.get(name);
  return !!view && view.boolean("value", "enabled") !== false;
}
