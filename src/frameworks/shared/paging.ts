import type { ValueFacts } from "../../dialects";
import type { JavaType } from "../../java";
import type { Input } from "../framework";
import type { Argument } from "./methods";
import { listOf, STRING } from "./results";

const INT: JavaType = { kind: "primitive", name: "int" };

/** The query parameters behind a `Pageable` or a `Sort`, in Spring Data and Micronaut Data alike. */
export interface Paging {
  readonly names: Readonly<Record<"page" | "size" | "sort", string>>;
  readonly firstPage: number;
  readonly page: number;
  readonly size: number;
  readonly sort: readonly string[];
}

export function pageInputs(argument: Argument, paging: Paging): readonly Input[] {
  return [
    queryInput(argument, paging.names.page, INT, {
      description: `The page to return, counting from ${paging.firstPage}.`,
      default: paging.page,
      constraints: { minimum: paging.firstPage },
    }),
    queryInput(argument, paging.names.size, INT, {
      description: "The number of items on a page.",
      default: paging.size,
      constraints: { minimum: 1 },
    }),
    sortInput(argument, paging),
  ];
}

export function sortInput(argument: Argument, { names, sort }: Paging): Input {
  return queryInput(argument, names.sort, listOf(STRING), {
    description: "A property to sort by, as `property` or `property,desc`. Repeat it to sort by several.",
    ...(sort.length > 0 && { default: sort }),
  });
}

function queryInput(argument: Argument, name: string, type: JavaType, facts: ValueFacts): Input {
  return { ...argument, in: "query", name, type, facts, annotations: [], required: false };
}
