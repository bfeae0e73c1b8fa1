import type { Annotated, JavaProject } from "../../java";
import type { HttpOperation } from "../../model";
import { mergedAnnotation } from "./merged-annotation";
import { MAPPINGS } from "./names";

export type Condition = NonNullable<HttpOperation["conditions"]>[number];

/** What `@RequestMapping` or `@HttpExchange` says, on a class or on a method. */
export interface Mapping {
  /** Never empty. */
  readonly paths: readonly string[];
  readonly verbs: readonly string[];
  readonly consumes: readonly string[];
  readonly produces: readonly string[];
  readonly conditions: readonly Condition[];
}

export const NO_MAPPING: Mapping = { paths: [""], verbs: [], consumes: [], produces: [], conditions: [] };

/** The mapping on the nearest of these declarations that has one. */
export function mappingOf(targets: readonly Annotated[], java: JavaProject): Mapping | undefined {
  const mapping = mergedAnnotation(targets, MAPPINGS, java);
  if (!mapping) return undefined;
  const { simpleName } = mapping.view.type;
  const verb = /^(Get|Post|Put|Patch|Delete)/.exec(simpleName)?.[1]?.toUpperCase();
  const listedVerbs = simpleName === "HttpExchange" ? mapping.strings : mapping.symbols;
  const paths = mapping.strings("value", "path", "url");
  const headers = mapping.strings("headers");
  const mediaTypes = (header: RegExp, ...names: readonly string[]): readonly string[] => [
    ...mapping.strings(...names).filter((one) => one && !one.startsWith("!")),
    ...headers.filter((one) => header.test(one)).flatMap((one) => one.replace(header, "").split(/\s*,\s*/)),
  ];
  return {
    paths: paths.length > 0 ? paths : [""],
    verbs: verb ? [verb] : listedVerbs("method").filter(Boolean),
    consumes: mediaTypes(/^content-type\s*=\s*/i, "consumes", "contentType"),
    produces: mediaTypes(/^accept\s*=\s*/i, "produces", "accept"),
    conditions: [
      ...conditions("query", mapping.strings("params")),
      ...conditions(
        "header",
        headers.filter((one) => !/^(accept|content-type)\s*!?=/i.test(one)),
      ),
      ...conditions("version", mapping.strings("version")),
    ],
  };
}

/** Spring's rules: paths multiply, verbs and conditions add up, and a method's media types and version replace. */
export function combineMappings(outer: Mapping, inner: Mapping): Omit<Mapping, "paths"> {
  const hasVersion = inner.conditions.some((one) => one.in === "version");
  return {
    verbs: [...new Set([...outer.verbs, ...inner.verbs])],
    consumes: inner.consumes.length > 0 ? inner.consumes : outer.consumes,
    produces: inner.produces.length > 0 ? inner.produces : outer.produces,
    conditions: [...outer.conditions.filter((one) => !hasVersion || one.in !== "version"), ...inner.conditions],
  };
}

function conditions(place: Condition["in"], texts: readonly string[]): readonly Condition[] {
  return texts.filter(Boolean).map((text) => ({ in: place, text }));
}
