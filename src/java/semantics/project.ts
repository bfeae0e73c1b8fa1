import { compareText, type Report, type SourceFile } from "../../model";
import type { Expression } from "../code";
import type { CompilationUnit, Scope, TypeDeclaration } from "../declarations";
import { effectiveMembers } from "../generated";
import type { JavaProject, Members } from "../java-project";
import { isNamed, simpleNameOf, type Names } from "../name-table";
import { originAt, problemDiagnostic, withNested } from "../origins";
import { dottedName } from "../parser/primaries";
import { parseTypeName, parseUnit } from "../parser/units";
import { SyntaxCache } from "../syntax-cache";
import { classType, declaredType, type ClassType } from "../types";
import { AnnotationFinder } from "./annotations";
import { ConstantEvaluator } from "./constants";
import { Hierarchy } from "./hierarchy";
import { InstanceTracer } from "./instances";
import { remembered } from "./memo";
import { NameResolver } from "./names";
import { nearest, SourceIndex } from "./source-index";

const NOWHERE: Scope = { unit: parseUnit({ path: "", text: "" }) };

export function openJava(
  files: readonly SourceFile[],
  report: Report,
  cache: SyntaxCache = new SyntaxCache(),
): JavaProject {
  const index = new SourceIndex(files, report, cache);
  const members = new Map<TypeDeclaration, Members>();
  const subtypes = new Map<TypeDeclaration | string, readonly TypeDeclaration[]>();
  const membersOf = (type: TypeDeclaration): Members => remembered(members, type, () => effectiveMembers(type, java));
  const hierarchy = new Hierarchy((name, scope) => names.resolve(name, scope), membersOf);
  const names: NameResolver = new NameResolver(
    index,
    (type) => hierarchy.ancestry(type),
    (type) => (type.kind === "record" ? membersOf(type) : type).fields,
  );

  const typesIn = (found: readonly SourceFile[]): readonly TypeDeclaration[] =>
    withNested(
      [...new Set(found)]
        .sort((left, right) => compareText(left.path, right.path))
        .flatMap((file) => index.unitOf(file).types),
    );

  const java: JavaProject = {
    files: index.files,
    typesUsing: (wanted) => typesIn([wanted].flat().flatMap((name) => index.filesUsing(simpleNameOf(name)))),
    typesMentioning: (text) =>
      typesIn(
        index.javaFiles.filter((file) =>
          typeof text === "function"
            ? text(file.text)
            : typeof text === "string"
              ? file.text.includes(text)
              : file.text.search(text) >= 0,
        ),
      ),
    typesAnnotated(wanted) {
      const composed = annotations.composing(wanted).map((type) => type.name);
      return java.typesUsing([wanted, composed].flat()).filter((type) => annotations.path(type, wanted));
    },
    annotationsComposing: (wanted) => annotations.composing(wanted),
    subtypesOf: (type) =>
      remembered(subtypes, isDeclaration(type) ? type : String(type), () =>
        [...eachSubtype(java, index, type)].sort((left, right) => compareText(left.qualifiedName, right.qualifiedName)),
      ),
    eachSubtype: (type) => eachSubtype(java, index, type),
    allTypes: () => typesIn(index.javaFiles),
    packageAnnotations: (unit) => packageInfo(index, unit)?.packageAnnotations ?? [],

    findType: (name, from) => names.findType(name, from),
    typeNamed: (name, typeArguments) => classType(names.typeNamed(name), typeArguments),
    resolveName: (name, scope) => names.resolve(name, scope),
    resolve: (type, bindings) => hierarchy.resolve(type, bindings),
    parseType(text, scope = NOWHERE) {
      const type = parseTypeName(text, scope);
      return type && hierarchy.resolve(type);
    },
    typeNamedBy: (expression) => typeNamedBy(names, expression),

    directSupertypes: (type) => hierarchy.directSupertypes(type),
    superclassOf: (type) => hierarchy.superclassOf(type),
    ancestry: (type) => hierarchy.ancestry(type),
    asAncestor: (type, wanted) =>
      type.kind === "class" ? hierarchy.ancestry(type).find((one) => isNamed(one, wanted)) : undefined,

    bodyOf(method) {
      const body = method.body();
      for (const problem of body?.problems ?? []) report(problemDiagnostic(method.scope.unit, problem));
      return body;
    },
    membersOf,
    methodsOf: (type) => hierarchy.methodsOf(type),
    methodsNamed: (type, name) => hierarchy.methodsOf(type, name),
    fieldsOf: (type) => hierarchy.fieldsOf(type),
    findVariable: (name, scope) => names.findVariable(name, scope),

    evaluate: (expression, locals) =>
      constants.evaluate(expression, locals && { variable: (name) => locals.get(name) }),
    instanceValue: (instance, member) => instances.valueOf(instance, member),

    view: (annotation) => annotations.view(annotation),
    declarationOf: (annotation) => annotations.declarationOf(annotation),
    annotation: (target, wanted) => annotations.first(target, wanted),
    annotations: (target, wanted) => annotations.all(target, wanted),
    annotationPath: (target, wanted) => annotations.path(target, wanted),

    origin: ({ scope, offset }) => originAt(scope.unit, offset),
  };
  const annotations = new AnnotationFinder(java, index, report);
  const constants = new ConstantEvaluator(java, names);
  const instances = new InstanceTracer(java, constants);
  return java;
}

function isDeclaration(type: TypeDeclaration | Names): type is TypeDeclaration {
  return typeof type !== "string" && "kind" in type;
}

function packageInfo(index: SourceIndex, unit: CompilationUnit): CompilationUnit | undefined {
  const file = nearest(index.filesNamed(unit.packageName, "package-info"), (one) => one.path, unit);
  return file && index.unitOf(file);
}

/** Each step may parse files, so a caller that has seen enough should stop. */
function* eachSubtype(
  java: JavaProject,
  index: SourceIndex,
  root: TypeDeclaration | Names,
): Generator<TypeDeclaration> {
  const isRoot = (type: ClassType): boolean => (isDeclaration(root) ? type.declaration === root : isNamed(type, root));
  const found = new Set<TypeDeclaration>();
  const pending = new Set(isDeclaration(root) ? [root.name] : [root].flat().map(simpleNameOf));
  for (const name of pending) {
    for (const file of index.filesExtending(name)) {
      for (const type of withNested(index.unitOf(file).types)) {
        if (found.has(type) || !java.ancestry(declaredType(type)).slice(1).some(isRoot)) continue;
        found.add(type);
        pending.add(type.name);
        yield type;
      }
    }
  }
}

/** Where there is no source, convention decides: `HttpStatus` is a type, and `OK` or `order` is not. */
function typeNamedBy(names: NameResolver, expression: Expression): ClassType | undefined {
  const written = dottedName(expression);
  if (written === undefined) return undefined;
  const last = simpleNameOf(written);
  const first = last === written ? last : written.slice(0, written.indexOf("."));
  if (!/^[^\p{Ll}]/u.test(last) || names.findVariable(first, expression.scope)) return undefined;
  const resolved = names.resolve(written, expression.scope);
  if (resolved.declaration !== undefined || /\p{Ll}/u.test(last)) return resolved;
  const isImported = last === written && names.importsOf(expression.scope.unit, last).some((one) => !one.isStatic);
  const isAcronym = isImported || /^(UUID|URI|URL|JSON)$/.test(written);
  return isAcronym ? resolved : undefined;
}
