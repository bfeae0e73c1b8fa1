import type { ClassType, Constant } from "../java";
import type { EnumValue, Json } from "../model";
import { defined, type SchemaContext } from "./context";
import type { Member } from "./members";
import type { EnumStyle } from "./serializers/serializer";

/** Undefined when the value of some constant cannot be worked out, since a partial list would refuse good values. */
export function enumValues(
  type: ClassType,
  style: EnumStyle,
  { java, docs }: SchemaContext,
): readonly EnumValue[] | undefined {
  const values: EnumValue[] = [];
  for (const constant of type.declaration?.constants ?? []) {
    const renamed = style.kind === "object" ? undefined : style.renamed?.(constant);
    const value =
      renamed ?? (style.kind === "member" ? jsonOf(java.instanceValue(constant, style.name)) : constant.name);
    if (value === undefined) return undefined;
    const { description, deprecated, hidden } = docs.ofValue(constant);
    if (!hidden) values.push(defined({ value, javaName: constant.name, description, deprecated: deprecated && true }));
  }
  return values;
}

/** A member as `JavaProject.instanceValue` names it. */
export function accessText({ name, role }: Member): string {
  return role === "field" ? name : `${name}()`;
}

export function jsonOf(constant: Constant): Json | undefined {
  if (constant.kind === "null") return null;
  if (constant.kind === "number") return Number.isFinite(constant.value) ? constant.value : undefined;
  return constant.kind === "string" || constant.kind === "boolean" ? constant.value : undefined;
}
