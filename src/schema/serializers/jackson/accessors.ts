// The first step of Jackson's procedure: each member that could be part of a property, under its implicit name.
import type { Direction } from "../../../model";
import { words } from "../../context";
import { isBoolean } from "../../members";
import { accessorStem, decapitalized, leadingCapitalsLowered } from "../../naming";
import type { JacksonClass, MarkedMember } from "./jackson-class";
import { isOn } from "./marks";

export interface Accessor {
  readonly member: MarkedMember;
  readonly implicitName: string;
  /** An annotation makes it a property, with or without a name. */
  readonly isExplicit: boolean;
  readonly explicitName?: string;
  readonly isVisible: boolean;
  readonly isIgnored: boolean;
}

const BOTH_WAYS = "JsonView JsonFormat JsonTypeInfo JsonUnwrapped JsonBackReference JsonManagedReference";
const IMPLYING: Readonly<Record<Direction, readonly string[]>> = {
  response: words(`JsonGetter JsonProperty JsonSerialize JsonRawValue ${BOTH_WAYS}`),
  request: words(`JsonSetter JsonProperty JsonDeserialize JsonMerge ${BOTH_WAYS}`),
};
const NOT_PROPERTIES = ["JsonValue", "JsonAnyGetter", "JsonAnySetter"];

/** `setterPrefix` is another than `set` in a builder. */
export function accessorsOf(bean: JacksonClass, direction: Direction, setterPrefix = "set"): readonly Accessor[] {
  return bean.members.flatMap((member) => {
    if (member.marks.size > 0 && NOT_PROPERTIES.some((name) => isOn(member.marks, name))) return [];
    if (member.role === "field") return fieldAccessor(bean, member, direction) ?? [];
    if (member.role === "getter") return getterAccessor(bean, member) ?? [];
    return member.role === "setter" ? (setterAccessor(bean, member, setterPrefix) ?? []) : [];
  });
}

export function parameterAccessor(bean: JacksonClass, member: MarkedMember, name = member.name): Accessor {
  const { explicitName } = annotated(bean, member, "request");
  return { member, implicitName: name, explicitName, isExplicit: !!explicitName, isVisible: true, isIgnored: false };
}

function annotated(bean: JacksonClass, { marks, library, propertyName }: MarkedMember, direction: Direction) {
  if (marks.size === 0) {
    const explicitName = library?.keepsName ? propertyName : undefined;
    return { explicitName, isExplicit: !!explicitName, isIgnored: false };
  }
  const readsJaxb = bean.has("JAXB_ANNOTATIONS");
  const xml = readsJaxb ? (marks.get("XmlElement") ?? marks.get("XmlAttribute")) : undefined;
  return {
    explicitName:
      marks.get(direction === "response" ? "JsonGetter" : "JsonSetter")?.string("value") ??
      marks.get("JsonProperty")?.string("value") ??
      xml?.string("name"),
    isExplicit: !!xml || IMPLYING[direction].some((name) => marks.has(name)),
    isIgnored: marks.has("JsonIgnore")
      ? isOn(marks, "JsonIgnore")
      : isOn(marks, "Transient") || (readsJaxb && marks.has("XmlTransient")),
  };
}

function fieldAccessor(bean: JacksonClass, member: MarkedMember, direction: Direction): Accessor | undefined {
  const facts = annotated(bean, member, direction);
  const isTransient = member.modifiers.has("transient") && !facts.isExplicit;
  const isIgnored = facts.isIgnored || (isTransient && bean.has("PROPAGATE_TRANSIENT_MARKER"));
  const isVisible = facts.isExplicit || (!isTransient && bean.isVisible("field", member.modifiers));
  return { ...facts, member, implicitName: member.name, isVisible, isIgnored };
}

function getterAccessor(bean: JacksonClass, member: MarkedMember): Accessor | undefined {
  const facts = annotated(bean, member, "response");
  const regular = member.propertyName ?? implicitName(bean, member, "get");
  const name =
    regular ?? (member.name.startsWith("is") && isBoolean(member) ? implicitName(bean, member, "is") : undefined);
  if (name === undefined && !facts.isExplicit) return undefined;
  const isVisible = facts.isExplicit || bean.isVisible(regular ? "getter" : "isGetter", member.modifiers);
  return { ...facts, member, implicitName: name ?? member.name, isVisible };
}

function setterAccessor(bean: JacksonClass, member: MarkedMember, prefix: string): Accessor | undefined {
  const facts = annotated(bean, member, "request");
  const name = member.propertyName ?? implicitName(bean, member, prefix);
  if (name === undefined && !facts.isExplicit) return undefined;
  const isVisible = facts.isExplicit || bean.isVisible("setter", member.modifiers);
  return { ...facts, member, implicitName: name ?? member.name, isVisible };
}

function implicitName(bean: JacksonClass, member: MarkedMember, prefix: string): string | undefined {
  const stem = accessorStem(member.name, [prefix]);
  if (stem === undefined) return undefined;
  if (bean.has("FIX_FIELD_NAME_UPPER_CASE_PREFIX")) {
    const field = bean.members.find(({ role, name }) => role === "field" && name.toLowerCase() === stem.toLowerCase());
    if (field) return field.name;
  }
  return bean.has("USE_STD_BEAN_NAMING") ? decapitalized(stem) : leadingCapitalsLowered(stem);
}
