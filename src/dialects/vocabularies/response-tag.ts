import { tagsNamed, type Tag } from "../comments";
import type { ResponseFacts } from "../facts";
import { allTags, examplesOf, result, statusOf, type OperationSite, type Vocabulary } from "./vocabulary";

function isExample({ text }: Tag, { context }: OperationSite): boolean {
  if (/^[1-5]\d\d\s+\S/.test(text)) return false;
  return /^([[{"']|<pre>)/.test(text) || context.settings.commentStyle === "smart-doc";
}

/** `@response` is a status for JAXRS-Analyzer and an example for smart-doc. */
export const responseTag: Vocabulary = {
  tags: "response",
  ofOperation(site) {
    const statuses = new Map<string | undefined, ResponseFacts>();
    for (const tag of allTags(site, "response").filter((one) => !isExample(one, site))) {
      const facts = statusOf(tag, site);
      if (facts && !statuses.has(facts.status)) statuses.set(facts.status, facts);
    }
    const example = tagsNamed(site.comment, "response").find((tag) => isExample(tag, site));
    return { responses: [...result({ examples: examplesOf(example?.text) }), ...statuses.values()] };
  },
};
