import {
  declaredType,
  isNamed,
  NO_BINDINGS,
  type AnnotationView,
  type BoundMethod,
  type ClassType,
  type Expression,
  type ExpressionOf,
  type JavaType,
  type Method,
} from "../../java";
import type { Handler, Input, RouteContext } from "../framework";
import { guarded } from "../shared/guard";
import { returnTypeOf } from "../shared/methods";
import { parseTemplate } from "../shared/paths";
import { STRING, unwrapResult } from "../shared/results";
import { declaredTypeOf } from "./code/configured-text";
import { inputsRead, publishedBy } from "./code/handler-functions";
import { routesOf, type Route } from "./code/routes";
import { localsOf, resultsOf } from "../../java/configuration-code";
import { springBasePath } from "./prefixes";

const ROUTER_FUNCTION = [
  "org.springframework.web.reactive.function.server.RouterFunction",
  "org.springframework.web.servlet.function.RouterFunction",
];
const BEAN = "org.springframework.context.annotation.Bean";
const ROUTER_OPERATION = "org.springdoc.core.annotations.RouterOperation";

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
    const reading = { module: application.module, context, entered: new Set<Expression>(), steps: { taken: 0 } };
    const routes = resultsOf(router.body()).flatMap((expression) => routesOf({ expression, locals }, reading));
    // A builder in a variable shows its first routes at each use.
    const distinct = new Map(routes.map((route) => [[route.verb, route.path, route.handler.offset].join(), route]));
    return [...distinct.values()].map((route) => {
      const { verb = "GET", path = "/", consumes = [], produces = [], query = [] } = route;
      const documentation = documentationOf(route, router, context);
      const target = withOperation(targetOf(route.handler, router, context), documentation);
      const promised = resultNamedBy(documentation, context) ?? publishedBy(target.method.member, context);
      const result = unwrapResult(promised, context, produces).body;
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
        ...(result && { result }),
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

/** springdoc's `@RouterOperation` for a route. */
function documentationOf(route: Route, router: Method, { java }: RouteContext): AnnotationView | undefined {
  const fits = (view: AnnotationView): boolean => {
    const [path, verbs] = [view.string("path"), view.symbols("method")];
    const isOnPath = !path || parseTemplate(path).path === parseTemplate(route.path ?? "").path;
    return isOnPath && (verbs.length === 0 || verbs.includes(route.verb ?? "GET"));
  };
  return java.annotations(router, ROUTER_OPERATION).find(fits);
}

function resultNamedBy(documentation: AnnotationView | undefined, { java }: RouteContext): JavaType | undefined {
  const bean = documentation?.class("beanClass");
  const [method] = bean?.kind === "class" ? java.methodsNamed(bean, documentation?.string("beanMethod") ?? "") : [];
  return method && returnTypeOf(method, java);
}

function withOperation(target: Target, documentation: AnnotationView | undefined): Target {
  const operation = documentation?.child("operation");
  if (!operation) return target;
  const { member } = target.method;
  const annotations = [operation.annotation, ...member.annotations];
  return { ...target, method: { ...target.method, member: { ...member, annotations } } };
}
