import { diagnostic, type Report } from "../../model";
import type { Expression } from "../code";
import type { Annotation } from "../declarations";
import { expressionText } from "../expression-text";
import type { AnnotationView, Constant, JavaProject } from "../java-project";
import type { JavaType, ResolvedName } from "../types";
import { constantText } from "./arithmetic";
import { partialText } from "./constants";

const NONE: readonly never[] = [];

type Reader<Item> = (value: Constant, expression: Expression, view: EvaluatedAnnotation) => Item | undefined;

const asText: Reader<string> = (value, expression, view) =>
  constantText(value) ?? view.reportUnknown(expression) ?? partialText(value, expression);
const asNumber: Reader<number> = (value, expression, view) => {
  if (value.kind === "number") return value.value;
  return value.kind === "unknown" ? view.reportUnknown(expression) : undefined;
};
const asBoolean: Reader<boolean> = (value) => (value.kind === "boolean" ? value.value : undefined);
const asSymbol: Reader<string> = (value) => (value.kind === "symbol" ? value.name : undefined);
const asClass: Reader<JavaType> = (value) => (value.kind === "class" ? value.type : undefined);
const asChild: Reader<AnnotationView> = (value, _, { java }) =>
  value.kind === "annotation" ? java.view(value.annotation) : undefined;

const isDefined = <Item>(item: Item | undefined): item is Item => item !== undefined;

export class EvaluatedAnnotation implements AnnotationView {
  readonly type: ResolvedName;

  constructor(
    readonly annotation: Annotation,
    readonly java: JavaProject,
    private readonly report: Report,
  ) {
    this.type = java.resolveName(annotation.name, annotation.scope);
  }

  has(name: string): boolean {
    return this.annotation.arguments.has(name);
  }

  #expression(names: readonly string[]): Expression | undefined {
    const written = this.annotation.arguments;
    const name = names.length === 1 ? names[0] : names.find((one) => written.has(one));
    const expression = name === undefined ? undefined : written.get(name);
    const elements = this.type.declaration?.methods;
    if (expression || !elements) return expression;
    return names.map((wanted) => elements.find((one) => one.name === wanted)?.defaultValue).find(Boolean);
  }

  #each<Item>(names: readonly string[], read: Reader<Item>): readonly Item[] {
    const expression = this.#expression(names);
    if (!expression) return NONE;
    const written = expression.kind === "array" ? expression.items : [expression];
    const items = written.map((one) => read(this.java.evaluate(one), one, this));
    return items.every(isDefined) ? items : items.filter(isDefined);
  }

  #first<Item>(names: readonly string[], read: Reader<Item>): Item | undefined {
    const expression = this.#expression(names);
    if (expression?.kind === "array") return this.#each(names, read)[0];
    return expression && read(this.java.evaluate(expression), expression, this);
  }

  reportUnknown(expression: Expression): undefined {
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
      const text = this.has(name) ? this.#first([name], asText) : undefined;
      if (text) return text;
    }
    return (this.type.declaration && this.#first(names, asText)) || undefined;
  }

  strings(...names: readonly string[]): readonly string[] {
    return this.#each(names, asText);
  }

  number(...names: readonly string[]): number | undefined {
    return this.#first(names, asNumber);
  }

  boolean(...names: readonly string[]): boolean | undefined {
    return this.#first(names, asBoolean);
  }

  symbol(...names: readonly string[]): string | undefined {
    return this.#first(names, asSymbol);
  }

  symbols(...names: readonly string[]): readonly string[] {
    return this.#each(names, asSymbol);
  }

  class(...names: readonly string[]): JavaType | undefined {
    return this.#first(names, asClass);
  }

  classes(...names: readonly string[]): readonly JavaType[] {
    return this.#each(names, asClass);
  }

  child(...names: readonly string[]): AnnotationView | undefined {
    return this.#first(names, asChild);
  }

  children(...names: readonly string[]): readonly AnnotationView[] {
    return this.#each(names, asChild);
  }
}
