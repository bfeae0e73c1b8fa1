import { isHiddenByRule, passesFilters, withAncestors, type Subject } from "../../dialects";
import type { FrameworkContext } from "../framework";
import { guarded } from "../shared/guard";
import type { Candidate, OtherOperation } from "./describe";
import { findManagement } from "./management";
import { findMessageMappings } from "./message-mappings";
import { findServerEndpoints } from "./server-endpoints";
import { findServices, offeredServices } from "./services";

/** What the index of annotations cannot find, looked for in one pass over the sources. */
const MARKS = /@(?:dubbo|javadoc|phoenix:mx-topic)\b|dubbo\.config\.annotation\.(?:Service|\*)|MX?Bean\b/;

function subjectOf({ owner, method, path, facts }: Candidate, { java }: FrameworkContext): Subject {
  return {
    classNames: [owner.name, method.member.owner.qualifiedName],
    methodName: method.member.name,
    paths: [path],
    holders: () => [method.member, method.member.owner, ...withAncestors(owner.declaration, java)],
    labels: () => facts.labels ?? [],
  };
}

export function findOtherOperations(
  context: FrameworkContext,
  options: { readonly offerInterfaces?: boolean },
): readonly OtherOperation[] {
  const marked = context.java.typesMentioning(MARKS);
  const found = [
    ...findServices(marked, context),
    ...findServerEndpoints(context),
    ...findMessageMappings(context),
    ...findManagement(marked, context),
  ];
  return (found.length === 0 && options.offerInterfaces ? offeredServices(context) : found).flatMap((candidate) => {
    const { owner, method, facts } = candidate;
    const subject = subjectOf(candidate, context);
    if (facts.hidden || isHiddenByRule(subject, context) || !passesFilters(subject, context)) return [];
    return guarded(method.member, context, () => [{ draft: candidate.describe(), owner, facts }]);
  });
}
