import { type ClassType, type Constant, type EnumConstant, type Expression, type JavaProject } from "../java";
import type { EnumValue, Json } from "../model";
import { defined, type SchemaContext } from "./context";
import type { EnumStyle } from "./serializers/serializer";

const MAX_STEPS = 12;

/** Undefined when the value of some constant cannot be worked out, since a partial list would refuse good values. */
export function enumValues(
  type: ClassType,
  style: EnumStyle,
  { java, docs }: SchemaContext,
): readonly EnumValue[] | undefined {
  const values: EnumValue[] = [];
  for (const constant of type.declaration?.constants ?? []) {
    const renamed = style.kind === "object" ? undefined : style.renamed?.(constant);
    const value = renamed ?? (style.kind === "member" ? memberValue(type, constant, style.name, java) : constant.name);
    if (value === undefined) return undefined;
    const { description, deprecated, hidden } = docs.ofValue(constant);
    if (!hidden) values.push(defined({ value, javaName: constant.name, description, deprecated: deprecated && true }));
  }
  return values;
}

/** The value of a constant's field or method. It follows the few string methods that `@JsonValue` methods use. */
export function memberValue(
  type: ClassType,
  constant: EnumConstant,
  member: string,
  java: JavaProject,
): Json | undefined {
  const ofMember = (name: string, isCall: boolean, steps: number): Json | undefined => {
    if (isCall && name === "name") return constant.name;
    if (isCall && name === "ordinal") return constant.owner.constants.indexOf(constant);
    const methods = [...(constant.body?.methods ?? []), ...java.methodsNamed(type, name).map((bound) => bound.member)];
    const method = isCall ? methods.find((one) => one.name === name && one.parameters.length === 0) : undefined;
    if (!method && name === "toString") return constant.name;
    const [statement, ...others] = method?.body()?.statements ?? [];
    if (statement?.kind === "return" && statement.value && others.length === 0)
      return ofExpression(statement.value, steps + 1);
    return jsonOf(java.instanceValue(constant, name));
  };

  const ofExpression = (expression: Expression, steps: number): Json | undefined => {
    if (steps > MAX_STEPS) return undefined;
    const inner = (one: Expression | undefined): Json | undefined => one && ofExpression(one, steps + 1);
    const isThis = (one: Expression | undefined): boolean => !one || (one.kind === "name" && one.name === "this");
    switch (expression.kind) {
      case "name":
      case "member": {
        const isOwn = expression.kind === "name" || isThis(expression.target);
        const isField = java
          .fieldsOf(type)
          .some(({ member: field }) => field.name === expression.name && !field.modifiers.has("static"));
        return isOwn && isField ? ofMember(expression.name, false, steps) : jsonOf(java.evaluate(expression));
      }
      case "call": {
        const { target, name, arguments: given } = expression;
        if (isThis(target)) return given.length === 0 ? ofMember(name, true, steps + 1) : undefined;
        if (target?.kind === "name" && target.name === "super")
          return /^(name|toString)$/.test(name) ? constant.name : undefined;
        const isConversion =
          target?.kind === "name" && /^(String\.valueOf|(Integer|Long)\.toString)$/.test(`${target.name}.${name}`);
        return isConversion
          ? stringCall(inner(given[0]), "toString", [])
          : stringCall(inner(target), name, given.map(inner));
      }
      case "binary": {
        const parts = expression.operands.map(inner);
        const isText = expression.operator === "+" && parts.slice(0, 2).some((one) => typeof one === "string");
        return isText && !parts.includes(undefined) ? parts.join("") : undefined;
      }
      default:
        return jsonOf(java.evaluate(expression));
    }
  };

  return ofMember(member, member !== "name" || java.methodsNamed(type, member).length > 0, 0);
}

function stringCall(
  target: Json | undefined,
  name: string,
  [from, to]: readonly (Json | undefined)[],
): string | undefined {
  if (target === undefined || typeof target === "object") return undefined;
  const text = String(target);
  if (name === "toString") return text;
  if (name === "toLowerCase") return text.toLowerCase();
  if (name === "toUpperCase") return text.toUpperCase();
  const isLiteral = name === "replace" || (name === "replaceAll" && /^[\w -]+$/.test(String(from)));
  return isLiteral && typeof from === "string" && typeof to === "string" ? text.split(from).join(to) : undefined;
}

export function jsonOf(constant: Constant): Json | undefined {
  if (constant.kind === "null") return null;
  if (constant.kind === "number") return Number.isFinite(constant.value) ? constant.value : undefined;
  return constant.kind === "string" || constant.kind === "boolean" ? constant.value : undefined;
}
