// Decides conditions where constants allow. Undefined means "either way".
import type { Expression, ExpressionOf } from "../code";
import { libraryType } from "../types";
import { evaluate } from "./expressions";
import { meet, quietly, type Frame, type Variables } from "./frame";
import { staticType } from "./typing";
import {
  copied,
  deferred,
  isNull,
  isSettled,
  keyOf,
  known,
  PRESENT,
  settle,
  soleConstant,
  typed,
  type Single,
  type Value,
} from "./values";

export type Truth = boolean | undefined;

const BOOLEAN = typed(() => ({ kind: "primitive", name: "boolean" }));
const STRING = libraryType("java.lang.String");

const COMPARISONS = new Map<string, (left: number, right: number) => boolean>([
  ["<", (left, right) => left < right],
  ["<=", (left, right) => left <= right],
  [">", (left, right) => left > right],
  [">=", (left, right) => left >= right],
]);

export function agreed(answers: readonly Truth[]): Truth {
  return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
}

export function truthOf(value: Value): Truth {
  const constant = soleConstant(settle(value));
  return constant?.kind === "boolean" ? constant.value : undefined;
}

export function fromTruth(truth: Truth): Value {
  return truth === undefined ? BOOLEAN : known(truth);
}

export function negated(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

export function areEqual(left: Value, right: Value): Truth {
  if (!isNull(left) && !isNull(right) && !(isSettled(left) && isSettled(right))) return undefined;
  const others = settle(right);
  return agreed(settle(left).flatMap((one) => others.map((other) => isSame(one, other))));
}

function isSame(left: Single, right: Single): Truth {
  if (isNull(right)) return left.kind === "opaque" ? (left.isPresent?.() ? false : undefined) : isNull(left);
  if (isNull(left)) return isSame(right, left);
  const [one, other] = [left, right].map((value) => soleConstant([value]));
  // A `case` label names an enum constant without its type.
  if (one?.kind === "symbol" && other?.kind === "symbol") return one.name === other.name;
  if (one?.kind !== other?.kind) return undefined;
  return keyOf(left) && keyOf(right) ? keyOf(left) === keyOf(right) : undefined;
}

export function evaluateBinary({ operator, operands }: ExpressionOf<"binary">, frame: Frame): Value {
  if (operator === "&&" || operator === "||") {
    const decisive = operator === "||";
    let truth: Truth = !decisive;
    for (const operand of operands) {
      const next = truthOf(evaluate(operand, frame));
      if (next === decisive) return known(decisive);
      if (next === undefined) truth = undefined;
    }
    return fromTruth(truth);
  }
  const values = operands.map((operand) => evaluate(operand, frame));
  const [left, right] = values;
  if (!left || !right) return BOOLEAN;
  if (operator === "==") return fromTruth(areEqual(left, right));
  if (operator === "!=") return fromTruth(negated(areEqual(left, right)));
  const compare = COMPARISONS.get(operator);
  if (!compare) return calculated(operator, values);
  if (!values.every(isSettled)) return BOOLEAN;
  const [one, other] = values.map((value) => soleConstant(settle(value)));
  return one?.kind === "number" && other?.kind === "number" ? known(compare(one.value, other.value)) : BOOLEAN;
}

function calculated(operator: string, values: readonly Value[]): Value {
  const result = typed(() => {
    if (values.some((value) => value.kind === "constant" && value.constant.kind === "string")) return STRING;
    const types = values.map(staticType);
    const names = types.map((type) => (type && "name" in type ? type.name.toLowerCase() : ""));
    if (names.includes("java.lang.string")) return STRING;
    const fraction = names.findIndex((name) => /(double|float)$/.test(name));
    return names.includes("") ? undefined : types[Math.max(fraction, 0)];
  });
  if (operator !== "+" || !values.every(isSettled)) return result;
  const joined = (): Value => {
    const parts = values.map((value) => soleConstant(settle(value)));
    const texts = parts.flatMap((part) => (part && "value" in part ? [String(part.value)] : []));
    return texts.length === parts.length && parts[0]?.kind === "string" ? known(texts.join("")) : result;
  };
  return deferred(result.type, joined, true);
}

/** The variables on each side of a condition, or none for a side that cannot be taken. */
export function split(condition: Expression, frame: Frame): { whenTrue?: Variables; whenFalse?: Variables } {
  const truth = truthOf(evaluate(condition, frame));
  const { variables } = frame;
  if (truth !== undefined) return truth ? { whenTrue: variables } : { whenFalse: variables };
  const name = subjectOf(condition, variables);
  const subject = name === undefined ? undefined : variables.get(name);
  if (name === undefined || subject?.kind !== "choice") {
    const whenTrue = copied(variables);
    markPresent(condition, true, whenTrue);
    markPresent(condition, false, variables);
    return { whenTrue, whenFalse: variables };
  }
  const trials = subject.options.map((option) => {
    const trial = quietly(frame, copied(variables).set(name, option));
    return { truth: truthOf(evaluate(condition, trial)), variables: trial.variables };
  });
  const side = (excluded: boolean): Variables | undefined => {
    const paths = trials.filter((trial) => trial.truth !== excluded).map((trial) => trial.variables);
    return meet(frame, paths) ? copied(frame.variables) : undefined;
  };
  return { whenTrue: side(false), whenFalse: side(true) };
}

/** Marks the variables that cannot be null when a condition comes out so, which rules out a second check. */
function markPresent(condition: Expression, outcome: boolean, variables: Variables): void {
  if (condition.kind === "unary" && condition.operator === "!") markPresent(condition.operand, !outcome, variables);
  if (condition.kind !== "binary") return;
  const { operator, operands } = condition;
  if (operator === (outcome ? "&&" : "||")) for (const operand of operands) markPresent(operand, outcome, variables);
  if (operator !== (outcome ? "!=" : "==") || !operands.some((one) => one.kind === "literal" && one.value === null))
    return;
  const name = operands.find((one) => one.kind === "name")?.name ?? "";
  const value = variables.get(name);
  if (value?.kind === "opaque")
    variables.set(name, { ...value, isPresent: PRESENT.isPresent, unchecked: value.unchecked ?? value });
}

/** The first variable with several alternatives that a condition tests. */
function subjectOf(expression: Expression | undefined, variables: Variables): string | undefined {
  const first = (parts: readonly (Expression | undefined)[]): string | undefined =>
    parts.map((part) => subjectOf(part, variables)).find((name) => name !== undefined);
  switch (expression?.kind) {
    case "name":
      return variables.get(expression.name)?.kind === "choice" ? expression.name : undefined;
    case "call":
      return first([expression.target, ...expression.arguments]);
    case "unary":
    case "instanceof":
      return subjectOf(expression.operand, variables);
    case "binary":
      return first(expression.operands);
    default:
      return undefined;
  }
}
