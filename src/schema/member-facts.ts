import { mergeValues, type ValueFacts } from "../dialects";
import type { Declaration } from "../java";
import type { SchemaContext } from "./context";
import type { Member } from "./members";

const ROLES: readonly Member["role"][] = ["field", "getter", "parameter", "setter"];

/** The declarations behind a property as they were written, those that speak for it best first. */
export function writtenDeclarations(members: readonly Member[]): readonly Declaration[] {
  const declarations = new Set<Declaration>();
  for (const role of ROLES) {
    for (const member of members) {
      if (member.role !== role) continue;
      for (const one of member.declarations) declarations.add((one.kind === "method" && one.generatedFrom) || one);
    }
  }
  return [...declarations];
}

/** What a property's members say, with a documentation annotation on any of them ahead of a comment on another. */
export function factsOf(members: readonly Member[], { docs }: SchemaContext): ValueFacts {
  const isDocumented = ({ annotations }: Declaration): number =>
    Number(annotations.some(({ name }) => /(Schema|ApiModelProperty|Parameter|ApiParam)$/.test(name)));
  const layers = writtenDeclarations(members)
    .toSorted((left, right) => isDocumented(right) - isDocumented(left))
    .map((declaration) => docs.ofValue(declaration));
  const description = members.find(({ library }) => library?.description)?.library?.description;
  return layers.length === 1 && layers[0] && !description
    ? layers[0]
    : mergeValues([{ description }, ...layers.toReversed()]);
}
