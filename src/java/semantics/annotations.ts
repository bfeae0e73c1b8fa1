import type { Report } from "../../model";
import type { Annotated, Annotation, TypeDeclaration } from "../declarations";
import type { AnnotationView, JavaProject } from "../java-project";
import { isNamed, simpleNameOf, type Names } from "../name-table";
import { withNested } from "../origins";
import { EvaluatedAnnotation } from "./annotation-view";
import type { SourceIndex } from "./source-index";

const simpleNames = new WeakMap<readonly string[], ReadonlySet<string>>();

/** Tests the written name alone, which spares resolving nearly every annotation that is not the one sought. */
function mayBeNamed(written: string, names: Names): boolean {
  if (typeof names === "string") return names.endsWith(written);
  let known = simpleNames.get(names);
  if (!known) simpleNames.set(names, (known = new Set(names.map(simpleNameOf))));
  return known.has(written) || written.includes(".");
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

  #is(annotation: Annotation, names: Names): boolean {
    return mayBeNamed(annotation.name, names) && isNamed(this.view(annotation).type, names);
  }

  first(target: Annotated | undefined, names: Names): AnnotationView | undefined {
    if (!target) return undefined;
    for (const annotation of target.annotations) if (this.#is(annotation, names)) return this.view(annotation);
    return undefined;
  }

  all(target: Annotated | undefined, names: Names): readonly AnnotationView[] {
    const found: AnnotationView[] = [];
    for (const annotation of target?.annotations ?? []) {
      if (this.#is(annotation, names)) {
        found.push(this.view(annotation));
        continue;
      }
      const value = annotation.arguments.get("value");
      for (const item of value?.kind === "array" ? value.items : [value]) {
        if (item?.kind === "annotation" && this.#is(item.annotation, names)) found.push(this.view(item.annotation));
      }
    }
    return found;
  }

  path(
    target: Annotated | undefined,
    names: Names,
    seen?: Set<TypeDeclaration>,
  ): readonly AnnotationView[] | undefined {
    const direct = this.first(target, names);
    if (direct) return [direct];
    let visited = seen;
    for (const annotation of target?.annotations ?? []) {
      const view = this.view(annotation);
      const { declaration } = view.type;
      if (!declaration || visited?.has(declaration)) continue;
      const rest = this.path(declaration, names, (visited ??= new Set()).add(declaration));
      if (rest) return [view, ...rest];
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
