import { expressionText, type Method, type TypeDeclaration } from "../../java";
import { diagnostic, type Module } from "../../model";
import type { Application, RouteContext } from "../framework";
import { basePathOf } from "../shared/paths";
import { configuredText } from "./code/configured-text";
import { accepts } from "./code/type-predicates";
import { argumentsIn, callsIn, codeIn, helperOf, localsOf, type Placed } from "../../java/configuration-code";

const PREFIX_CALL = /PathPrefix(es)?\s*\(/;
const MAX_DEPTH = 4;

/** One `addPathPrefix(prefix, predicate)`, or one entry of the map given to `setPathPrefixes`. */
interface PrefixRule {
  readonly source: TypeDeclaration;
  readonly prefix: Placed;
  readonly predicate: Placed;
}

export function springBasePath(module: Module, { project }: RouteContext): string {
  const first = (...keys: readonly string[]): string | undefined =>
    keys.map((key) => project.property(module, key)).find((value) => value !== undefined && !value.includes("${"));
  const dispatcher = module.servlets.find((servlet) => servlet.className?.endsWith(".DispatcherServlet"));
  return basePathOf(
    first("server.servlet.context-path", "server.context-path", "spring.webflux.base-path"),
    first("spring.mvc.servlet.path", "server.servlet-path") ??
      dispatcher?.urlPatterns.find((pattern) => pattern.endsWith("/*")),
  );
}

/** The prefix that configuration code puts before a controller's paths. As in Spring, the first that fits wins. */
export function findPrefixes(context: RouteContext): (controller: TypeDeclaration, application: Application) => string {
  const { java, report } = context;
  const rules = java
    .typesMentioning("PathPrefix")
    .flatMap((source) => entryPoints(source).flatMap((method) => rulesIn(method, [], source, 0)));
  return (type, application) => {
    const { module } = application;
    for (const { source, prefix, predicate } of rules) {
      if (!context.applicationsOf(source).includes(application)) continue;
      const verdict = accepts(predicate, { type, module, context });
      const text = verdict ? configuredText(prefix, module, context) : undefined;
      if (text !== undefined) return text;
      if (verdict === false) continue;
      report(diagnostic("prefix-unknown", { name: expressionText(prefix.expression) }, java.origin(prefix.expression)));
    }
    return "";
  };
}

/** The methods that set prefixes, or in place of a helper that does, those that call it. */
function entryPoints(source: TypeDeclaration): readonly Method[] {
  const setters = source.methods
    .filter((method) => PREFIX_CALL.test(method.bodyText ?? ""))
    .flatMap((method) => [method, ...anonymousMethodsIn(method)])
    .filter((method) => callsIn(method.body()).some((call) => /^(addPathPrefix|setPathPrefixes)$/.test(call.name)));
  const entries = setters.flatMap((setter) => {
    const callers = setter.owner.methods.filter((one) => callsIn(one.body()).some((call) => helperOf(call) === setter));
    return callers.length > 0 ? callers : [setter];
  });
  return [...new Set(entries)];
}

function anonymousMethodsIn(method: Method): readonly Method[] {
  return codeIn(method.body()).flatMap((code) => (code.kind === "new" ? (code.body?.methods ?? []) : []));
}

function rulesIn(
  method: Method,
  given: readonly Placed[],
  source: TypeDeclaration,
  depth: number,
): readonly PrefixRule[] {
  const locals = localsOf(method, given);
  const calls = callsIn(method.body()).toSorted((left, right) => left.offset - right.offset);
  return calls.flatMap((call) => {
    const values = argumentsIn(call, locals);
    const helper = helperOf(call);
    if (helper) return depth < MAX_DEPTH ? rulesIn(helper, values, source, depth + 1) : [];
    if (!/^(addPathPrefix|put|of|singletonMap)$/.test(call.name)) return [];
    return values.flatMap((prefix, index) => {
      const predicate = index % 2 === 0 ? values[index + 1] : undefined;
      return predicate ? [{ source, prefix, predicate }] : [];
    });
  });
}
