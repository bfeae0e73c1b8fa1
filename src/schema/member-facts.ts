import type { ValueFacts } from "../dialects";
import type { Declaration } from "../java";
import { defined, type SchemaContext } from "./context";
import type { Member } from "./members";

const ROLE_RANKS: Readonly<Record<Member["role"], number>> = { field: 0, getter: 1, parameter: 2, setter: 3, other: 4 };

/** The declarations behind a property as they were written, those that speak for it best first. */
export function writtenDeclarations(members: readonly Member[]): readonly Declaration[] {
  const declarations = members
    .toSorted((left, right) => ROLE_RANKS[left.role] - ROLE_RANKS[right.role])
    .flatMap((member) => member.declarations)
    .map((one) => (one.kind === "method" && one.generatedFrom) || one);
  return [...new Set(declarations)];
}

/** What a property's members say, with a documentation annotation on any of them ahead of a comment on another. */
export function factsOf(members: readonly Member[], { docs }: SchemaContext): ValueFacts {
  const isDocumented = ({ annotations }: Declaration): number =>
    Number(annotations.some(({ name }) => /(Schema|ApiModelProperty|Parameter|ApiParam)$/.test(name)));
  const layers = writtenDeclarations(members)
    .toSorted((left, right) => isDocumented(right) - isDocumented(left))
    .map((declaration) => defined(docs.ofValue(declaration)));
  const description = members.find(({ library }) => library?.description)?.library?.description;
  return layers.reduceRight(
    (weaker, stronger) =>
      defined({
        ...weaker,
        ...stronger,
        constraints:
          weaker.constraints || stronger.constraints ? { ...weaker.constraints, ...stronger.constraints } : undefined,
      }),
    defined<ValueFacts>({ description }),
  );
}
