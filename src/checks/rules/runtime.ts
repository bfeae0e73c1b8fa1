// What fails when the service starts, or when it is called.
import { operationLabel, type ApiModel, type HttpOperation } from "../../model";
import { handlerName } from "../names";
import { each, faultAt, placeOf, type Rule } from "../rule";

function served({ operations }: ApiModel): readonly HttpOperation[] {
  return operations.filter((operation) => operation.kind === "http").filter(({ isCalled }) => !isCalled);
}

/** Everything that a framework picks a handler by. Variables keep their patterns and lose their names. */
function routeKey(operation: HttpOperation): string {
  const { serviceId, method, isAnyMethod, path, template, conditions = [], handler } = operation;
  const { mappedTo = [] } = handler;
  const route = (template ?? path).replace(/\{(\*?)[\p{L}_][\p{L}\p{N}_.-]*\s*/gu, "{$1");
  const selectors = [...mappedTo, ...conditions.map((condition) => `${condition.in} ${condition.text}`)];
  return JSON.stringify([serviceId, isAnyMethod || method, route, selectors.sort()]);
}

function packageOf({ handler }: HttpOperation): string {
  return handler.className.replace(/\.\p{Lu}.*/u, "");
}

const duplicateRoute: Rule = {
  id: "duplicate-route",
  level: "error",
  title: "Two handlers for one route",
  reason: "The framework cannot choose between them: the service fails to start, or one is never called.",
  remedy: "Remove one, or tell them apart by path, method, media type or parameter.",
  check(model) {
    const firsts = new Map<string, HttpOperation>();
    // A path prefix that could not be worked out usually goes by package, and may be what tells two routes apart.
    const lacksPrefix = model.diagnostics.some(({ code }) => code === "prefix-unknown");
    return served(model).flatMap((operation) => {
      if (operation.handler.isConditional) return [];
      const key = routeKey(operation) + (lacksPrefix ? packageOf(operation) : "");
      const first = firsts.get(key) ?? operation;
      firsts.set(key, first);
      if (placeOf(first) === placeOf(operation) && handlerName(first) === handlerName(operation)) return [];
      const handlers = `${handlerName(first)} and ${handlerName(operation)}`;
      return faultAt(operation, `${operationLabel(model, operation)} is handled by both ${handlers}.`);
    });
  },
};

const missingPathVariable: Rule = {
  id: "missing-path-variable",
  level: "error",
  title: "A path variable that is not in the path",
  reason: "The parameter can never be filled: Spring answers 500, and JAX-RS passes null.",
  remedy: "Add the variable to the path, or give the parameter the name that the path uses.",
  check: each(served, (operation, model) =>
    operation.handler.strayPathVariables?.map(
      (name) => `${handlerName(operation)} binds {${name}}, which is not in ${operationLabel(model, operation)}.`,
    ),
  ),
};

const severalBodies: Rule = {
  id: "several-bodies",
  level: "error",
  title: "Two bodies on one method",
  reason: "A request has one body, and it can be read once.",
  remedy: "Put both into one type, or bind one of them to the path, the query or a part.",
  check: each(served, (operation) =>
    operation.handler.extraBodies?.map((name) => `${handlerName(operation)} takes ${name} as a second request body.`),
  ),
};

function pathFault({ path, handler }: HttpOperation): string | undefined {
  // A placeholder with no value is filled in at run time.
  const filled = path.replace(/[$#]\{[^{}]*\}/g, "x");
  const literal = filled.replace(/\{[^{}]*\}/g, "");
  const names = Array.from(filled.matchAll(/\{([^{}]*)\}/g), ([, name = ""]) => name.trim());
  const isSpring = /spring/i.test(handler.framework);
  if (/[{}]/.test(literal)) return "its braces do not match";
  if (names.includes("")) return "a variable has no name";
  if (isSpring && new Set(names).size < names.length) return "a variable occurs twice";
  if (/\?[^/]*=|#/.test(literal)) return "a query or a fragment is no part of a path";
  return /\s/.test(literal) ? "it holds a space" : undefined;
}

const invalidPath: Rule = {
  id: "invalid-path",
  level: "error",
  title: "An invalid path",
  reason: "The framework refuses the mapping, or no ordinary request matches it.",
  remedy: "Write segments and {variables} only, and bind the query with parameters.",
  check: each(served, (operation) => {
    const fault = pathFault(operation);
    return fault && `The path "${operation.path}" is invalid: ${fault}.`;
  }),
};

export const runtimeRules = [duplicateRoute, missingPathVariable, severalBodies, invalidPath];
