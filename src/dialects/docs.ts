import { remembered } from "../java";
import { methodComment } from "./comments";
import type { ApiFacts, CreateDialect, DialectContext, Docs } from "./facts";
import { javadoc } from "./javadoc";
import { mergeApis, mergeOperations, mergeValues } from "./merge";
import { openApiOperations } from "./openapi/operations";
import { openApiValues } from "./openapi/values";
import { withSummary } from "./summary";
import { olderTools } from "./vocabularies";

/** A later one wins: annotations beat tags, and tags beat plain Javadoc. */
const DIALECTS: readonly CreateDialect[] = [javadoc, olderTools, openApiValues, openApiOperations];

function cached<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => remembered(values, key, () => compute(key));
}

export function createDocs(context: DialectContext): Docs {
  const dialects = DIALECTS.map((create) => create(context));
  let api: ApiFacts | undefined;
  return {
    ofApi: () => (api ??= mergeApis(dialects.map((dialect) => dialect.ofApi?.()))),
    ofType: cached((type) => mergeValues(dialects.map((dialect) => dialect.ofType?.(type)))),
    ofValue: cached((value) => mergeValues(dialects.map((dialect) => dialect.ofValue?.(value)))),
    ofOperation(method, owner) {
      const facts = mergeOperations(dialects.map((dialect) => dialect.ofOperation?.(method, owner)));
      return withSummary(facts, methodComment(method, context), context);
    },
  };
}
