// The end of Jackson's procedure: what its serializer and deserializer factories keep, joined in one list.
import {
  isAbstract,
  isNamed,
  libraryType,
  typeText,
  type Annotation,
  type ClassType,
  type JavaType,
} from "../../../java";
import { compareText, type Direction } from "../../../model";
import { OBJECT } from "../../generics";
import { libraryBean } from "../../library/beans";
import { containerOf } from "../../library/containers";
import type { Bean, WireProperty } from "../serializer";
import { accessorsOf } from "./accessors";
import { creatorAccessors, delegateOf, hasGeneratedBuilder } from "./creators";
import type { JacksonClass, MarkedMember } from "./jackson-class";
import { chosen, link, type Linked, mergedAnnotations } from "./link";
import { classAnnotations, isOn, type Marks, marksOf } from "./marks";

interface Side extends Linked {
  readonly member: MarkedMember;
  readonly annotations: readonly Annotation[];
  readonly marks: Marks;
}

type Open = (type: ClassType) => JacksonClass;

export function jacksonBean(bean: JacksonClass, view: ClassType | undefined, open: Open): Bean {
  const written = writtenSides(bean).filter((side) => isKept(bean, side, "response", view));
  const read = readSides(bean, open)?.filter((side) => isKept(bean, side, "request", view)) ?? written;
  const readByName = new Map(read.map((side) => [side.name, side]));
  const writtenNames = new Set(written.map((side) => side.name));
  const properties = [
    ...written.map((side) => wireProperty(side, side, readByName.get(side.name))),
    ...read.filter((side) => !writtenNames.has(side.name)).map((side) => wireProperty(side, undefined, side)),
  ];
  return {
    properties: [...identityProperty(bean), ...ordered(bean, properties, written)],
    additional: additionalType(bean),
    caveat: caveatOf(bean),
  };
}

function sides(
  bean: JacksonClass,
  linked: readonly Linked[],
  direction: Direction,
  use: (one: Linked) => MarkedMember | undefined,
): Side[] {
  return linked.flatMap((property) => {
    const member = use(property);
    if (!member) return [];
    const annotations = mergedAnnotations(property, direction);
    const { name, implicitName, accessors, members } = property;
    const marks = accessors.some((one) => one.member.marks.size > 0) ? marksOf(annotations, bean.java) : member.marks;
    return { name, implicitName, accessors, members, member, annotations, marks };
  });
}

function writtenSides(bean: JacksonClass): readonly Side[] {
  const parameters = hasGeneratedBuilder(bean) ? [] : creatorAccessors(bean);
  const { properties } = link(bean, [...accessorsOf(bean, "response"), ...parameters], "response");
  const isWanted = ({ accessors }: Linked): boolean =>
    !bean.has("REQUIRE_SETTERS_FOR_GETTERS") || accessors.some((one) => one.isExplicit || one.member.role !== "getter");
  return sides(bean, properties.filter(isWanted), "response", (one) => chosen(one, "getter") ?? chosen(one, "field"));
}

/** Undefined when the sources do not show which class a request is read into. */
function readSides(bean: JacksonClass, open: Open): readonly Side[] | undefined {
  const deserialize = bean.marks.get("JsonDeserialize");
  const isGenerated = hasGeneratedBuilder(bean);
  if (deserialize?.has("using")) return undefined;
  const builder = isGenerated ? undefined : deserialize?.class("builder");
  if (builder?.kind === "class") {
    const opened = open({ ...builder, arguments: bean.type.arguments });
    const settings = opened.marks.get("JsonPOJOBuilder");
    return mutators(opened, settings?.has("withPrefix") ? (settings.string("withPrefix") ?? "") : "with");
  }
  const target = deserialize?.class("as");
  if (target?.kind === "class" && target.declaration && target.declaration !== bean.type.declaration) {
    return mutators(open({ ...target, arguments: bean.type.arguments }), "set");
  }
  const { declaration } = bean.type;
  const isUnknown = declaration && isAbstract(declaration) && !isGenerated && creatorAccessors(bean).length === 0;
  return isUnknown && declaration.kind === "interface" ? undefined : mutators(bean, "set");
}

function mutators(bean: JacksonClass, prefix: string): readonly Side[] {
  const accessors = [...accessorsOf(bean, "request", prefix), ...creatorAccessors(bean)];
  const { properties, ignored } = link(bean, accessors, "request");
  const isBuilt = hasGeneratedBuilder(bean);
  return sides(bean, properties, "request", (property) => {
    const parameter = chosen(property, "parameter");
    if (parameter || isBuilt) return parameter;
    const field = chosen(property, "field");
    const isFrozen = field?.modifiers.has("final") && !bean.has("ALLOW_FINAL_FIELDS_AS_MUTATORS");
    const mutator = chosen(property, "setter") ?? (isFrozen ? undefined : field);
    if (mutator || !bean.has("USE_GETTERS_AS_SETTERS") || ignored.has(property.name)) return mutator;
    // A collection with only a getter is filled in place.
    const getter = chosen(property, "getter");
    const [method] = getter?.declarations ?? [];
    const type = method?.kind === "method" ? bean.java.resolve(method.returnType) : undefined;
    const kind = type?.kind === "class" ? containerOf(type, bean.java)?.kind : undefined;
    return kind === "list" || kind === "map" ? getter : undefined;
  });
}

