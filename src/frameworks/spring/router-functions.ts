import {
  constantText,
  declaredType,
  isNamed,
  NO_BINDINGS,
  type AnnotationView,
  type BoundMethod,
  type ClassType,
  type Expression,
  type ExpressionOf,
  type Method,
} from "../../java";
import type { Handler, Input, RouteContext } from "../framework";
import { guarded } from "../shared/guard";
import { parseTemplate } from "../shared/paths";
import { listOf, STRING } from "../shared/results";
import { declaredTypeOf } from "./code/configured-text";
import { routesOf, type Route } from "./code/routes";
import { callsIn, localsOf, resultsOf } from "../../java/configuration-code";
import { springBasePath } from "./prefixes";

const ROUTER_FUNCTION = [
  "org.springframework.web.reactive.function.server.RouterFunction",
  "org.springframework.web.servlet.function.RouterFunction",
];
const BEAN = "org.springframework.context.annotation.Bean";
const ROUTER_OPERATION = "org.springdoc.core.annotations.RouterOperation";

const READS = new Map<string, Input["in"]>([
  ["queryParam", "query"],
  ["param", "query"],
  ["firstHeader", "header"],
  ["header", "header"],
  ["body", "body"],
  ["bodyToMono", "body"],
  ["bodyToFlux", "body"],
]);

interface Target {
  readonly owner: ClassType;
  readonly method: BoundMethod;
}

/** The routes of `RouterFunction` beans. */
export function routerHandlers(context: RouteContext): readonly Handler[] {
  const { java } = context;
  const routers = java
    .typesMentioning("RouterFunction")
    .flatMap((type) => type.methods)
    .filter((method) => isNamed(java.resolve(method.returnType), ROUTER_FUNCTION));
  const beans = routers.filter((method) => java.annotation(method, BEAN));
  const roots = beans.length > 0 ? beans : routers.filter((method) => !method.modifiers.has("private"));
  return roots.flatMap((router) => guarded(router, context, () => handlersOf(router, context)));
}

function handlersOf(router: Method, context: RouteContext): readonly Handler[] {
  const locals = localsOf(router);
  return context.applicationsOf(router.owner).flatMap((application) => {
    const reading = { module: application.module, context, entered: new Set<Expression>() };
    const routes = resultsOf(router.body()).flatMap((expression) => routesOf({ expression, locals }, reading));
    // A builder in a variable shows its first routes at each use.
    const distinct = new Map(routes.map((route) => [[route.verb, route.path, route.handler.offset].join(), route]));
    return [...distinct.values()].map((route) => {
      const { verb = "GET", path = "/", consumes = [], produces = [], query = [] } = route;
      const target = documented(targetOf(route.handler, router, context), route, router, context);
      const origin = context.java.origin(route.handler);
      const asked = query.map((name): Input => ({
        in: "query",
        name,
        type: STRING,
        required: true,
        annotations: [],
        origin,
      }));
      return {
        ...target,
        framework: "spring",
        verb,
        template: path,
        inputs: [...asked, ...inputsRead(target.method.member, context)],
        consumes,
        produces,
        choosesStatus: true,
        successStatus: "200",
        application,
        basePath: springBasePath(application.module, context),
      };
    });
  });
}

function targetOf(handler: Expression, router: Method, context: RouteContext): Target {
  const { java } = context;
  const [only, ...others] = handler.kind === "lambda" ? resultsOf(handler.body) : [handler];
  const own = declaredType(router.owner);
  if (others.length === 0 && (only?.kind === "reference" || only?.kind === "call")) {
    const { target } = only;
    const isOwn = !target || (target.kind === "name" && target.name === "this");
    const owner = isOwn ? own : (declaredTypeOf(target, context) ?? java.typeNamedBy(target));
    const method = owner?.kind === "class" ? java.methodsNamed(owner, only.name)[0] : undefined;
    if (owner?.kind === "class" && method) return { owner, method };
  }
  const bare = { ...router, annotations: [], comments: {}, parameters: [], throws: [], offset: handler.offset };
  const member = handler.kind === "lambda" ? lambdaAsMethod(handler, bare) : { ...bare, body: () => undefined };
  return { owner: own, method: { member, bindings: NO_BINDINGS, overridden: [] } };
}

/** So that a lambda's answers are read like those of any handler. */
function lambdaAsMethod({ parameters, body, scope, offset }: ExpressionOf<"lambda">, router: Method): Method {
  const library = scope.unit.text.includes("web.servlet.function") ? "servlet.function" : "reactive.function.server";
  const named = (name: string): Method["returnType"] => ({
    kind: "named",
    name: `org.springframework.web.${library}.${name}`,
    arguments: [],
    annotations: [],
    scope,
  });
  const request = parameters.map(({ name }) => ({
    ...router,
    kind: "parameter" as const,
    name,
    type: named("ServerRequest"),
    isVarargs: false,
  }));
  const statements =
    body.kind === "block" ? body.statements : [{ kind: "return" as const, value: body, scope, offset }];
  return {
    ...router,
    parameters: request,
    returnType: named("ServerResponse"),
    body: () => ({ kind: "block", statements, scope, offset }),
  };
}

/** With the `@Operation` that springdoc's `@RouterOperation` gives the route. */
function documented(target: Target, route: Route, router: Method, { java }: RouteContext): Target {
  const fits = (view: AnnotationView): boolean => {
    const [path, verbs] = [view.string("path"), view.symbols("method")];
    const isOnPath = !path || parseTemplate(path).path === parseTemplate(route.path ?? "").path;
    return isOnPath && (verbs.length === 0 || verbs.includes(route.verb ?? "GET"));
  };
  const operation = java.annotations(router, ROUTER_OPERATION).find(fits)?.child("operation");
  if (!operation) return target;
  const { member } = target.method;
  const annotations = [operation.annotation, ...member.annotations];
  return { ...target, method: { ...target.method, member: { ...member, annotations } } };
}

/** What the function takes from its `ServerRequest`. */
function inputsRead(method: Method, { java }: RouteContext): readonly Input[] {
  const request = method.parameters[0]?.name;
  const isRequest = (one: Expression | undefined): boolean =>
    one?.kind === "call"
      ? one.name === "headers" && isRequest(one.target)
      : one?.kind === "name" && one.name === request;
  return callsIn(method.body()).flatMap((call): readonly Input[] => {
    const place = isRequest(call.target) ? READS.get(call.name) : undefined;
    const value = place && call.arguments[0] && java.evaluate(call.arguments[0]);
    if (!place || !value) return [];
    const origin = java.origin(call);
    const read = { in: place, annotations: [], origin, evidence: { origin, calls: [] } };
    if (value.kind === "class") {
      return [
        { ...read, name: "body", type: call.name === "bodyToFlux" ? listOf(value.type) : value.type, required: true },
      ];
    }
    const name = place === "body" ? undefined : constantText(value);
    return name ? [{ ...read, name, type: STRING, required: false }] : [];
  });
}
