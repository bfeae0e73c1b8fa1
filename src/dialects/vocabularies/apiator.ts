import type { Declaration } from "../../java";
import type { DialectContext, ValueFacts } from "../facts";
import { withAncestors } from "../selectors";
import { annotationOn, result, type Vocabulary } from "./vocabulary";

const PACKAGE = "com.ainrif.apiator.api.annotation.";

function paramFacts(declarations: readonly Declaration[], context: DialectContext): ValueFacts | undefined {
  const view = annotationOn(declarations, `${PACKAGE}Param`, context);
  // In a fragment with no imports, `@Param("id")` is that of MyBatis or Feign.
  if (!view || view.has("value")) return undefined;
  const defaultValue = view.string("defaultValue");
  return { default: defaultValue, required: !view.boolean("optional") && defaultValue === undefined };
}

export const apiator: Vocabulary = {
  mark: PACKAGE,
  ofValue: ({ declaration, context }) => paramFacts([declaration], context),
  ofOperation({ declaration, methods, types: [owner], context }) {
    const types = annotationOn(methods, `${PACKAGE}ConcreteTypes`, context)?.classes("value") ?? [];
    const marker = annotationOn(withAncestors(owner, context.java), `${PACKAGE}Api`, context);
    return {
      defaultVerb: marker && !marker.type.isLoose ? "GET" : undefined,
      parameters: declaration.parameters.flatMap((_, index) => {
        const facts = paramFacts(
          methods.flatMap((method) => method.parameters[index] ?? []),
          context,
        );
        return facts ? [{ ...facts, index }] : [];
      }),
      responses: result(types.length > 1 ? { oneOf: types } : { javaType: types[0] }),
    };
  },
};
