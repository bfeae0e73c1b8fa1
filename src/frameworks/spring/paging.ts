import type { AnnotationView } from "../../java";
import type { Module } from "../../model";
import type { FrameworkContext, Input } from "../framework";
import type { Argument } from "../shared/methods";
import { pageInputs, sortInput, type Paging } from "../shared/paging";
import { inPackage } from "../shared/results";

const PAGEABLE = inPackage("org.springframework.data.domain", "Pageable PageRequest");
const SORT = "org.springframework.data.domain.Sort";
const DEFAULT_SIZE = 20;
const DEFAULT_ANNOTATED_SIZE = 10;

/** The parameters of a `Pageable` or `Sort`. Undefined for any other argument. */
export function pagingInputs(
  argument: Argument,
  module: Module,
  context: FrameworkContext,
): readonly Input[] | undefined {
  const { java } = context;
  if (java.asAncestor(argument.type, PAGEABLE)) return pageInputs(argument, pagingOf(argument, module, context));
  return java.asAncestor(argument.type, SORT) && [sortInput(argument, pagingOf(argument, module, context))];
}

function pagingOf(argument: Argument, module: Module, { java, project }: FrameworkContext): Paging {
  const setting = (key: string): string | undefined => project.property(module, `spring.data.web.${key}`);
  const defaults = java.annotation(argument, "org.springframework.data.web.PageableDefault");
  const sortDefaults = java.annotations(argument, "org.springframework.data.web.SortDefault");
  const qualifier = java
    .annotation(argument, "org.springframework.beans.factory.annotation.Qualifier")
    ?.string("value");
  const qualified = qualifier ? qualifier + (setting("pageable.qualifier-delimiter") ?? "_") : "";
  const prefix = (setting("pageable.prefix") ?? "") + qualified;
  const firstPage = setting("pageable.one-indexed-parameters") === "true" ? 1 : 0;
  return {
    names: {
      page: prefix + (setting("pageable.page-parameter") ?? "page"),
      size: prefix + (setting("pageable.size-parameter") ?? "size"),
      sort: qualified + (setting("sort.sort-parameter") ?? "sort"),
    },
    firstPage,
    page: firstPage + (defaults?.number("page") ?? 0),
    size: defaults
      ? (defaults.number("size", "value") ?? DEFAULT_ANNOTATED_SIZE)
      : Number(setting("pageable.default-page-size")) || DEFAULT_SIZE,
    sort:
      sortDefaults.length > 0
        ? sortDefaults.flatMap((view) => orders(view, view.strings("sort", "value")))
        : orders(defaults, defaults?.strings("sort") ?? []),
  };
}

function orders(view: AnnotationView | undefined, properties: readonly string[]): readonly string[] {
  return properties.map((property) => `${property},${view?.symbol("direction") ?? "ASC"}`);
}