function isKept(bean: JacksonClass, side: Side, direction: Direction, view: ClassType | undefined): boolean {
  const { java, options } = bean;
  const ignoring = bean.marks.get("JsonIgnoreProperties");
  const isAllowed = ignoring?.boolean(direction === "response" ? "allowGetters" : "allowSetters");
  if (!isAllowed && ignoring?.strings("value").includes(side.name)) return false;
  const including = bean.marks.get("JsonIncludeProperties");
  if (including && !including.strings("value").includes(side.name)) return false;
  if (side.marks.has("JsonBackReference") || (side.marks.has("JsonTypeId") && direction === "response")) return false;
  if (view && !isInView(bean, side, view)) return false;
  const type = side.member.type();
  const isOpaque = type.kind !== "class" || (!type.declaration && !options.mixIns.has(type.name));
  return isOpaque || !isOn(marksOf(classAnnotations(type, options, java), java), "JsonIgnoreType");
}

function isInView(bean: JacksonClass, { marks, member }: Side, view: ClassType): boolean {
  const views = (marks.get("JsonView") ?? bean.marks.get("JsonView"))?.classes("value");
  if (!views) return !!member.library || bean.has("DEFAULT_VIEW_INCLUSION");
  return views.some((one) => one.kind === "class" && bean.java.asAncestor(view, one.name));
}

function wireProperty(side: Side, written: Side | undefined, read: Side | undefined): WireProperty {
  const { marks, member } = side;
  const declared = [written, read].flatMap((one) => one?.marks.get("JsonProperty") ?? []);
  const unwrapped = isOn(marks, "JsonUnwrapped") ? marks.get("JsonUnwrapped") : undefined;
  const isUnwrapped = unwrapped || member.library?.isUnwrapped;
  const aliases = read?.marks.get("JsonAlias")?.strings("value");
  return {
    name: side.name,
    javaName: side.implicitName,
    type: member.type(),
    readType: written && read?.member.type(),
    only: written && read ? undefined : written ? "response" : "request",
    members: [...new Set([...side.members, ...(read?.members ?? [])])],
    annotations: side.annotations,
    required: declared.some((one) => one.boolean("required")) || undefined,
    default: declared[0]?.string("defaultValue"),
    aliases: aliases?.length ? aliases : undefined,
    description: marks.get("JsonPropertyDescription")?.string("value"),
    unwrap: isUnwrapped
      ? { prefix: unwrapped?.string("prefix") ?? "", suffix: unwrapped?.string("suffix") ?? "" }
      : undefined,
  };
}

/** Listed names first, then indexed ones, then the creator's, then the rest as declared or by alphabet. */
function ordered(bean: JacksonClass, properties: readonly WireProperty[], written: readonly Side[]): WireProperty[] {
  const order = bean.marks.get("JsonPropertyOrder");
  const listed = order?.strings("value") ?? [];
  const isAlphabetic = order?.boolean("alphabetic") ?? bean.has("SORT_PROPERTIES_ALPHABETICALLY");
  const ranks = new Map<string, number>();
  for (const side of written) {
    const position = Math.max(listed.indexOf(side.name), listed.indexOf(side.implicitName));
    const index = side.marks.get("JsonProperty")?.number("index");
    const [parameter] = chosen(side, "parameter")?.declarations ?? [];
    if (position >= 0) ranks.set(side.name, position - 3e9);
    else if (index !== undefined) ranks.set(side.name, index - 2e9);
    else if (parameter) ranks.set(side.name, (isAlphabetic ? 0 : parameter.offset) - 1e9);
  }
  return properties.toSorted(
    (left, right) =>
      (ranks.get(left.name) ?? 0) - (ranks.get(right.name) ?? 0) ||
      (isAlphabetic ? compareText(left.name, right.name) : 0),
  );
}

function additionalType({ members, java, type }: JacksonClass): JavaType | undefined {
  const holder = ["JsonAnyGetter", "JsonAnySetter"].flatMap((name) =>
    members.filter(({ marks }) => isOn(marks, name)),
  )[0];
  if (!holder) return java.ancestry(type).some((one) => libraryBean(one)?.isOpen) ? OBJECT : undefined;
  if (holder.role === "other") return holder.type();
  const container = containerOf(holder.type(), java);
  return container?.kind === "map" ? container.element : OBJECT;
}

/** The name and type of the id that `@JsonIdentityInfo` gives to each object. */
export function identityOf(marks: Marks): { readonly name: string; readonly generated?: JavaType } | undefined {
  const info = marks.get("JsonIdentityInfo");
  const generator = info?.class("generator");
  if (generator?.kind !== "class" || generator.simpleName === "None") return undefined;
  const name = info?.string("property") ?? "@id";
  if (generator.simpleName === "PropertyGenerator") return { name };
  const isNumber = isNamed(generator, "com.fasterxml.jackson.annotation.ObjectIdGenerators.IntSequenceGenerator");
  return { name, generated: libraryType(isNumber ? "java.lang.Integer" : "java.util.UUID") };
}

function identityProperty({ marks }: JacksonClass): readonly WireProperty[] {
  const { name, generated } = identityOf(marks) ?? {};
  return name && generated ? [{ name, javaName: name, type: generated, members: [], annotations: [] }] : [];
}

function caveatOf(bean: JacksonClass): string | undefined {
  const identity = identityOf(bean.marks);
  const reader = bean.marks.get("JsonDeserialize")?.class("using");
  const delegate = delegateOf(bean);
  const caveats = [
    delegate && `A request gives it as one ${typeText(delegate)}.`,
    identity && `After its first occurrence in a document, an object is written as its ${identity.name} alone.`,
    bean.naming() === "custom" && "A naming strategy of the project's own may change these names.",
    bean.marks.has("JsonFilter") && "A filter chosen at run time may leave properties out.",
    reader?.kind === "class" && `Read by ${reader.simpleName}, so a request may differ.`,
  ];
  return caveats.filter(Boolean).join(" ") || undefined;
}
