// The middle of Jackson's procedure, after its POJOPropertiesCollector: link accessors by name, filter, rename.
import type { Annotation } from "../../../java";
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
  const found = merged(
    accessors.map((one) => ({
      name: one.implicitName,
      implicitName: one.implicitName,
      accessors: [one],
      members: [one.member],
    })),
  );
  const wanted = found
    .flatMap((property) => withoutIgnored(property, ignored))
    .map((property) => ({ ...property, accessors: accessible(bean, property, direction, ignored) }));
  const naming = bean.naming();
  const renamed = merged(wanted.flatMap(explicitlyNamed)).map((property) =>
    naming === "custom" || property.accessors.some((one) => one.explicitName)
      ? property
      : { ...property, name: jacksonName(property.name, naming) },
  );
  return { properties: merged(renamed), ignored };
}

/** The accessor that Jackson uses in a role: an annotated one, then a visible one, then `getX` before `isX`. */
export function chosen({ accessors }: Linked, role: Member["role"]): MarkedMember | undefined {
  const rank = ({ isExplicit, isVisible, member }: Accessor): number =>
    (isExplicit ? 4 : 0) + (isVisible ? 2 : 0) + (/^[gs]et/.test(member.name) ? 1 : 0);
  const candidates = accessors.filter(({ member }) => member.role === role);
  return candidates.sort((left, right) => rank(right) - rank(left))[0]?.member;
}

export function mergedAnnotations(property: Linked, direction: Direction): readonly Annotation[] {
  return inPrecedence(property.accessors, direction).flatMap(({ member }) => member.annotations);
}

function inPrecedence(accessors: readonly Accessor[], direction: Direction): readonly Accessor[] {
  return PRECEDENCE[direction].flatMap((role) => accessors.filter(({ member }) => member.role === role));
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
function withoutIgnored(property: Linked, ignored: Set<string>): readonly Linked[] {
  const { accessors, name } = property;
  if (!accessors.some((one) => one.isVisible)) return [];
  if (!accessors.some((one) => one.isIgnored)) return [property];
  const kept = accessors.some((one) => one.isExplicit) ? accessors.filter((one) => !one.isIgnored) : [];
  if (kept.every(({ member }) => member.role === "getter")) ignored.add(name);
  return kept.length > 0 ? [{ ...property, accessors: kept }] : [];
}

function accessible(bean: JacksonClass, property: Linked, direction: Direction, ignored: Set<string>): Accessor[] {
  const { accessors } = property;
  const access = inPrecedence(accessors, direction)
    .map(({ member }) => member.marks.get("JsonProperty")?.symbol("access"))
    .find((one) => one && one !== "AUTO");
  switch (access) {
    case "READ_WRITE":
      return [...accessors];
    case "READ_ONLY":
      for (const { explicitName } of accessors) ignored.add(explicitName ?? property.name);
      ignored.add(property.name);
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
      return accessors.filter((one) => one.isVisible || (infers && one.member.role !== "getter"));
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
