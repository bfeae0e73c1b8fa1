import { diagnostic, type Report } from "../../model";
import type { Expression } from "../code";
import type { Annotation } from "../declarations";
import { expressionText } from "../expression-text";
import type { AnnotationView, Constant, JavaProject } from "../java-project";
import type { JavaType, ResolvedName } from "../types";
import { constantText } from "./arithmetic";
import { partialText } from "./constants";

const NONE: readonly never[] = [];

export class EvaluatedAnnotation implements AnnotationView {
  readonly type: ResolvedName;

  constructor(
    readonly annotation: Annotation,
    private readonly java: JavaProject,
    private readonly report: Report,
  ) {
    this.type = java.resolveName(annotation.name, annotation.scope);
  }

  has(name: string): boolean {
    return this.annotation.arguments.has(name);
  }

  #expression(names: readonly string[]): Expression | undefined {
    for (const name of names) {
      const written = this.annotation.arguments.get(name);
      if (written) return written;
    }
    const elements = this.type.declaration?.methods;
    return elements && names.map((name) => elements.find((one) => one.name === name)?.defaultValue).find(Boolean);
  }

  #each<Item>(
    names: readonly string[],
    read: (value: Constant, expression: Expression) => Item | undefined,
  ): readonly Item[] {
    const expression = this.#expression(names);
    if (!expression) return NONE;
    const written = expression.kind === "array" ? expression.items : [expression];
    return written.map((one) => read(this.java.evaluate(one), one)).filter((item) => item !== undefined);
  }

  #reportUnknown(expression: Expression): undefined {
    const name = expressionText(expression).slice(0, 120);
    this.report(diagnostic("constant-unknown", { name }, this.java.origin(expression)));
    return undefined;
  }

  value(...names: readonly string[]): Constant | undefined {
    const expression = this.#expression(names);
    return expression && this.java.evaluate(expression);
  }

  string(...names: readonly string[]): string | undefined {
    for (const name of names) {
      const text = this.has(name) ? this.strings(name)[0] : undefined;
      if (text) return text;
    }
    return (this.type.declaration && this.strings(...names)[0]) || undefined;
  }

  strings(...names: readonly string[]): readonly string[] {
    return this.#each(
      names,
      (value, expression) => constantText(value) ?? this.#reportUnknown(expression) ?? partialText(value, expression),
    );
  }

  number(...names: readonly string[]): number | undefined {
    return this.#each(names, (value, expression) => {
      if (value.kind === "number") return value.value;
      return value.kind === "unknown" ? this.#reportUnknown(expression) : undefined;
    })[0];
  }

  boolean(...names: readonly string[]): boolean | undefined {
    return this.#each(names, (value) => (value.kind === "boolean" ? value.value : undefined))[0];
  }

  symbol(...names: readonly string[]): string | undefined {
    return this.symbols(...names)[0];
  }

  symbols(...names: readonly string[]): readonly string[] {
    return this.#each(names, (value) => (value.kind === "symbol" ? value.name : undefined));
  }

  class(...names: readonly string[]): JavaType | undefined {
    return this.classes(...names)[0];
  }

  classes(...names: readonly string[]): readonly JavaType[] {
    return this.#each(names, (value) => (value.kind === "class" ? value.type : undefined));
  }

  child(...names: readonly string[]): AnnotationView | undefined {
    return this.children(...names)[0];
  }

  children(...names: readonly string[]): readonly AnnotationView[] {
    return this.#each(names, (value) => (value.kind === "annotation" ? this.java.view(value.annotation) : undefined));
  }
}
