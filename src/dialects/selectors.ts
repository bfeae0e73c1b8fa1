// How settings pick operations: by package, path, annotation and label.
import {
  declaredType,
  isNamed,
  type Annotated,
  type AnnotationView,
  type Bindings,
  type JavaProject,
  type Parameter,
  type TypeDeclaration,
} from "../java";
import { diagnostic, type Selector } from "../model";
import type { DialectContext } from "./facts";

export interface Subject {
  /** The class that serves it, and those that lead to it. */
  readonly classNames: readonly string[];
  readonly methodName: string;
  /** Its path, with and without what settings put around it. */
  readonly paths: readonly string[];
  /** The method first, then its classes. */
  readonly holders: () => readonly Annotated[];
  readonly labels: () => readonly string[];
}

const NOTHING = /(?!)/;
const compiled = new WeakMap<DialectContext["settings"], Map<string, RegExp>>();

function expression(source: string, written: string, { settings, report }: DialectContext): RegExp {
  const known = compiled.get(settings) ?? new Map<string, RegExp>();
  compiled.set(settings, known);
  let pattern = known.get(source);
  if (pattern) return pattern;
  try {
    pattern = new RegExp(`^(?:${source})$`);
  } catch {
    pattern = NOTHING;
    report(diagnostic("pattern-invalid", { name: written }));
  }
  known.set(source, pattern);
  return pattern;
}

function globSource(glob: string, separator: "." | "/"): string {
  const other = `[^${separator}]`;
  return glob.replace(/[./]\*{2,}(?=[./]|$)|\*{2,}|[*?.+^${}()|[\]\\]/g, (found) => {
    if (found === "*") return `${other}*`;
    if (found === "?") return other;
    if (found.startsWith("**")) return ".*";
    return found.length > 1 ? `(?:\\${found.charAt(0)}.*)?` : `\\${found}`;
  });
}

/** `methodName` lets a pattern name one method of the class. */
export function matchesClass(pattern: string, className: string, context: DialectContext, methodName = ""): boolean {
  const isExpression = /^\/.+\/$/.test(pattern);
  const name = pattern.replaceAll("$", ".");
  if (!isExpression && !/[*?]/.test(pattern)) {
    const whole = `${className}.${methodName}.`;
    return whole.startsWith(name.replace(/\.?$/, ".")) || (/^[A-Z]/.test(name) && `.${whole}`.includes(`.${name}.`));
  }
  const test = expression(isExpression ? pattern.slice(1, -1) : globSource(name, "."), pattern, context);
  return test.test(className) || (methodName !== "" && test.test(`${className}.${methodName}`));
}

export function matchesPath(pattern: string, path: string, context: DialectContext): boolean {
  const source = pattern.startsWith("regex:")
    ? pattern.slice("regex:".length)
    : globSource(pattern.replace(/^\/?/, "/"), "/");
  return expression(source, pattern, context).test(path);
}

/** The first annotation with this simple or qualified name on any of the holders. */
export function findAnnotation(
  holders: readonly Annotated[],
  name: string,
  java: JavaProject,
): AnnotationView | undefined {
  const wanted = name.replace(/^@/, "").replaceAll("$", ".");
  const simple = wanted.slice(wanted.lastIndexOf(".") + 1);
  return holders
    .flatMap((holder) => holder.annotations.filter((one) => one.name === simple || one.name.endsWith(`.${simple}`)))
    .map((annotation) => java.view(annotation))
    .find((view) => wanted === simple || isNamed(view.type, wanted));
}

/** For each list that the selector has, whether an entry matches. */
function verdicts(
  { packages, paths, annotations, labels }: Selector,
  subject: Subject,
  context: DialectContext,
): readonly boolean[] {
  const lists: readonly (readonly [readonly string[] | undefined, (entry: string) => boolean])[] = [
    [packages, (entry) => subject.classNames.some((name) => matchesClass(entry, name, context, subject.methodName))],
    [paths, (entry) => subject.paths.some((path) => matchesPath(entry, path, context))],
    [annotations, (entry) => findAnnotation(subject.holders(), entry, context.java) !== undefined],
    [labels, (entry) => subject.labels().includes(entry)],
  ];
  return lists.flatMap(([entries, matches]) => (entries?.length ? [entries.some(matches)] : []));
}

/** A selector with no entries selects nothing. */
export function selects(selector: Selector, subject: Subject, context: DialectContext): boolean {
  const all = verdicts(selector, subject, context);
  return all.length > 0 && all.every(Boolean);
}

export function passesFilters(subject: Subject, context: DialectContext): boolean {
  const { include = {}, exclude = {} } = context.settings;
  return verdicts(include, subject, context).every(Boolean) && !verdicts(exclude, subject, context).some(Boolean);
}

export function isHiddenByRule(subject: Subject, { settings, java }: DialectContext): boolean {
  return (settings.annotationRules ?? []).some(
    (rule) => rule.means === "hidden" && findAnnotation(subject.holders(), rule.annotation, java),
  );
}

/** A class with its ancestors that have a source: their annotations speak for its methods. */
export function withAncestors(type: TypeDeclaration | undefined, java: JavaProject): readonly TypeDeclaration[] {
  return type ? java.ancestry(declaredType(type)).flatMap((ancestor) => ancestor.declaration ?? []) : [];
}

export function isIgnoredParameter(
  parameter: Parameter | undefined,
  bindings: Bindings,
  { settings, java }: DialectContext,
): boolean {
  if (!parameter || !settings.ignoredParameterTypes) return false;
  const type = java.resolve(parameter.type, bindings);
  return settings.ignoredParameterTypes.some(
    (name) => isNamed(type, name.replaceAll("$", ".")) || (type.kind === "class" && type.simpleName === name),
  );
}
