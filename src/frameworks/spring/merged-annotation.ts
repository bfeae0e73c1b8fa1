import { isNamed, type Annotated, type AnnotationView, type JavaProject, type Method, type Names } from "../../java";
import { firstFound } from "../shared/methods";
import { ALIAS_FOR } from "./names";

/** An annotation as Spring sees it through the project's composed annotations and their `@AliasFor`. */
export interface MergedAnnotation {
  readonly view: AnnotationView;
  strings(...names: readonly string[]): readonly string[];
  string(...names: readonly string[]): string | undefined;
  symbols(...names: readonly string[]): readonly string[];
  boolean(name: string): boolean | undefined;
}

export function mergedAnnotation(
  targets: readonly Annotated[],
  names: Names,
  java: JavaProject,
): MergedAnnotation | undefined {
  const path = firstFound(targets, (target) => java.annotationPath(target, names));
  const view = path?.at(-1);
  if (!path || !view) return undefined;

  function read<Value>(wanted: readonly string[], reader: (view: AnnotationView, name: string) => readonly Value[]) {
    // The usual case: the annotation stands there itself, and most of its attributes are not written.
    if (path?.length === 1 && !view?.type.declaration && !wanted.some((name) => view?.has(name))) return [];
    const sources = attributeSources(path ?? [], wanted, java);
    return sources.map(([source, name]) => reader(source, name)).find((values) => values.length > 0) ?? [];
  }

  const strings = (...wanted: readonly string[]): readonly string[] => read(wanted, (one, name) => one.strings(name));
  return {
    view,
    strings,
    string: (...wanted) => read(wanted, (one, name) => one.strings(name).filter(Boolean))[0],
    symbols: (...wanted) => read(wanted, (one, name) => one.symbols(name)),
    boolean: (wanted) => read([wanted], (one, name) => [one.boolean(name) ?? []].flat())[0],
  };
}

/** The attributes that can give the value, from the annotation at the use down to the one that Spring reads. */
function attributeSources(
  path: readonly AnnotationView[],
  wanted: readonly string[],
  java: JavaProject,
): readonly (readonly [AnnotationView, string])[] {
  let sources: (readonly [AnnotationView, string])[] = [];
  for (const view of path.toReversed()) {
    const elements = view.type.declaration?.methods ?? [];
    const names =
      sources.length === 0
        ? wanted
        : elements.filter((element) => overrides(element, sources, java)).map((element) => element.name);
    sources = [...names.map((name) => [view, name] as const), ...sources];
  }
  return sources;
}

function overrides(
  element: Method,
  sources: readonly (readonly [AnnotationView, string])[],
  java: JavaProject,
): boolean {
  const alias = java.annotation(element, ALIAS_FOR);
  const attribute = alias?.string("attribute", "value") ?? element.name;
  const target = alias?.class("annotation");
  // With no explicit target, Spring still lets an attribute override its namesake, `value` excepted.
  if (!target && !alias && attribute === "value") return false;
  return sources.some(
    ([view, name]) =>
      name === attribute && (!target || !view.type.declaration || isNamed(target, view.type.candidates)),
  );
}
