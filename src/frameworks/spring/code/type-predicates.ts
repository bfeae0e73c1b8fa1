import { declaredType, type Expression, type TypeDeclaration } from "../../../java";
import type { Module } from "../../../model";
import type { FrameworkContext } from "../../framework";
import { lineageOf } from "../../shared/methods";
import { matchesAntPattern } from "../../shared/paths";
import { REST_CONTROLLER, CONTROLLERS } from "../names";
import { configuredText } from "./configured-text";
import {
  argumentsIn,
  followed,
  resultsOf,
  type Call,
  type Locals,
  type Placed,
} from "../../../java/configuration-code";

/** Undefined where the code does something that cannot be followed. */
type Verdict = boolean | undefined;

interface Question {
  readonly type: TypeDeclaration;
  readonly module: Module;
  readonly context: FrameworkContext;
}

const TEXT_TESTS = new Map<string, (name: string, text: string) => boolean>([
  ["startsWith", (name, text) => name.startsWith(text)],
  ["endsWith", (name, text) => name.endsWith(text)],
  ["contains", (name, text) => name.includes(text)],
  ["equals", (name, text) => name === text],
  ["match", (name, text) => matchesAntPattern(asPath(text), asPath(name))],
]);

/** Whether a `Predicate<Class<?>>`, as a lambda or a `HandlerTypePredicate`, accepts a controller. */
export function accepts(predicate: Placed, question: Question): Verdict {
  const { expression, locals } = followed(predicate);
  const inner = (one: Expression | undefined): Verdict => one && accepts({ expression: one, locals }, question);
  switch (expression.kind) {
    case "literal":
      return expression.value === true;
    case "lambda": {
      const results = resultsOf(expression.body);
      return results.length === 1 ? inner(results[0]) : undefined;
    }
    case "unary":
      return negated(inner(expression.operand));
    case "binary":
      if (expression.operator === "!=") return inner(expression.operands[0]);
      if (expression.operator === "==") return negated(inner(expression.operands[0]));
      return combined(expression.operands.map(inner), expression.operator === "||");
    case "call":
      if (expression.name === "negate") return negated(inner(expression.target));
      if (expression.name === "not") return negated(inner(expression.arguments[0]));
      if (expression.name === "build") return inner(expression.target);
      if (expression.name !== "and" && expression.name !== "or") return passes(expression, locals, question);
      return combined([inner(expression.target), inner(expression.arguments[0])], expression.name === "or");
    default:
      return undefined;
  }
}

function negated(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict;
}

/** One verdict that is `decisive` settles it: true for "or", false for "and". */
function combined(verdicts: readonly Verdict[], decisive: boolean): Verdict {
  if (verdicts.includes(decisive)) return decisive;
  return verdicts.includes(undefined) ? undefined : !decisive;
}

function passes(call: Call, locals: Locals, question: Question): Verdict {
  const own = passesAlone(call, locals, question);
  // The selectors of `HandlerTypePredicate.builder()` are alternatives.
  const isChained = call.target?.kind === "call" && /^(annotation|basePackage|assignableType)/.test(call.target.name);
  return isChained && call.target?.kind === "call" ? combined([own, passes(call.target, locals, question)], true) : own;
}

function passesAlone(call: Call, locals: Locals, { type, module, context }: Question): Verdict {
  const { java } = context;
  const classes = [call.target ?? [], call.arguments]
    .flat()
    .flatMap((one) => (one.kind === "class" ? java.resolve(one.type) : []))
    .filter((one) => one.kind === "class");
  const texts = argumentsIn(call, locals).flatMap((one) => configuredText(one, module, context) ?? []);
  const isUnder = (name: string): boolean => type.qualifiedName.startsWith(`${name}.`);
  if (call.name === "forAnyHandlerType") return true;
  if (/basePackageClass$/i.test(call.name)) return classes.some(({ name }) => isUnder(name.replace(/\.[^.]*$/, "")));
  if (/basePackage$/i.test(call.name)) return texts.length > 0 ? texts.some(isUnder) : undefined;
  if (/assignable/i.test(call.name)) return classes.some((one) => java.asAncestor(declaredType(type), one.candidates));
  if (/annotat/i.test(call.name)) {
    const names = classes.flatMap((one) => one.candidates);
    const sought = names.some((name) => name !== REST_CONTROLLER && CONTROLLERS.includes(name)) ? CONTROLLERS : names;
    return lineageOf(declaredType(type), java).some((one) => java.annotationPath(one, sought));
  }
  const name = nameRead(call.name === "match" ? call.arguments[1] : call.target, locals, type);
  return name === undefined || texts[0] === undefined ? undefined : TEXT_TESTS.get(call.name)?.(name, texts[0]);
}

/** What `c.getName()`, `c.getPackageName()` and their kin give. */
function nameRead(written: Expression | undefined, locals: Locals, type: TypeDeclaration): string | undefined {
  const call = written && followed({ expression: written, locals }).expression;
  if (call?.kind !== "call") return undefined;
  const isPackage =
    call.name === "getPackageName" || (call.target?.kind === "call" && call.target.name === "getPackage");
  if (isPackage) return type.scope.unit.packageName;
  if (call.name === "getSimpleName") return type.name;
  return /^get(Canonical|Type)?Name$/.test(call.name) ? type.qualifiedName : undefined;
}

function asPath(name: string): string {
  return `/${name.replaceAll(".", "/")}`;
}
