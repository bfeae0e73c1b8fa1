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
import { chosen, isMarked, link, type Linked, type Linking, mergedAnnotations } from "./link";
import { classMarks, isOn, type Marks, marksOf } from "./marks";

interface Side extends Linked {
  readonly member: MarkedMember;
  readonly annotations: readonly Annotation[];
  readonly marks: Marks;
}

type Open = (type: ClassType) => JacksonClass;

export function jacksonBean(bean: JacksonClass, view: ClassType | undefined, open: Open): Bean {
  const writing = linkedForWriting(bean);
  const written = writtenSides(bean, writing).filter((side) => isKept(bean, side, "response", view));
  const read = readSides(bean, open, writing)?.filter((side) => isKept(bean, side, "request", view)) ?? written;
  const onlyRead = new Map<string, Side>();
  for (const side of read) onlyRead.set(side.name, side);
  const properties = written.map((side) => wireProperty(side, side, onlyRead.get(side.name)));
  for (const { name } of written) onlyRead.delete(name);
  for (const side of onlyRead.values()) properties.push(wireProperty(side, undefined, side));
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
  return linked
    .map((property) => {
      const member = use(property);
      if (!member) return undefined;
      const annotations = mergedAnnotations(property, direction);
      const { name, implicitName, accessors, members } = property;
      const marks = accessors.some(isMarked) ? marksOf(annotations, bean.java) : member.marks;
      return { name, implicitName, accessors, members, member, annotations, marks };
    })
    .filter((side) => side !== undefined);
}

function linkedForWriting(bean: JacksonClass): Linking {
  const parameters = hasGeneratedBuilder(bean) ? [] : creatorAccessors(bean);
  return link(bean, accessorsOf(bean, "response").concat(parameters), "response");
}

/** Only annotations and builders make Jackson link the members in another way for reading. */
function linksAlike(bean: JacksonClass): boolean {
  return bean.markedMembers.length === 0 && !hasGeneratedBuilder(bean) && !creatorAccessors(bean).some(isMarked);
}

function writtenSides(bean: JacksonClass, { properties }: Linking): readonly Side[] {
  const isWanted = ({ accessors }: Linked): boolean =>
    !bean.has("REQUIRE_SETTERS_FOR_GETTERS") || accessors.some((one) => one.isExplicit || one.member.role !== "getter");
  return sides(bean, properties.filter(isWanted), "response", (one) => chosen(one, "getter") ?? chosen(one, "field"));
}

/** Undefined when the sources do not show which class a request is read into. */
function readSides(bean: JacksonClass, open: Open, writing: Linking): readonly Side[] | undefined {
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
  if (isUnknown && declaration.kind === "interface") return undefined;
  return linksAlike(bean) ? readingSides(bean, writing) : mutators(bean, "set");
}

function mutators(bean: JacksonClass, prefix: string): readonly Side[] {
  const accessors = [...accessorsOf(bean, "request", prefix), ...creatorAccessors(bean)];
  return readingSides(bean, link(bean, accessors, "request"));
}

function readingSides(bean: JacksonClass, { properties, ignored }: Linking): readonly Side[] {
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
  return isOpaque || !isOn(classMarks(type, options, java), "JsonIgnoreType");
}

function isInView(bean: JacksonClass, { marks, member }: Side, view: ClassType): boolean {
  const views = (marks.get("JsonView") ?? bean.marks.get("JsonView"))?.classes("value");
  if (!views) return !!member.library || bean.has("DEFAULT_VIEW_INCLUSION");
  return views.some((one) => one.kind === "class" && bean.java.asAncestor(view, one.name));
}

function wireProperty(side: Side, written: Side | undefined, read: Side | undefined): WireProperty {
  const { marks, member } = side;
  const ofWriting = written?.marks.get("JsonProperty");
  const ofReading = read?.marks.get("JsonProperty");
  const unwrapped = isOn(marks, "JsonUnwrapped") ? marks.get("JsonUnwrapped") : undefined;
  const isUnwrapped = unwrapped || member.library?.isUnwrapped;
  const aliases = read?.marks.get("JsonAlias")?.strings("value");
  return {
    name: side.name,
    javaName: side.implicitName,
    type: member.type(),
    readType: written && read?.member.type(),
    only: written && read ? undefined : written ? "response" : "request",
    members: !read || read.members === side.members ? side.members : [...new Set([...side.members, ...read.members])],
    annotations: side.annotations,
    required: ofWriting?.boolean("required") || ofReading?.boolean("required") || undefined,
    default: (ofWriting ?? ofReading)?.string("defaultValue"),
    aliases: aliases?.length ? aliases : undefined,
    description: marks.get("JsonPropertyDescription")?.string("value"),
    unwrap: isUnwrapped
      ? { prefix: unwrapped?.string("prefix") ?? "", suffix: unwrapped?.string("suffix") ?? "" }
      : undefined,
  };
}

/** Listed names first, then indexed ones, then the creator's, then the rest as declared or by alphabet. */
function ordered(
  bean: JacksonClass,
  properties: readonly WireProperty[],
  written: readonly Side[],
): readonly WireProperty[] {
  const order = bean.marks.get("JsonPropertyOrder");
  const listed = order?.strings("value") ?? [];
  const isAlphabetic = order?.boolean("alphabetic") ?? bean.has("SORT_PROPERTIES_ALPHABETICALLY");
  const ranks = new Map<string, number>();
  for (const side of written) {
    const position = Math.max(listed.indexOf(side.name), listed.indexOf(side.implicitName));
    const index = side.marks.get("JsonProperty")?.number("index");
    const parameter = chosen(side, "parameter")?.declarations[0];
    if (position >= 0) ranks.set(side.name, position - 3e9);
    else if (index !== undefined) ranks.set(side.name, index - 2e9);
    else if (parameter) ranks.set(side.name, (isAlphabetic ? 0 : parameter.offset) - 1e9);
  }
  if (ranks.size === 0 && !isAlphabetic) return properties;
  return properties.toSorted(
    (left, right) =>
      (ranks.get(left.name) ?? 0) - (ranks.get(right.name) ?? 0) ||
      (isAlphabetic ? compareText(left.name, right.name) : 0),
  );
}

function additionalType({ markedMembers, java, type }: JacksonClass): JavaType | undefined {
  const holder =
    markedMembers.find(({ marks }) => isOn(marks, "JsonAnyGetter")) ??
    markedMembers.find(({ marks }) => isOn(marks, "JsonAnySetter"));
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
