import { mergeValues, type ValueFacts } from "../dialects";
import type { Declaration } from "../java";
import type { SchemaContext } from "./context";
import type { Member } from "./members";

const ROLES: readonly Member["role"][] = ["field", "getter", "parameter", "setter"];

/** The declarations behind a property as they were written, those that speak for it best first. */
export function writtenDeclarations(members: readonly Member[]): readonly Declaration[] {
  const declarations: Declaration[] = [];
  for (const role of ROLES) {
    for (const member of members) {
      if (member.role !== role) continue;
      for (const one of member.declarations) {
        const written = (one.kind === "method" && one.generatedFrom) || one;
        if (!declarations.includes(written)) declarations.push(written);
      }
    }
  }
  return declarations;
}

/** What a property's members say, with a documentation annotation on any of them ahead of a comment on another. */
export function factsOf(
  members: readonly Member[],
  { docs }: SchemaContext,
  declarations = writtenDeclarations(members),
): ValueFacts {
  const description = members.find(({ library }) => library?.description)?.library?.description;
  if (declarations.length === 1 && declarations[0] && !description) return docs.ofValue(declarations[0]);
  const layers = declarations
    .toSorted((left, right) => documentedRank(right) - documentedRank(left))
    .map((declaration) => docs.ofValue(declaration));
  return mergeValues([{ description }, ...layers.toReversed()]);
}

function documentedRank({ annotations }: Declaration): number {
  return Number(annotations.some(({ name }) => /(Schema|ApiModelProperty|Parameter|ApiParam)$/.test(name)));
}
