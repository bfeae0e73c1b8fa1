// The settings that add to finished operations.
import { annotationProse, matchesPath, selects, withAncestors, type Subject } from "../../dialects";
import type { FrameworkContext } from "../../frameworks/framework";
import type { GlobalParameter, HttpOperation, Operation, Parameter, Selector } from "../../model";
import { asPrefix, withPrefix } from "./handlers";
import { withStatusRules } from "./status-rules";

export function subjectOf(
  { handler, path, origin, labels = [] }: Operation,
  { java, settings }: FrameworkContext,
): Subject {
  const prefix = asPrefix(settings.pathPrefix);
  return {
    classNames: [handler.className],
    methodName: handler.methodName,
    paths: prefix && path.startsWith(prefix) ? [path, path.slice(prefix.length) || "/"] : [path],
    holders() {
      const types = withAncestors(java.findType(handler.className), java);
      const named = types.flatMap((type) => type.methods.filter((method) => method.name === handler.methodName));
      const own = named.find(
        (method) => java.origin(method).file === origin.file && java.origin(method).line === origin.line,
      );
      const isSame = (method: (typeof named)[number]): boolean =>
        !own || method === own || (method.owner !== own.owner && method.parameters.length === own.parameters.length);
      return [...named.filter(isSame), ...types];
    },
    labels: () => labels,
  };
}

function withGlobalParameter(operation: HttpOperation, global: GlobalParameter): HttpOperation {
  const fold = (name: string): string => (global.in === "header" ? name.toLowerCase() : name);
  const own = operation.parameters.find((one) => one.in === global.in && fold(one.name) === fold(global.name));
  // A path variable can be described, but not added: the route would be another.
  if (!own && global.in === "path") return operation;
  const added: Parameter = {
    name: global.name,
    in: global.in,
    type: { kind: "scalar", name: global.type ?? "string" },
    required: global.required ?? false,
    ...(global.description && { description: annotationProse(global.description) }),
    ...(global.example && {
      example: exampleOf(global.example, own ? own.type.kind === "scalar" && own.type.name : global.type),
    }),
    ...(global.since && { since: global.since }),
  };
  const parameters = own
    ? operation.parameters.map((one) =>
        one === own ? { ...added, ...own, description: own.description ?? added.description } : one,
      )
    : [...operation.parameters, added];
  return { ...operation, parameters };
}

function exampleOf(text: string, type: string | false | undefined): string | number | boolean {
  if (type === "boolean") return text === "true";
  return (type === "integer" || type === "number") && Number.isFinite(Number(text)) ? Number(text) : text;
}

function withHttpSettings(operation: HttpOperation, subject: Subject, context: FrameworkContext): HttpOperation {
  const { globalParameters = [], statusRules } = context.settings;
  const isOn = (patterns: readonly string[] | undefined): boolean | undefined =>
    patterns?.length
      ? patterns.some((pattern) => subject.paths.some((path) => matchesPath(pattern, path, context)))
      : undefined;
  const extended = globalParameters
    .filter(({ paths, excludePaths }) => (isOn(paths) ?? true) && !isOn(excludePaths))
    .reduce(withGlobalParameter, operation);
  const tagged = operation.responses.filter((one) => one.basis === "declared").map((one) => one.status);
  return statusRules ? withStatusRules(extended, statusRules, tagged) : extended;
}

function withApi(operation: Operation, subject: Subject, context: FrameworkContext): Operation {
  const apis = context.settings.apis ?? [];
  const api = apis.find((one) => selects(one, subject, context)) ?? apis.find((one) => one.id === operation.apiId);
  if (!api) return operation;
  if (operation.kind !== "http") return { ...operation, apiId: api.id };
  const { path, template } = operation;
  return {
    ...operation,
    apiId: api.id,
    path: withPrefix(api.mount, path),
    ...(template && { template: withPrefix(api.mount, template) }),
  };
}

export function configureOperation(found: Operation, context: FrameworkContext): Operation {
  const { settings } = context;
  const subject = subjectOf(found, context);
  const adding = (
    own: readonly string[] = [],
    named: readonly (Selector & { name: string })[] = [],
  ): readonly string[] => [
    ...new Set([...own, ...named.filter((one) => selects(one, subject, context)).map((one) => one.name)]),
  ];
  const audiences = adding(found.audiences, settings.audiences);
  const traits = adding(found.traits, settings.traits);
  const scopes = adding(found.access?.scopes, settings.authorizationScopes);
  const operation = found.kind === "http" && !found.isCalled ? withHttpSettings(found, subject, context) : found;
  return {
    ...withApi(operation, subject, context),
    ...(audiences.length > 0 && { audiences }),
    ...(traits.length > 0 && { traits }),
    ...(scopes.length > 0 && { access: { ...found.access, scopes } }),
  };
}
