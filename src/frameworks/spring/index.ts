import { declaredType, isVoid, upperBound, type BoundMethod, type ClassType, type TypeDeclaration } from "../../java";
import { statusOfName } from "../../model";
import type { Application, Framework, Handler, Input, RouteContext } from "../framework";
import { accessOf } from "../shared/access";
import { guarded } from "../shared/guard";
import { argumentsOf, declarationsOf, lineageOf, returnTypeOf } from "../shared/methods";
import { fillPath, joinPaths, variableNames } from "../shared/paths";
import { resultFields, unwrapResult } from "../shared/results";
import { withConditionInputs } from "./conditions";
import { findControllers, type Controller } from "./controllers";
import { findInjection, type Injection } from "./injected";
import { inputsOf } from "./inputs";
import { combineMappings, mappingOf, NO_MAPPING, type Mapping } from "./mappings";
import { mergedAnnotation } from "./merged-annotation";
import { FEIGN_CLIENT, RESPONSE_STATUS, WEB } from "./names";
import { findPrefixes, springBasePath } from "./prefixes";
import { routerHandlers } from "./router-functions";
import { publishedFilter } from "./springdoc-filters";
import { writesBody } from "./views";

/** A controller as one application serves it. */
interface Mounted extends Controller {
  readonly owner: ClassType;
  readonly lineage: readonly TypeDeclaration[];
  readonly application: Application;
  readonly mapping: Mapping;
  readonly prefix: string;
  readonly basePath: string;
  readonly modelAttributes: ReadonlySet<string>;
  readonly injection: Injection;
}

export const spring: Framework = {
  id: "spring",
  findHandlers: (context) =>
    [...annotatedHandlers(context), ...routerHandlers(context)].filter(publishedFilter(context)),
};

function annotatedHandlers(context: RouteContext): readonly Handler[] {
  const { java } = context;
  const controllers = findControllers(context);
  if (controllers.length === 0) return [];
  const injection = findInjection(context);
  const prefixOf = findPrefixes(context);

  function handlersOfController(controller: Controller): readonly Handler[] {
    const owner = declaredType(controller.declaration);
    const lineage = lineageOf(owner, java);
    const methods = java.methodsOf(owner);
    const mapping = mappingOf(lineage, java) ?? NO_MAPPING;
    const modelAttributes = new Set(methods.flatMap((method) => modelAttributeName(method, context)));
    const applications = context.applicationsOf(controller.declaration);
    return (isClient(controller) ? applications.slice(0, 1) : applications).flatMap((application) => {
      const prefix = isClient(controller)
        ? (java.annotation(controller.declaration, FEIGN_CLIENT)?.string("path") ?? "")
        : prefixOf(controller.declaration, application);
      const basePath = isClient(controller) ? "" : springBasePath(application.module, context);
      const mounted = {
        ...controller,
        owner,
        lineage,
        application,
        mapping,
        prefix,
        basePath,
        modelAttributes,
        injection,
      };
      return methods.flatMap((method) => guarded(method.member, context, () => handlersOf(method, mounted, context)));
    });
  }

  return controllers.flatMap((one) => guarded(one.declaration, context, () => handlersOfController(one)));
}

function handlersOf(method: BoundMethod, controller: Mounted, context: RouteContext): readonly Handler[] {
  const { java } = context;
  const { owner, application, lineage } = controller;
  const declarations = declarationsOf(method);
  const own = mappingOf(declarations, java);
  if (!own || (!isClient(controller) && !writesBody(method, controller, java))) return [];
  const { verbs, consumes, produces, conditions } = combineMappings(controller.mapping, own);
  const status = mergedAnnotation([...declarations, ...lineage], RESPONSE_STATUS, java)?.symbols("value", "code")[0];
  const handlerArguments = argumentsOf(method, java);
  const { module } = application;
  const common = {
    framework: spring.id,
    owner,
    method,
    application,
    consumes,
    successStatus: statusOfName(status) ?? "200",
    ...resultFields(unwrapResult(returnTypeOf(method, java), context, produces), produces),
    ...accessOf(method, owner, java),
    ...(verbs.length === 0 && !isClient(controller) && { isAnyMethod: true }),
    ...(conditions.length > 0 && { conditions }),
    ...(isClient(controller) ? { isCalled: true } : { basePath: controller.basePath }),
  };
  const templates = controller.mapping.paths.flatMap((outer) =>
    own.paths.map((inner) => {
      // A method's path takes the place of a `/*` that ends its class's.
      const parts = [controller.prefix, inner ? outer.replace(/\/\*$/, "") : outer, inner].map((part) =>
        fillPath(part, module, method.member, context),
      );
      return joinPaths(...parts.map((part) => part.replace(/^https?:\/\/[^/]*/, "")));
    }),
  );
  const boundElsewhere = new Set(templates.flatMap((template) => [...variableNames(template)]));
  return [...new Set(templates)].flatMap((template) => {
    const pathVariables = variableNames(template);
    const takesBody = verbs.length === 0 || verbs.some((verb) => verb !== "GET" && verb !== "HEAD");
    const binding = {
      ...controller,
      takesBody,
      context,
      module,
      consumes,
      pathVariables,
      isFeign: controller.role === "feign",
    };
    const bound = inputsOf(handlerArguments, binding).filter(
      ({ in: place, name }) => place !== "path" || pathVariables.has(name) || !boundElsewhere.has(name),
    );
    const inputs = withConditionInputs(bound, conditions, java.origin(method.member), module, context);
    return (verbs.length > 0 ? verbs : [usualVerb(inputs)]).map((verb) => ({ ...common, verb, template, inputs }));
  });
}

function isClient({ role }: Controller): boolean {
  return role === "feign" || role === "exchange";
}

/** A mapping with no method answers to all of them. Seven cards would hide the one that is meant. */
function usualVerb(inputs: readonly Input[]): string {
  return inputs.some((input) => ["body", "part", "form"].includes(input.in)) ? "POST" : "GET";
}

function modelAttributeName(method: BoundMethod, { java }: RouteContext): readonly string[] {
  const attribute = java.annotation(method.member, `${WEB}.ModelAttribute`);
  const type = attribute && upperBound(returnTypeOf(method, java));
  // A bean from such a method is still bound from the request afterwards; a simple value is not.
  if (!type || isVoid(type) || (type.kind === "class" && type.declaration)) return [];
  return [attribute.string("value", "name") ?? []].flat();
}
