// A light reading of configuration code, which builds objects and seldom branches.
import type { Expression, ExpressionOf, Statement, Variable } from "./code";
import type { Method } from "./declarations";

export type Call = ExpressionOf<"call">;

/** What local names stand for: a helper's arguments, and variables with an initializer. */
export type Locals = ReadonlyMap<string, Placed>;

/** An expression with the names that are in force where it stands. */
export interface Placed {
  readonly expression: Expression;
  readonly locals: Locals;
}

type Code = Expression | Statement;

const MAX_HOPS = 16;

function innerCode(code: Code): readonly (Code | undefined)[] {
  switch (code.kind) {
    case "block":
      return code.statements;
    case "variables":
      return code.variables.map((variable) => variable.initializer);
    case "expression":
      return [code.expression];
    case "return":
    case "assign":
      return [code.value];
    case "if":
    case "ternary":
      return [code.condition, code.whenTrue, code.whenFalse];
    case "each":
    case "loop":
    case "lambda":
      return [code.body];
    case "try":
      return [code.body];
    case "call":
      return [code.target, ...code.arguments];
    case "new":
      return code.arguments;
    case "member":
      return [code.target];
    case "cast":
      return [code.operand];
    case "binary":
      return code.operands;
    default:
      return [];
  }
}

/** The code and what is inside it, outermost first, as far as configuration code needs. */
export function codeIn(code: Code | undefined): readonly Code[] {
  const found = code ? [code] : [];
  for (const outer of found) found.push(...innerCode(outer).filter((inner) => inner !== undefined));
  return found;
}

export function callsIn(code: Code | undefined): readonly Call[] {
  return codeIn(code).filter((one) => one.kind === "call");
}

export function variablesIn(code: Code | undefined): readonly Variable[] {
  return codeIn(code).flatMap((one) => (one.kind === "variables" ? one.variables : []));
}

/** The names in force in a method's body, when it is called with these arguments. */
export function localsOf(method: Method, given: readonly Placed[] = []): Locals {
  const locals = new Map<string, Placed>();
  method.parameters.forEach(({ name }, index) => given[index] && locals.set(name, given[index]));
  for (const { name, initializer } of variablesIn(method.body())) {
    if (initializer) locals.set(name, { expression: initializer, locals });
  }
  return locals;
}

/** The expression behind a local name. */
export function followed(placed: Placed): Placed {
  let at = placed;
  for (let hops = 0; at.expression.kind === "name" && hops < MAX_HOPS; hops++) {
    at = at.locals.get(at.expression.name) ?? at;
  }
  return at;
}

export function argumentsIn(call: Call, locals: Locals): readonly Placed[] {
  return call.arguments.map((expression) => ({ expression, locals }));
}

/** The method of the same class that a call runs. */
export function helperOf(call: Call): Method | undefined {
  const isOwn = !call.target || (call.target.kind === "name" && call.target.name === "this");
  const methods = isOwn ? call.scope.type?.methods : undefined;
  return methods?.find((method) => method.name === call.name && method.parameters.length === call.arguments.length);
}

/** The values that a lambda's or a method's body gives, and the expressions that stand alone in it. */
export function resultsOf(body: Code | undefined): readonly Expression[] {
  if (!body) return [];
  switch (body.kind) {
    case "block":
      return body.statements.flatMap((statement) => resultsOf(statement));
    case "if":
      return [...resultsOf(body.whenTrue), ...resultsOf(body.whenFalse)];
    case "return":
      return body.value ? [body.value] : [];
    case "expression":
      return [body.expression];
    case "call":
    case "binary":
    case "unary":
    case "literal":
    case "name":
      return [body];
    default:
      return [];
  }
}
