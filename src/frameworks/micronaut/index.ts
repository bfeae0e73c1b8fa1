import {
  declaredType,
  isNamed,
  type AnnotationView,
  type BoundMethod,
  type JavaProject,
  type JavaType,
  type TypeDeclaration,
} from "../../java";
import { statusOfName } from "../../model";
import type { Application, Framework, Handler, RouteContext } from "../framework";
import { accessOf } from "../shared/access";
import { guarded } from "../shared/guard";
import {
  argumentsOf,
  declarationsOf,
  firstFound,
  isConcrete,
  lineageOf,
  nearestAnnotation,
  returnTypeOf,
} from "../shared/methods";
import { basePathOf, fillPath, joinPaths, variableNames } from "../shared/paths";
import { inPackage, resultFields, unwrapResult } from "../shared/results";
import { readUriTemplate } from "../shared/uri-templates";
import { findSupplied, HTTP, inputsOf } from "./inputs";

const CONTROLLER = `${HTTP}.Controller`;
const CLIENT = "io.micronaut.http.client.annotation.Client";
const MAPPINGS = inPackage(HTTP, "Get Post Put Patch Delete Head Options Trace CustomHttpMethod");
const VERBS_WITH_BODY = new Set(["POST", "PUT", "PATCH"]);

interface Controller {
  readonly declaration: TypeDeclaration;
  readonly application: Application;
  readonly supplied: readonly string[];
}

export const micronaut: Framework = {
  id: "micronaut",
  findHandlers(context) {
    const { java } = context;
    const declarations = findControllers(java);
    const supplied = declarations.length > 0 ? findSupplied(context) : [];
    return declarations.flatMap((declaration) =>
      context
        .applicationsOf(declaration)
        .flatMap((application) =>
          java
            .methodsOf(declaredType(declaration))
            .flatMap((method) =>
              guarded(method.member, context, () =>
                handlersOf(method, { declaration, application, supplied }, context),
              ),
            ),
        ),
    );
  },
};

function findControllers(java: JavaProject): readonly TypeDeclaration[] {
  // In a fragment, `@Controller` may as well be Spring's: only Micronaut's mappings count below.
  const marked = java.typesAnnotated(CONTROLLER).flatMap((type) => (isConcrete(type) ? [type] : java.subtypesOf(type)));
  const clients = java.typesAnnotated(CLIENT).filter((type) => type.kind !== "annotation");
  const found = [...new Set([...marked.filter(isConcrete), ...clients])];
  if (found.length > 0) return found;
  return java.typesUsing(MAPPINGS).filter((type) => type.methods.some((method) => java.annotation(method, MAPPINGS)));
}

function handlersOf(method: BoundMethod, controller: Controller, context: RouteContext): readonly Handler[] {
  const { java, project } = context;
  const { declaration, application, supplied } = controller;
  const declarations = declarationsOf(method);
  const mapping = firstFound(declarations, (one) => java.annotationPath(one, MAPPINGS))?.at(-1);
  if (!mapping || rendersView(method, java)) return [];
  const owner = declaredType(declaration);
  const lineage = lineageOf(owner, java);
  const client = java.annotation(declaration, CLIENT);
  const marker = firstFound(lineage, (one) => java.annotationPath(one, CONTROLLER))?.at(-1);
  const mediaTypes = (name: "Consumes" | "Produces"): readonly string[] =>
    [
      mapping.strings(name.toLowerCase(), "processes"),
      nearestAnnotation([...declarations, ...lineage], `${HTTP}.${name}`, java)?.strings("value") ?? [],
      marker?.strings(name.toLowerCase()) ?? [],
    ].find((listed) => listed.length > 0) ?? [];
  // A client produces what the server consumes.
  const [consumes, produces] = [
    mediaTypes(client ? "Produces" : "Consumes"),
    mediaTypes(client ? "Consumes" : "Produces"),
  ];
  const { module } = application;
  const verb = mapping.string("method") ?? mapping.type.simpleName.toUpperCase();
  const version = nearestAnnotation(
    [...declarations, ...lineage],
    "io.micronaut.core.version.annotation.Version",
    java,
  )?.string("value");
  const common = {
    framework: micronaut.id,
    verb,
    owner,
    method,
    application,
    consumes,
    defaultsToJson: true,
    successStatus: statusOfName(nearestAnnotation(declarations, `${HTTP}.Status`, java)?.symbol("value")) ?? "200",
    ...resultFields(unwrapResult(resultTypeOf(method, java), context, produces), produces),
    ...accessOf(method, owner, java),
    ...(version && { conditions: [{ in: "version" as const, text: version }] }),
    ...(client
      ? { isCalled: true }
      : { basePath: basePathOf(project.property(module, "micronaut.server.context-path")) }),
  };
  const root = client ? clientPath(client) : marker?.string("value");
  const uris = mapping.strings("uris", "uri", "value");
  return (uris.length > 0 ? uris : [""]).flatMap((uri) => {
    const whole = /^\{[/?.]/.test(uri) ? joinPaths(root) + uri : joinPaths(root, uri);
    const { paths, query } = readUriTemplate(fillPath(whole, module, method.member, context));
    const pathVariables = variableNames(paths.at(-1) ?? "");
    const takesBody = VERBS_WITH_BODY.has(verb);
    const binding = { context, module, pathVariables, queryVariables: query, consumes, takesBody, supplied };
    const inputs = inputsOf(argumentsOf(method, java), binding);
    return paths.map((template) => {
      const isSent = (name: string): boolean => variableNames(template).has(name) || !pathVariables.has(name);
      return { ...common, template, inputs: inputs.filter((input) => input.in !== "path" || isSent(input.name)) };
    });
  });
}

/** The value of `@Client` is a path, a URL or a service's name. */
function clientPath(client: AnnotationView): string | undefined {
  const value = client.string("value")?.replace(/^https?:\/\/[^/]*/, "");
  return client.string("path") ?? (value?.startsWith("/") ? value : undefined);
}

/** A `@SingleResult` publisher gives one value, not an array. */
function resultTypeOf(method: BoundMethod, java: JavaProject): JavaType {
  const type = returnTypeOf(method, java);
  const isSingle = nearestAnnotation(declarationsOf(method), "io.micronaut.core.async.annotation.SingleResult", java);
  const isStream = type.kind === "class" && /^(Publisher|Flux|Flowable)$/.test(type.simpleName);
  return isSingle && isStream ? (type.arguments[0] ?? type) : type;
}

function rendersView(method: BoundMethod, java: JavaProject): boolean {
  return (
    nearestAnnotation(declarationsOf(method), "io.micronaut.views.View", java) !== undefined ||
    isNamed(returnTypeOf(method, java), "io.micronaut.views.ModelAndView")
  );
}
