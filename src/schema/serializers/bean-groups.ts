// JavaBeans properties, from which Gson's, Fastjson's, JSON-B's and JAXB's rules start.
import { type Annotation, append } from "../../java";
import { compareText, type Direction } from "../../model";
import { beanName, isBoolean, type Member } from "../members";
import type { WireProperty } from "./serializer";

export interface Group extends Partial<Record<Member["role"], Member>> {
  readonly javaName: string;
  readonly members: readonly Member[];
}

export function groupsOf(
  members: readonly Member[],
  nameOf: (member: Member) => string | undefined = beanName,
): readonly Group[] {
  const byName = new Map<string, Member[]>();
  for (const member of members) {
    const isFalseGetter =
      member.role === "getter" && !member.propertyName && member.name.startsWith("is") && !isBoolean(member);
    const name = isFalseGetter ? undefined : nameOf(member);
    if (name !== undefined) append(byName, name, member);
  }
  return [...byName].map(([javaName, all]) => ({
    ...Object.fromEntries(all.toReversed().map((member) => [member.role, member])),
    javaName,
    members: all,
  }));
}

export function ifPublic(member: Member | undefined): Member | undefined {
  return member?.modifiers.has("public") ? member : undefined;
}

export function annotationsOf(...members: readonly (Member | undefined)[]): {
  readonly annotations: readonly Annotation[];
} {
  return { annotations: members.flatMap((member) => member?.annotations ?? []) };
}

export type Side = { readonly name: string; readonly member: Member } | undefined;

/** One property where both directions have one name, and otherwise one for each direction that there is. */
export function joined(
  { javaName, members }: Group,
  written: Side,
  read: Side,
  more: Partial<WireProperty> = {},
): readonly WireProperty[] {
  const property = ({ name, member }: NonNullable<Side>, only?: Direction): WireProperty => ({
    name,
    javaName,
    type: member.type(),
    only,
    members,
    ...annotationsOf(member, ...members),
    ...more,
  });
  if (written && written.name === read?.name) return [{ ...property(written), readType: read.member.type() }];
  return [...(written ? [property(written, "response")] : []), ...(read ? [property(read, "request")] : [])];
}

/** Those that are listed come first. */
export function inOrder(
  properties: readonly WireProperty[],
  listed: readonly string[],
  isAlphabetic: boolean,
): readonly WireProperty[] {
  const rank = ({ name, javaName }: WireProperty): number => {
    const index = Math.max(listed.indexOf(name), listed.indexOf(javaName));
    return index >= 0 ? index : listed.length;
  };
  return properties.toSorted(
    (left, right) => rank(left) - rank(right) || (isAlphabetic ? compareText(left.name, right.name) : 0),
  );
}
