import { isHiddenByRule, passesFilters, withAncestors, type Subject } from "../../dialects";
import type { FrameworkContext } from "../framework";
import type { Candidate, OtherOperation } from "./describe";
import { findManagement } from "./management";
import { findMessageMappings } from "./message-mappings";
import { findServerEndpoints } from "./server-endpoints";
import { findServices } from "./services";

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
  return [
    ...findServices(marked, context, options.offerInterfaces ?? false),
    ...findServerEndpoints(context),
    ...findMessageMappings(context),
    ...findManagement(marked, context),
  ].flatMap((candidate) => {
    const { owner, facts } = candidate;
    const subject = subjectOf(candidate, context);
    const isShown = !facts.hidden && !isHiddenByRule(subject, context) && passesFilters(subject, context);
    return isShown ? [{ draft: candidate.describe(), owner, facts }] : [];
  });
}
