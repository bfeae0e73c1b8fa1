import {
  declaredType,
  isNamed,
  upperBound,
  type BoundMethod,
  type ClassType,
  type JavaProject,
  type Method,
  type TypeDeclaration,
} from "../../java";
import type { FrameworkContext } from "../framework";
import { declarationsOf, isConcrete, lineageOf, returnTypeOf } from "../shared/methods";
import { unwrapResult } from "../shared/results";
import { ANY_VERB, HTTP_METHOD, PATH, REST_CLIENT, VERBS } from "./names";

const PROXY_BUILDER = /RestClientBuilder|JAXRSClientFactory|WebResourceFactory|ResteasyWebTarget|JAXRS\d?Contract/;

/** A resource method, or without a verb a sub-resource locator. */
export interface ResourceMethod {
  readonly method: BoundMethod;
  readonly verb?: string;
  readonly path?: string;
}

export function resourceMethodsOf(type: ClassType, java: JavaProject): readonly ResourceMethod[] {
  return java.methodsOf(type).flatMap((method) => {
    if (method.member.modifiers.has("private") || method.member.modifiers.has("static")) return [];
    const declarations = annotatedDeclarations(method, java);
    const verb = declarations.map((one) => verbOf(one, java)).find(Boolean);
    const path = declarations.map((one) => java.annotation(one, PATH)).find(Boolean);
    if (!verb && !path) return [];
    return [{ method, ...(verb && { verb }), ...(path && { path: path.string("value") ?? "" }) }];
  });
}

/** A method that names its own verb inherits nothing from those that it overrides. */
export function annotatedDeclarations(method: BoundMethod, java: JavaProject): readonly Method[] {
  const all = declarationsOf(method);
  const last = all.length > 1 ? all.findIndex((one) => verbOf(one, java)) : -1;
  return last < 0 ? all : all.slice(0, last + 1);
}

function verbOf(method: Method, java: JavaProject): string | undefined {
  const known = java.annotation(method, VERBS)?.type;
  if (known) return isNamed(known, ANY_VERB) ? "GET" : known.simpleName;
  return java.annotationPath(method, HTTP_METHOD)?.at(-1)?.string("value")?.toUpperCase();
}

/** The classes with a `@Path` of their own or an inherited one; and contracts that nothing here implements. */
export function rootResources(java: JavaProject): readonly TypeDeclaration[] {
  const annotated = java.typesAnnotated(PATH).filter((type) => type.kind !== "annotation");
  const roots = annotated.flatMap((type) => {
    if (isConcrete(type) || java.annotation(type, REST_CLIENT)) return [type];
    const heirs = java.subtypesOf(type);
    const implementations = heirs.filter((heir) => isConcrete(heir) && isPlainHeir(heir, annotated, java));
    if (heirs.some((heir) => annotated.includes(heir)) && implementations.length === 0) return [];
    return implementations.length > 0 ? implementations.slice(0, 1) : [type];
  });
  return [...new Set(roots)];
}

/** Whether a class takes its `@Path` from an abstract ancestor, and not from another resource. */
function isPlainHeir(type: TypeDeclaration, annotated: readonly TypeDeclaration[], java: JavaProject): boolean {
  return !lineageOf(declaredType(type), java).some((one) => isConcrete(one) && annotated.includes(one));
}

/** Interfaces that are registered as clients, or handed to a proxy builder. */
export function clientsAmong(roots: readonly TypeDeclaration[], java: JavaProject): ReadonlySet<TypeDeclaration> {
  const builders = roots.some((root) => root.kind === "interface") ? java.typesMentioning(PROXY_BUILDER) : [];
  const isProxied = ({ kind, name }: TypeDeclaration): boolean =>
    kind === "interface" && builders.some((builder) => builder.scope.unit.text.includes(`${name}.class`));
  return new Set(roots.filter((root) => java.annotation(root, REST_CLIENT) || isProxied(root)));
}

/** Classes with resource methods and no `@Path`: all that there is to show of a fragment. */
export function pathlessResources(java: JavaProject): readonly TypeDeclaration[] {
  return java.typesUsing(VERBS).filter((type) => type.methods.some((method) => verbOf(method, java)));
}

/** The classes that a locator leads to. Where its signature says only `Object`, its body tells. */
export function subResourcesOf(locator: BoundMethod, context: FrameworkContext): readonly ClassType[] {
  const { java } = context;
  const returned = unwrapResult(returnTypeOf(locator, java), context).body;
  const declared = upperBound(isNamed(returned, "java.lang.Class") ? argumentOf(returned) : returned);
  const hasRoutes = (type: ClassType): boolean => resourceMethodsOf(type, java).length > 0;
  if (declared?.kind === "class" && declared.declaration && hasRoutes(declared)) return [declared];
  const { bodyText = "", scope } = locator.member;
  const named = [...bodyText.matchAll(/\bnew\s+([\w.]+)|([\w.]+)\.class\b/g)]
    .flatMap((match) => java.resolveName(match[1] ?? match[2] ?? "", scope).declaration ?? [])
    .map((declaration) => declaredType(declaration))
    .filter(hasRoutes);
  if (named.length > 0 || declared?.kind !== "class" || !declared.declaration) return named;
  return java
    .subtypesOf(declared.declaration)
    .map((heir) => declaredType(heir))
    .filter(hasRoutes);
}

function argumentOf(type: ReturnType<typeof upperBound>): ReturnType<typeof upperBound> {
  return type?.kind === "class" ? type.arguments[0] : undefined;
}
