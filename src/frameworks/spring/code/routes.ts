import type { Expression } from "../../../java";
import { looseMediaType } from "../../../java/semantics/library-constants";
import { diagnostic, type Module } from "../../../model";
import type { FrameworkContext } from "../../framework";
import { joinPaths } from "../../shared/paths";
import { configuredText } from "./configured-text";
import {
  argumentsIn,
  followed,
  helperOf,
  localsOf,
  resultsOf,
  type Call,
  type Locals,
  type Placed,
} from "../../../java/configuration-code";

/** What a `RequestPredicate` asks of a request. */
interface Match {
  readonly verb?: string;
  readonly path?: string;
  readonly consumes?: readonly string[];
  readonly produces?: readonly string[];
  readonly query?: readonly string[];
}

export interface Route extends Match {
  /** The `HandlerFunction`: a method reference or a lambda. */
  readonly handler: Expression;
}

interface Reading {
  readonly module: Module;
  readonly context: FrameworkContext;
  /** Calls that were followed, so that recursion ends and a builder in a variable is read once. */
  readonly entered: ReadonlySet<Expression>;
  readonly steps: { taken: number };
}

const VERB = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;
const PREDICATE =
  /^(and|or|negate|all|path|pathExtension|methods?|accept|contentType|queryParam|param|headers|version)$/;
const MAX_STEPS = 20_000;

/** The routes that an expression of type `RouterFunction`, or its builder, holds. */
export function routesOf(placed: Placed | undefined, reading: Reading): readonly Route[] {
  if (!placed) return [];
  const { expression, locals } = followed(placed);
  if (reading.entered.has(expression)) return [];
  spend(1, reading);
  const inner = { ...reading, entered: new Set(reading.entered).add(expression) };
  const within = (results: readonly Expression[], names: Locals): readonly Route[] =>
    results.flatMap((one) => routesOf({ expression: one, locals: names }, inner));
  if (expression.kind === "lambda") return within(resultsOf(expression.body), locals);
  if (expression.kind !== "call") return [];
  const helper = helperOf(expression);
  if (helper) return within(resultsOf(helper.body()), localsOf(helper, argumentsIn(expression, locals)));
  return [...within(expression.target ? [expression.target] : [], locals), ...addedRoutes(expression, locals, inner)];
}

/** Variables that double each other's routes would take exponential time. */
function spend(count: number, { steps }: Reading): void {
  steps.taken += count;
  if (steps.taken > MAX_STEPS) throw new Error(`its routes take more than ${MAX_STEPS} steps to read`);
}

function addedRoutes(call: Call, locals: Locals, reading: Reading): readonly Route[] {
  const values = argumentsIn(call, locals);
  if (/^(and|andOther|add)$/.test(call.name)) return routesOf(values[0], reading);
  if (/^(nest|andNest|path)$/.test(call.name)) {
    const nested = routesOf(values[1], reading);
    const outers = matchesOf(values[0], reading);
    spend(outers.length * nested.length, reading);
    return outers.flatMap((outer) => nested.map((route) => ({ ...route, ...both(outer, route) })));
  }
  const isVerb = VERB.test(call.name);
  if (!isVerb && !/^(route|andRoute)$/.test(call.name)) return [];
  const at = values.findIndex((value, index) => isHandler(value, index === 0 && values.length > 1, reading));
  const handler = values[at];
  if (!handler) return [];
  return values
    .slice(0, at)
    .map((value) => matchesOf(value, reading))
    .reduce((lefts, rights) => product(lefts, rights, reading), [isVerb ? { verb: call.name } : {}])
    .map((match) => ({ ...match, handler: resolved(handler, reading).expression }));
}

/** The expression behind a local name, or behind a field that holds a predicate or a function. */
function resolved(placed: Placed, { context }: Reading): Placed {
  const local = followed(placed);
  const { expression } = local;
  const field = expression.kind === "name" ? context.java.findVariable(expression.name, expression.scope) : undefined;
  const initializer = field?.kind === "field" ? field.initializer() : undefined;
  return initializer ? { expression: initializer, locals: new Map() } : local;
}

/** The function comes after the pattern and the predicate. springdoc's builder takes one more lambda after it. */
function isHandler(value: Placed, mayBePattern: boolean, reading: Reading): boolean {
  const { expression } = resolved(value, reading);
  if (expression.kind === "lambda" || expression.kind === "reference") return true;
  return !mayBePattern && !(expression.kind === "call" && PREDICATE.test(expression.name));
}

/** The alternatives of a predicate or a pattern. None where its path is not known. */
function matchesOf(placed: Placed | undefined, reading: Reading): readonly Match[] {
  if (!placed) return [{}];
  const { module, context } = reading;
  spend(1, reading);
  const path = configuredText(placed, module, context);
  if (path !== undefined) return [{ path }];
  const { expression, locals } = resolved(placed, reading);
  const values = expression.kind === "call" ? argumentsIn(expression, locals) : [];
  const ofTarget = (call: Call): readonly Match[] =>
    matchesOf(call.target && { expression: call.target, locals }, reading);
  const symbols = values.flatMap((value) => symbolName(followed(value).expression));
  if (expression.kind === "call") {
    const { name } = expression;
    if (name === "and") return product(ofTarget(expression), matchesOf(values[0], reading), reading);
    if (name === "or") return [...ofTarget(expression), ...matchesOf(values[0], reading)];
    if (name === "path") return matchesOf(values[0], reading);
    if (VERB.test(name)) return product([{ verb: name }], matchesOf(values[0], reading), reading);
    if (/^methods?$/.test(name)) return symbols.map((verb) => ({ verb }));
    if (name === "accept") return [{ produces: symbols.flatMap(mediaTypeNamed) }];
    if (name === "contentType") return [{ consumes: symbols.flatMap(mediaTypeNamed) }];
    if (/^(queryParam|param)$/.test(name))
      return [{ query: [configuredText(values[0], module, context) ?? []].flat() }];
    if (PREDICATE.test(name)) return [{}];
  }
  const name = expression.scope.method?.name ?? "a router";
  context.report(diagnostic("route-unreadable", { name }, context.java.origin(expression)));
  return [];
}

function product(lefts: readonly Match[], rights: readonly Match[], reading: Reading): readonly Match[] {
  spend(lefts.length * rights.length, reading);
  return lefts.flatMap((left) => rights.map((right) => both(left, right)));
}

function both(outer: Match, inner: Match): Match {
  return {
    verb: inner.verb ?? outer.verb,
    path: joinPaths(outer.path, inner.path === "/" ? "" : inner.path),
    consumes: inner.consumes ?? outer.consumes,
    produces: inner.produces ?? outer.produces,
    query: [...(outer.query ?? []), ...(inner.query ?? [])],
  };
}

function symbolName(expression: Expression): readonly string[] {
  return expression.kind === "name" || expression.kind === "member" ? [expression.name] : [];
}

function mediaTypeNamed(name: string): readonly string[] {
  const mediaType = looseMediaType(name);
  return typeof mediaType === "string" ? [mediaType] : [];
}
