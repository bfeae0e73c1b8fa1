// The first step of Jackson's procedure: each member that could be part of a property, under its implicit name.
import type { Direction } from "../../../model";
import { words } from "../../context";
import { isBoolean } from "../../members";
import { accessorStem, decapitalized, leadingCapitalsLowered } from "../../naming";
import { xmlText } from "../../xml-names";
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
  return bean.members
    .map((member) => {
      if (member.marks.size > 0 && NOT_PROPERTIES.some((name) => isOn(member.marks, name))) return undefined;
      if (member.role === "field") return fieldAccessor(bean, member, direction);
      if (member.role === "getter") return getterAccessor(bean, member);
      return member.role === "setter" ? setterAccessor(bean, member, setterPrefix) : undefined;
    })
    .filter((one) => one !== undefined);
}

export function parameterAccessor(bean: JacksonClass, member: MarkedMember, name = member.name): Accessor {
  const { explicitName } = annotated(bean, member, "request");
  return accessor(member, name, { explicitName, isExplicit: !!explicitName, isIgnored: false }, true);
}

type Annotated = Pick<Accessor, "explicitName" | "isExplicit" | "isIgnored">;

const PLAIN: Annotated = { explicitName: undefined, isExplicit: false, isIgnored: false };

function accessor(member: MarkedMember, implicitName: string, facts: Annotated, isVisible: boolean): Accessor {
  const { explicitName, isExplicit, isIgnored } = facts;
  return { member, implicitName, explicitName, isExplicit, isIgnored, isVisible: isExplicit || isVisible };
}

function annotated(
  bean: JacksonClass,
  { marks, library, propertyName }: MarkedMember,
  direction: Direction,
): Annotated {
  if (library?.keepsName) return { explicitName: propertyName, isExplicit: true, isIgnored: isOn(marks, "JsonIgnore") };
  if (marks.size === 0) return PLAIN;
  const readsJaxb = bean.has("JAXB_ANNOTATIONS");
  const xml = readsJaxb ? (marks.get("XmlElement") ?? marks.get("XmlAttribute")) : undefined;
  return {
    explicitName:
      marks.get(direction === "response" ? "JsonGetter" : "JsonSetter")?.string("value") ??
      marks.get("JsonProperty")?.string("value") ??
      xmlText(xml, "name"),
    isExplicit: !!xml || IMPLYING[direction].some((name) => marks.has(name)),
    isIgnored: marks.has("JsonIgnore")
      ? isOn(marks, "JsonIgnore")
      : isOn(marks, "Transient") || (readsJaxb && marks.has("XmlTransient")),
  };
}

function fieldAccessor(bean: JacksonClass, member: MarkedMember, direction: Direction): Accessor {
  const facts = annotated(bean, member, direction);
  if (facts.isExplicit || !member.modifiers.has("transient")) {
    return accessor(member, member.name, facts, bean.isVisible("field", member.modifiers));
  }
  return accessor(
    member,
    member.name,
    { ...facts, isIgnored: facts.isIgnored || bean.has("PROPAGATE_TRANSIENT_MARKER") },
    false,
  );
}

function getterAccessor(bean: JacksonClass, member: MarkedMember): Accessor | undefined {
  const facts = annotated(bean, member, "response");
  const regular = member.propertyName ?? implicitName(bean, member, "get");
  const name =
    regular ?? (member.name.startsWith("is") && isBoolean(member) ? implicitName(bean, member, "is") : undefined);
  if (name === undefined && !facts.isExplicit) return undefined;
  return accessor(
    member,
    name ?? member.name,
    facts,
    bean.isVisible(regular ? "getter" : "isGetter", member.modifiers),
  );
}

function setterAccessor(bean: JacksonClass, member: MarkedMember, prefix: string): Accessor | undefined {
  const facts = annotated(bean, member, "request");
  const name = member.propertyName ?? implicitName(bean, member, prefix);
  if (name === undefined && !facts.isExplicit) return undefined;
  return accessor(member, name ?? member.name, facts, bean.isVisible("setter", member.modifiers));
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
