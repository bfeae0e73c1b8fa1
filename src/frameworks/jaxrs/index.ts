import {
  declaredType,
  isNamed,
  type Annotation,
  type BoundMethod,
  type ClassType,
  type Method,
  type TypeDeclaration,
} from "../../java";
import { diagnostic } from "../../model";
import type { Framework, Handler, Input, RouteContext } from "../framework";
import { accessOf } from "../shared/access";
import { guarded } from "../shared/guard";
import { argumentsOf, lineageOf, nearestAnnotation, returnTypeOf, type Argument } from "../shared/methods";
import { joinPaths, variableNames } from "../shared/paths";
import { resultFields, STRING, unwrapResult, type Result } from "../shared/results";
import { findBasePaths } from "./base-path";
import { inputsOf, isBinding, memberInputs } from "./inputs";
import { jaxRs, PATH, QUARKUS } from "./names";
import {
  annotatedDeclarations,
  clientsAmong,
  pathlessResources,
  resourceMethodsOf,
  rootResources,
  subResourcesOf,
  type ResourceMethod,
} from "./resources";

/** Locators that all lead to each other give more routes than anyone could read. */
const MAX_ROUTES_PER_ROOT = 5000;

/** A resource class at the end of a chain of locators. */
interface Place {
  readonly owner: ClassType;
  readonly template: string;
  readonly locators: readonly BoundMethod[];
  /** Taken by the locators and the classes on the way. */
  readonly inputs: readonly Input[];
  readonly budget: { left: number };
}

export const jaxrs: Framework = {
  id: "jax-rs",
  findHandlers(context) {
    const { java } = context;
    const annotated = rootResources(java);
    const roots = annotated.length > 0 ? annotated : pathlessResources(java);
    if (roots.length === 0) return [];
    const clients = clientsAmong(roots, java);
    const basePathOf = findBasePaths(context);
    const found = roots.map((root) => ({ root, handlers: guarded(root, context, () => rootHandlers(root, context)) }));
    const located = new Set(found.flatMap(({ root, handlers }) => subResourcesIn(handlers, root)));
    return found
      .filter(({ root }) => annotated.length > 0 || !located.has(root))
      .flatMap(({ root, handlers }): readonly Handler[] => {
        const applications = context.applicationsOf(root);
        if (clients.has(root)) {
          return handlers.map((handler) => ({ ...handler, application: applications[0], isCalled: true }));
        }
        return applications.flatMap((application) => {
          const basePath = basePathOf(root, application);
          return handlers.map((handler) => ({ ...handler, application, basePath }));
        });
      });
  },
};

function subResourcesIn(handlers: readonly Handler[], root: TypeDeclaration): readonly TypeDeclaration[] {
  return handlers.flatMap(({ owner }) => (owner.declaration === root ? [] : (owner.declaration ?? [])));
}

function rootHandlers(root: TypeDeclaration, context: RouteContext): readonly Handler[] {
  const { java } = context;
  const owner = declaredType(root);
  const template = nearestAnnotation(lineageOf(owner, java), PATH, java)?.string("value") ?? "";
  const budget = { left: MAX_ROUTES_PER_ROOT };
  const handlers = handlersAt({ owner, template, locators: [], inputs: [], budget }, context);
  if (budget.left < 0) {
    context.report(diagnostic("locator-limit", { name: root.name, limit: MAX_ROUTES_PER_ROOT }, java.origin(root)));
  }
  return handlers;
}

function handlersAt(outer: Place, context: RouteContext): readonly Handler[] {
  const place = { ...outer, inputs: [...outer.inputs, ...memberInputs(outer.owner, context)] };
  return resourceMethodsOf(place.owner, context.java).flatMap((one) =>
    guarded(one.method.member, context, () => {
      if (--place.budget.left < 0) return [];
      return one.verb ? [handlerOf(one, one.verb, place, context)] : locatedHandlers(one, place, context);
    }),
  );
}

function locatedHandlers({ method, path }: ResourceMethod, place: Place, context: RouteContext): readonly Handler[] {
  const { java, docs } = context;
  // A recursive locator is followed once: further levels repeat that one.
  if (place.locators.some((locator) => locator.member === method.member)) return [];
  const facts = docs.ofOperation(method, place.owner);
  if (facts.hidden) return [];
  const targets = subResourcesOf(method, context);
  if (targets.length === 0 && facts.defaultVerb)
    return [handlerOf({ method, path }, facts.defaultVerb, place, context)];
  if (targets.length === 0) {
    const name = `${place.owner.simpleName}.${method.member.name}`;
    context.report(diagnostic("locator-unresolved", { name }, java.origin(method.member)));
  }
  const template = joinPaths(place.template, path);
  const inputs = inputsOf(argumentsOf(method, java), variableNames(template), [], context)
    .filter((input) => input.in !== "body")
    .map(({ index, ...input }) => ({
      ...input,
      facts: input.facts ?? facts.parameters?.find((parameter) => parameter.index === index) ?? {},
    }));
  const locators = [...place.locators, method];
  return targets.flatMap((owner) =>
    handlersAt({ ...place, owner, template, locators, inputs: [...place.inputs, ...inputs] }, context),
  );
}

function handlerOf({ method, path }: ResourceMethod, verb: string, place: Place, context: RouteContext): Handler {
  const { java } = context;
  const { owner, locators } = place;
  const template = joinPaths(place.template, path).replace(/(?<=.)\/$/, "");
  const variables = variableNames(template);
  const declarations = annotatedDeclarations(method, java);
  const mediaTypes = (name: string): readonly string[] =>
    (nearestAnnotation([...declarations, ...lineageOf(owner, java)], jaxRs(name), java)?.strings("value") ?? [])
      .flatMap((listed) => listed.split(","))
      .map((one) => one.trim())
      .filter(Boolean);
  const [consumes, produces] = [mediaTypes("Consumes"), mediaTypes("Produces")];
  const own = inputsOf(boundArguments(method, declarations, context), variables, consumes, context);
  const result = resultOf(method, produces, context);
  const declaredStatus = nearestAnnotation(declarations, `${QUARKUS}.ResponseStatus`, java)?.number("value");
  return {
    framework: jaxrs.id,
    verb,
    template,
    owner,
    method,
    ...(locators.length > 0 && { locators }),
    // A class's path parameter may serve only some of its methods.
    inputs: [...own, ...place.inputs.filter((input) => input.in !== "path" || variables.has(input.name))],
    consumes,
    ...resultFields(result, produces),
    successStatus: String(declaredStatus ?? (result.body || result.choosesStatus ? 200 : 204)),
    ...accessOf(method, owner, java),
  };
}

/** Constraints and documentation are inherited from every declaration, and bindings only from these. */
function boundArguments(
  method: BoundMethod,
  declarations: readonly Method[],
  context: RouteContext,
): readonly Argument[] {
  const counts = (annotation: Annotation): boolean =>
    declarations.some(({ parameters }) => parameters.some((one) => one.annotations.includes(annotation))) ||
    !isBinding({ annotations: [annotation] }, context);
  return argumentsOf(method, context.java).map((one) => ({ ...one, annotations: one.annotations.filter(counts) }));
}

function resultOf(method: BoundMethod, produces: readonly string[], context: RouteContext): Result {
  const takes = (name: string): boolean =>
    argumentsOf(method, context.java).some((argument) => isNamed(argument.type, jaxRs(name)));
  if (takes("container.AsyncResponse")) return { choosesStatus: true };
  if (takes("sse.SseEventSink")) return { body: STRING, choosesStatus: false, isEventStream: true };
  return unwrapResult(returnTypeOf(method, context.java), context, produces);
}
