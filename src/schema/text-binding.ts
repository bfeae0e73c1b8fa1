// Paths, queries, headers and forms are read by converters and data binders, which know nothing of serializers.
import {
  append,
  bothNamespaces,
  declaredType,
  isNamed,
  remembered,
  type Annotation,
  type ClassType,
  type JavaProject,
  type Method,
} from "../java";
import { capitalized, type SchemaContext } from "./context";
import { factsOf } from "./member-facts";
import { beanName, creatingMethods, creatorsOf, type Member, membersOf } from "./members";
import { containerOf } from "./library/containers";
import type { BindableProperty } from "./schemas";
import type { Form } from "./serializers/serializer";

const ISO_PATTERNS: ReadonlyMap<string, string> = new Map([
  ["DATE", "yyyy-MM-dd"],
  ["TIME", "HH:mm:ss"],
]);
const FORMATS = [
  "org.springframework.format.annotation.DateTimeFormat",
  "io.micronaut.core.convert.format.Format",
  "org.jboss.resteasy.reactive.DateFormat",
];
const CONVERTERS = [
  "org.springframework.core.convert.converter.Converter",
  "io.micronaut.core.convert.TypeConverter",
  ...bothNamespaces("ws.rs.ext.ParamConverter"),
];

export function textForm(annotations: readonly Annotation[], java: JavaProject): Form | undefined {
  const format = java.annotation({ annotations }, FORMATS);
  const pattern = format?.string("pattern", "value") ?? ISO_PATTERNS.get(format?.symbol("iso") ?? "");
  return pattern ? { pattern, content: { pattern } } : undefined;
}

function takesText({ parameters: [first, ...others] }: Method): boolean {
  return others.length === 0 && first?.type.kind === "named" && /(^|\.)(String|CharSequence)$/.test(first.type.name);
}

/** Whether it has a static `valueOf(String)` or the like, by which Spring and JAX-RS make it from one value. */
export function hasTextFactory(type: ClassType, java: JavaProject): boolean {
  return creatingMethods(type, java).some(
    (method) => /^(valueOf|of|from|fromString|fromValue)$/.test(method.name) && takesText(method),
  );
}

export function hasTextConstructor(type: ClassType, java: JavaProject): boolean {
  return creatingMethods(type, java).some((method) => method.kind === "constructor" && takesText(method));
}

/** Whether the project has a converter class from text to this type. */
export function hasConverter(type: ClassType, java: JavaProject): boolean {
  return java.subtypesOf(CONVERTERS).some((converter) => {
    const given = java.asAncestor(declaredType(converter), CONVERTERS)?.arguments ?? [];
    return isNamed(given.at(-1), type.name) && (given.length === 1 || isNamed(given[0], "java.lang.String"));
  });
}

const CONVERTING = /Converter(Factory)?<\s*String|GenericConverter|addConverter\(|registerCustomEditor\(/;
const convertingTexts = new WeakMap<JavaProject, readonly string[]>();

/** Whether some code converts text to this enum, or to enums at large. */
export function mayBeConverted({ simpleName }: ClassType, java: JavaProject): boolean {
  const texts = remembered(convertingTexts, java, () =>
    java.files.map(({ text }) => text).filter((text) => CONVERTING.test(text)),
  );
  return texts.some((text) => text.includes(simpleName) || /ConverterFactory|GenericConverter/.test(text));
}

/** The parameters of the one constructor, then what has a setter or is filled through its getter. */
export function bindableProperties(type: ClassType, context: SchemaContext): readonly BindableProperty[] {
  const { java } = context;
  const constructors = creatorsOf(type, java).filter(({ method }) => method.kind === "constructor");
  const visible = constructors.filter(({ method }) => method.modifiers.has("public"));
  const [primary, ...others] =
    type.declaration?.kind === "record" ? constructors.slice(0, 1) : visible.length > 0 ? visible : constructors;
  const byName = new Map<string, Member[]>();
  const members = [...membersOf(type, java), ...(others.length === 0 ? (primary?.parameters ?? []) : [])];
  // JavaBeans calls the property of `setPId` `PId`. Binders also take its field's name, `pId`, which is the one meant.
  const fieldNames = new Map(
    members.filter(({ role }) => role === "field").map(({ name }) => [capitalized(name), name]),
  );
  for (const member of members) {
    const usual = beanName(member);
    const name = usual && (fieldNames.get(usual) ?? usual);
    if (name) append(byName, name, member);
  }
  return [...byName].flatMap(([name, linked]) => {
    const isOpen = (role: Member["role"]) => (member: Member) => member.role === role && member.modifiers.has("public");
    const target =
      linked.find(({ role }) => role === "parameter") ??
      setterOf(linked.filter(isOpen("setter")), linked) ??
      linked.find(isOpen("field")) ??
      filledGetter(linked, java);
    if (!target) return [];
    // Lombok's accessors may have another name than their field, as `setOpen` has for `isOpen`.
    const fields = linked.flatMap(({ declarations: [one] }) => (one?.kind === "method" && one.generatedFrom) || []);
    const annotations = [...new Set([...linked, ...fields].flatMap((one) => one.annotations))];
    const located = linked.flatMap((member) => member.declarations)[0] ?? type.declaration;
    const origin = located && java.origin(located);
    return { name, type: target.type(), annotations, facts: factsOf(linked, context), origin };
  });
}

/** Of overloaded setters, the one that takes what the getter gives. */
function setterOf(setters: readonly Member[], linked: readonly Member[]): Member | undefined {
  const nameOf = (member: Member | undefined): string | undefined => {
    const type = member?.type();
    return type && "name" in type ? type.name : undefined;
  };
  return setters.length > 1
    ? (setters.find((one) => nameOf(one) === nameOf(linked.find(({ role }) => role === "getter"))) ?? setters[0])
    : setters[0];
}

/** A bean held in a field is filled through its getter: `range.low=1`. */
function filledGetter(linked: readonly Member[], java: JavaProject): Member | undefined {
  const getter = linked.find(({ role, modifiers }) => role === "getter" && modifiers.has("public"));
  const [field] = linked.find(({ role }) => role === "field")?.declarations ?? [];
  if (!getter || field?.kind !== "field" || field.initializer()?.kind !== "new") return undefined;
  const type = getter.type();
  return type.kind === "class" && type.declaration?.kind === "class" && !containerOf(type, java) ? getter : undefined;
}
