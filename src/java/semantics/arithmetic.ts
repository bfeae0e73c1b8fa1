// Java's operators and a few pure library methods, on constants.
import type { Constant } from "../java-project";

export const UNKNOWN: Constant = { kind: "unknown" };
const LONGEST_STRING = 1_000_000;

export function constantOf(value: string | number | boolean | null, isFloating = false): Constant {
  if (value === null) return { kind: "null" };
  if (typeof value === "string") return value.length > LONGEST_STRING ? UNKNOWN : { kind: "string", value };
  if (typeof value === "boolean") return { kind: "boolean", value };
  if (!Number.isFinite(value)) return UNKNOWN;
  return isFloating ? { kind: "number", value, isFloating } : { kind: "number", value };
}

/** As string conversion gives it. */
export function constantText(constant: Constant): string | undefined {
  if (constant.kind === "number" && constant.isFloating && Number.isInteger(constant.value))
    return constant.value.toFixed(1);
  return "value" in constant ? String(constant.value) : undefined;
}

const NUMERIC = new Map<string, (left: number, right: number) => number | boolean>([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", (left, right) => left * right],
  ["/", (left, right) => left / right],
  ["%", (left, right) => left % right],
  ["<<", (left, right) => left * 2 ** right],
  [">>", (left, right) => Math.floor(left / 2 ** right)],
  [">>>", (left, right) => left >>> right],
  ["&", (left, right) => left & right],
  ["|", (left, right) => left | right],
  ["^", (left, right) => left ^ right],
  ["<", (left, right) => left < right],
  [">", (left, right) => left > right],
  ["<=", (left, right) => left <= right],
  [">=", (left, right) => left >= right],
]);

export function applyBinary(operator: string, left: Constant, right: Constant): Constant {
  if (!("value" in left && "value" in right)) return UNKNOWN;
  if (operator === "==" || operator === "!=") return constantOf((left.value === right.value) === (operator === "=="));
  if (left.kind === "boolean" && right.kind === "boolean") {
    if (operator === "^") return constantOf(left.value !== right.value);
    return constantOf(operator.startsWith("&") ? left.value && right.value : left.value || right.value);
  }
  if (left.kind !== "number" || right.kind !== "number") {
    return operator === "+" ? constantOf(`${constantText(left)}${constantText(right)}`) : UNKNOWN;
  }
  const result = NUMERIC.get(operator)?.(left.value, right.value) ?? NaN;
  const isFloating = left.isFloating ?? right.isFloating ?? false;
  return constantOf(typeof result === "number" && !isFloating ? Math.trunc(result) : result, isFloating);
}

export function applyUnary(operator: string, operand: Constant): Constant {
  if (operand.kind === "boolean") return operator === "!" ? constantOf(!operand.value) : UNKNOWN;
  if (operand.kind !== "number") return UNKNOWN;
  if (operator === "-") return constantOf(0 - operand.value, operand.isFloating);
  return operator === "+" ? operand : operator === "~" ? constantOf(-operand.value - 1) : UNKNOWN;
}

/** A cast, or the conversion on assignment to a declared type. */
export function convert(constant: Constant, typeName: string): Constant {
  if (constant.kind !== "number") return constant;
  if (/^(float|double)$/i.test(typeName)) return constantOf(constant.value, true);
  return /^(byte|short|int|long)$/.test(typeName) ? constantOf(Math.trunc(constant.value)) : constant;
}

const BOXES = new Set(["Byte", "Short", "Integer", "Long", "Float", "Double", "BigDecimal", "BigInteger"]);

/** `Integer.valueOf(1)`, `new BigDecimal("1.5")` (as `valueOf`), `List.of(…)` and the like. */
export function applyStatic(owner: string, method: string, values: readonly Constant[]): Constant {
  if (
    /^(List|Set|ImmutableList|ImmutableSet|EnumSet)\.of$|^Arrays\.asList$|^Collections\.(empty|singleton)(List|Set)?$/.test(
      `${owner}.${method}`,
    )
  ) {
    return { kind: "list", items: values };
  }
  const text = values.length === 1 && values[0] ? constantText(values[0]) : undefined;
  if (text === undefined) return UNKNOWN;
  if (method === "toString" || (owner === "String" && method === "valueOf"))
    return BOXES.has(owner) || owner === "String" ? constantOf(text) : UNKNOWN;
  return BOXES.has(owner) && /^(valueOf|parse\w+)$/.test(method)
    ? convert(constantOf(Number(text), text.includes(".")), owner)
    : UNKNOWN;
}

export function applyMethod(target: Constant, method: string, values: readonly Constant[]): Constant {
  const text = constantText(target);
  if (text === undefined) return UNKNOWN;
  if (method === "toString" || method === "intern") return constantOf(text);
  if (target.kind === "number")
    return method.endsWith("Value") ? convert(target, method.replace("Value", "")) : UNKNOWN;
  const [first, second] = values.map(constantText);
  if (method === "toLowerCase") return constantOf(text.toLowerCase());
  if (method === "toUpperCase") return constantOf(text.toUpperCase());
  if (method === "trim" || method === "strip") return constantOf(text.trim());
  if (method === "concat" && first !== undefined) return constantOf(text + first);
  return method === "replace" && first && second !== undefined ? constantOf(text.split(first).join(second)) : UNKNOWN;
}
