// The middle of Jackson's procedure, after its POJOPropertiesCollector: link accessors by name, filter, rename.
import { type Annotation, append } from "../../../java";
import type { Direction } from "../../../model";
import type { Member } from "../../members";
import { jacksonName } from "../../naming";
import type { Accessor } from "./accessors";
import type { JacksonClass, MarkedMember } from "./jackson-class";

export interface Linked {
  readonly name: string;
  readonly implicitName: string;
  /** Those that Jackson may use. */
  readonly accessors: readonly Accessor[];
  /** With those that it dropped, which may still hold the documentation. */
  readonly members: readonly MarkedMember[];
}

/** Whose annotations win, and which member is used. */
const PRECEDENCE: Readonly<Record<Direction, readonly Member["role"][]>> = {
  response: ["getter", "field", "parameter", "setter"],
  request: ["parameter", "setter", "field", "getter"],
};

export interface Linking {
  readonly properties: readonly Linked[];
  /** Names that a request may hold to no effect. */
  readonly ignored: ReadonlySet<string>;
}

export function link(bean: JacksonClass, accessors: readonly Accessor[], direction: Direction): Linking {
  const ignored = new Set<string>();
  const byName = new Map<string, Accessor[]>();
  for (const accessor of accessors) append(byName, accessor.implicitName, accessor);
  const properties: Linked[] = [];
  for (const [name, all] of byName) {
    const wanted = withoutIgnored(name, all, ignored);
    if (wanted.length === 0) continue;
    const members = all.map(({ member }) => member);
    properties.push({
      name,
      implicitName: name,
      accessors: accessible(bean, name, wanted, direction, ignored),
      members,
    });
  }
  const isNamed = ({ accessors: own }: Linked): boolean => own.some((one) => one.explicitName);
  const named = properties.some(isNamed) ? merged(properties.flatMap(explicitlyNamed)) : properties;
  const naming = bean.naming();
  if (!naming || naming === "custom") return { properties: named, ignored };
  const renamed = named.map((one) => (isNamed(one) ? one : { ...one, name: jacksonName(one.name, naming) }));
  return { properties: merged(renamed), ignored };
}

/** The accessor that Jackson uses in a role: an annotated one, then a visible one, then `getX` before `isX`. */
export function chosen({ accessors }: Linked, role: Member["role"]): MarkedMember | undefined {
  let best: Accessor | undefined;
  for (const one of accessors) if (one.member.role === role && (!best || rankOf(one) > rankOf(best))) best = one;
  return best?.member;
}

function rankOf({ isExplicit, isVisible, member }: Accessor): number {
  return (isExplicit ? 4 : 0) + (isVisible ? 2 : 0) + (/^[gs]et/.test(member.name) ? 1 : 0);
}

export function mergedAnnotations({ accessors }: Linked, direction: Direction): readonly Annotation[] {
  const first = accessors.find(isAnnotated);
  if (first === accessors.findLast(isAnnotated)) return first?.member.annotations ?? [];
  return inPrecedence(accessors.filter(isAnnotated), direction).flatMap(({ member }) => member.annotations);
}

function isAnnotated({ member }: Accessor): boolean {
  return member.annotations.length > 0;
}

export function isMarked({ member }: Accessor): boolean {
  return member.marks.size > 0;
}

function inPrecedence(accessors: readonly Accessor[], direction: Direction): readonly Accessor[] {
  const rank = ({ member }: Accessor): number => PRECEDENCE[direction].indexOf(member.role);
  return accessors.length > 1 ? accessors.toSorted((left, right) => rank(left) - rank(right)) : accessors;
}

function merged(properties: readonly Linked[]): readonly Linked[] {
  const byName = new Map<string, Linked>();
  for (const property of properties) {
    const first = byName.get(property.name);
    byName.set(
      property.name,
      first
        ? {
            ...first,
            accessors: [...first.accessors, ...property.accessors],
            members: [...first.members, ...property.members],
          }
        : property,
    );
  }
  return [...byName.values()];
}

/** One ignored accessor takes the whole property with it, unless another is annotated as a property. */
function withoutIgnored(name: string, accessors: readonly Accessor[], ignored: Set<string>): readonly Accessor[] {
  if (!accessors.some((one) => one.isVisible)) return [];
  if (!accessors.some((one) => one.isIgnored)) return accessors;
  const kept = accessors.some((one) => one.isExplicit) ? accessors.filter((one) => !one.isIgnored) : [];
  if (kept.every(({ member }) => member.role === "getter")) ignored.add(name);
  return kept;
}

function accessible(
  bean: JacksonClass,
  name: string,
  accessors: readonly Accessor[],
  direction: Direction,
  ignored: Set<string>,
): readonly Accessor[] {
  const access = !accessors.some(isMarked)
    ? undefined
    : inPrecedence(accessors.filter(isMarked), direction)
        .map(({ member }) => member.marks.get("JsonProperty")?.symbol("access"))
        .find((one) => one && one !== "AUTO");
  switch (access) {
    case "READ_WRITE":
      return accessors;
    case "READ_ONLY":
      for (const { explicitName } of accessors) ignored.add(explicitName ?? name);
      ignored.add(name);
      return accessors.filter(
        ({ member: { role } }) => role === "getter" || (role === "field" && direction === "response"),
      );
    case "WRITE_ONLY":
      return accessors.filter(
        ({ member: { role } }) => role !== "getter" && (role !== "field" || direction === "request"),
      );
    default: {
      // A visible getter pulls in the private field or setter of its name.
      const infers =
        bean.has("INFER_PROPERTY_MUTATORS") && accessors.some((one) => one.isVisible && one.member.role === "getter");
      const isUsed = (one: Accessor): boolean => one.isVisible || (infers && one.member.role !== "getter");
      return accessors.every(isUsed) ? accessors : accessors.filter(isUsed);
    }
  }
}

/** One explicit name renames all accessors. Several split the property. */
function explicitlyNamed(property: Linked): readonly Linked[] {
  const names = [...new Set(property.accessors.flatMap((one) => one.explicitName ?? []))];
  if (names.length <= 1) return [{ ...property, name: names[0] ?? property.name }];
  return names.map((name) => ({
    ...property,
    name,
    accessors: property.accessors.filter((one) => one.explicitName === name),
  }));
}
