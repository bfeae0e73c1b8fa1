import { methodComment } from "./comments";
import type { CreateDialect, DialectContext, Docs } from "./facts";
import { javadoc } from "./javadoc";
import { mergeApis, mergeOperations, mergeValues } from "./merge";
import { openApiOperations } from "./openapi/operations";
import { openApiValues } from "./openapi/values";
import { withSummary } from "./summary";

/** A later one wins: annotations beat tags, and tags beat plain Javadoc. */
const DIALECTS: readonly CreateDialect[] = [javadoc, openApiValues, openApiOperations];

function cached<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = compute(key)));
    return value;
  };
}

export function createDocs(context: DialectContext): Docs {
  const dialects = DIALECTS.map((create) => create(context));
  const ofApi = cached(() => mergeApis(dialects.map((dialect) => dialect.ofApi?.())));
  return {
    ofApi: () => ofApi(undefined),
    ofType: cached((type) => mergeValues(dialects.map((dialect) => dialect.ofType?.(type)))),
    ofValue: cached((value) => mergeValues(dialects.map((dialect) => dialect.ofValue?.(value)))),
    ofOperation(method, owner) {
      const facts = mergeOperations(dialects.map((dialect) => dialect.ofOperation?.(method, owner)));
      return withSummary(facts, methodComment(method, context), context);
    },
  };
}
