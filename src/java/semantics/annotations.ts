import type { Report } from "../../model";
import type { Annotated, Annotation, TypeDeclaration } from "../declarations";
import type { AnnotationView, JavaProject } from "../java-project";
import { isNamed, simpleNameOf, type Names } from "../name-table";
import { withNested } from "../origins";
import { canonical } from "../outline/name-pool";
import { EvaluatedAnnotation } from "./annotation-view";
import type { SourceIndex } from "./source-index";

const NONE: readonly never[] = [];
const ofList = new WeakMap<readonly string[], readonly string[]>();
const ofName = new Map<string, readonly string[]>();

/** Testing these first spares resolving nearly every annotation that is not the one sought. */
function simpleNamesOf(names: Names): readonly string[] {
  let known = typeof names === "string" ? ofName.get(names) : ofList.get(names);
  if (known) return known;
  known = [...new Set([names].flat().map((name) => canonical(simpleNameOf(name))))];
  if (typeof names === "string") ofName.set(names, known);
  else ofList.set(names, known);
  return known;
}

export class AnnotationFinder {
  readonly #views = new Map<Annotation, AnnotationView>();

  constructor(
    private readonly java: JavaProject,
    private readonly index: SourceIndex,
    private readonly report: Report,
  ) {}

  view(annotation: Annotation): AnnotationView {
    let view = this.#views.get(annotation);
    if (!view) this.#views.set(annotation, (view = new EvaluatedAnnotation(annotation, this.java, this.report)));
    return view;
  }

  /** The project's own `@interface` that an annotation uses. */
  declarationOf(annotation: Annotation): TypeDeclaration | undefined {
    return this.index.declaresAnnotation(annotation.simpleName) ? this.view(annotation).type.declaration : undefined;
  }

  #is(annotation: Annotation, names: Names, simpleNames: readonly string[]): boolean {
    return simpleNames.includes(annotation.simpleName) && isNamed(this.view(annotation).type, names);
  }

  first(target: Annotated | undefined, names: Names): AnnotationView | undefined {
    if (!target?.annotations.length) return undefined;
    const simpleNames = simpleNamesOf(names);
    for (const annotation of target.annotations) {
      if (this.#is(annotation, names, simpleNames)) return this.view(annotation);
    }
    return undefined;
  }

  all(target: Annotated | undefined, names: Names): readonly AnnotationView[] {
    if (!target?.annotations.length) return NONE;
    const simpleNames = simpleNamesOf(names);
    let found: AnnotationView[] | undefined;
    for (const annotation of target.annotations) {
      if (this.#is(annotation, names, simpleNames)) {
        (found ??= []).push(this.view(annotation));
        continue;
      }
      const value = annotation.arguments.get("value");
      if (value?.kind !== "array" && value?.kind !== "annotation") continue;
      for (const item of value.kind === "array" ? value.items : [value]) {
        if (item.kind === "annotation" && this.#is(item.annotation, names, simpleNames))
          (found ??= []).push(this.view(item.annotation));
      }
    }
    return found ?? NONE;
  }

  path(
    target: Annotated | undefined,
    names: Names,
    seen?: Set<TypeDeclaration>,
  ): readonly AnnotationView[] | undefined {
    if (!target?.annotations.length) return undefined;
    const direct = this.first(target, names);
    if (direct) return [direct];
    let visited = seen;
    for (const annotation of target.annotations) {
      const declaration = this.declarationOf(annotation);
      if (!declaration || visited?.has(declaration)) continue;
      const rest = this.path(declaration, names, (visited ??= new Set()).add(declaration));
      if (rest) return [this.view(annotation), ...rest];
    }
    return undefined;
  }

  composing(names: Names): readonly TypeDeclaration[] {
    const found = new Set<TypeDeclaration>();
    const declaring = new Set(this.index.filesUsing("interface"));
    const pending = new Set([names].flat().map(simpleNameOf));
    for (const name of pending) {
      const files = this.index.filesUsing(name).filter((file) => declaring.has(file));
      for (const type of withNested(files.flatMap((file) => this.index.unitOf(file).types))) {
        if (type.kind !== "annotation" || !this.path(type, names)) continue;
        found.add(type);
        pending.add(type.name);
      }
    }
    return [...found];
  }
}
