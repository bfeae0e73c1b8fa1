// Which method a call runs.
import type { Method, TypeDeclaration } from "../declarations";
import type { Bound, BoundMethod } from "../java-project";
import { isAbstract } from "../modifiers";
import { remembered } from "../semantics/memo";
import { declaredType, typeText, upperBound, type ClassType, type JavaType } from "../types";
import type { Call, Flow } from "./frame";
import { lineageOf } from "./throwables";
import { classOf, staticType } from "./typing";
import { isNull, type Value } from "./values";

const NUMBERS = /^(byte|short|int|integer|long|float|double)$/;
const FINAL_TYPES = /^(number|boolean|char|character|string|uuid|class|optional)$/;

/** The class that stands behind a type: itself, or its one implementation. Undefined when there are several. */
export function implementationOf(type: ClassType, flow: Flow): ClassType | undefined {
  const { declaration } = type;
  if (!declaration || !isAbstract(declaration)) return type;
  // Such a type has many as a rule, and counting them means reading them all.
  if (flow.isLarge && declaration.typeParameters.length > 0) return undefined;
  const found = remembered(flow.implementations, declaration, () => firstImplementations(declaration, flow));
  return found.length > 1 ? undefined : found[0] ? declaredType(found[0]) : type;
}

/** Two are enough to know that there are several. */
function firstImplementations(type: TypeDeclaration, { java }: Flow): readonly TypeDeclaration[] {
  const found: TypeDeclaration[] = [];
  for (const subtype of java.eachSubtype(type)) if (!isAbstract(subtype) && found.push(subtype) > 1) break;
  return found;
}

/** The class whose methods run for a call. */
export function runningClass({ receiver, via, frame }: Call): ClassType | undefined {
  const type = via ?? classOf(receiver);
  const isOpen = !via && receiver.kind === "opaque" && !receiver.isExact;
  return type && isOpen ? implementationOf(type, frame.flow) : type;
}

export function methodFor(call: Call, type: ClassType | undefined): BoundMethod | undefined {
  const { flow } = call.frame;
  return type?.declaration && chooseOverload(flow.java.methodsNamed(type, call.name), call.arguments, flow);
}

export function targetOf(call: Call): BoundMethod | undefined {
  return methodFor(call, runningClass(call));
}

/** Undefined when what is known of the arguments does not single one out. */
export function chooseOverload<Candidate extends Bound<Method>>(
  candidates: readonly Candidate[],
  given: readonly Value[],
  flow: Flow,
): Candidate | undefined {
  const possible = candidates.filter(({ member: { parameters } }) =>
    parameters.at(-1)?.isVarargs ? given.length >= parameters.length - 1 : given.length === parameters.length,
  );
  if (possible.length <= 1) return possible[0];
  const [best, next] = possible
    .map((candidate) => ({ candidate, score: scoreOf(candidate, given, flow) }))
    .filter(({ score }) => score > -Infinity)
    .sort((left, right) => right.score - left.score);
  return best?.score === next?.score ? undefined : best?.candidate;
}

function scoreOf({ member: { parameters }, bindings }: Bound<Method>, given: readonly Value[], flow: Flow): number {
  const fits = given.map((value, index) => {
    const parameter = parameters[Math.min(index, parameters.length - 1)];
    const type = parameter && flow.java.resolve(parameter.type, bindings);
    const isSpread = parameter?.isVarargs && type?.kind === "array" && staticType(value)?.kind !== "array";
    return fitOf(value, upperBound(isSpread ? type.element : type), flow);
  });
  return fits.reduce((sum, fit) => sum + fit, parameters.at(-1)?.isVarargs ? -0.5 : 0);
}

/** 3 for the same type, 2 for a subtype, 1 where anything goes, 0 when it cannot be told, and -Infinity for a misfit. */
function fitOf(value: Value, wanted: JavaType | undefined, flow: Flow): number {
  const family = wanted ? familyOf(wanted) : "object";
  if (!wanted || family === "object") return 1;
  if (isNull(value)) return wanted.kind === "primitive" ? -Infinity : 0;
  const isFinal = FINAL_TYPES.test(family);
  if (value.kind === "function") {
    return isFinal || (wanted.kind === "class" && wanted.declaration && !isAbstract(wanted.declaration))
      ? -Infinity
      : 2;
  }
  const type = upperBound(staticType(value));
  if (!type) return 0;
  if (familyOf(type) === family) return typeText(type) === typeText(wanted) ? 3 : 2.5;
  if (type.kind !== "class" || wanted.kind !== "class" || isFinal) return -Infinity;
  const { types, isComplete } = lineageOf(type, flow);
  if (types.some((ancestor) => ancestor.simpleName === wanted.simpleName)) return 2;
  const isUnrelated = isComplete || wanted.declaration || FINAL_TYPES.test(familyOf(type));
  return isUnrelated && !/^(charsequence|serializable|comparable)$/.test(family) ? -Infinity : 0;
}

function familyOf(type: JavaType): string {
  const name = (
    type.kind === "class" ? type.simpleName : type.kind === "primitive" ? type.name : type.kind
  ).toLowerCase();
  return NUMBERS.test(name) ? "number" : name;
}
