import { isIgnoredParameter } from "../../dialects";
import type { FrameworkContext, Handler, Input } from "../../frameworks";
import { flattenBean } from "../../frameworks/shared/beans";
import { isNamed, type JavaType } from "../../java";

/** The class that a `@param` tag or a type replacement documents in the place of a parameter's own. */
function standIn({ method, owner }: Handler, index: number, context: FrameworkContext): JavaType | undefined {
  const { settings, docs, java, schemas } = context;
  const parameter = method.member.parameters[index];
  const facts = settings.commentStyle === "smart-doc" ? docs.ofOperation(method, owner) : undefined;
  const replacement = settings.typeReplacements?.find(
    ({ source, kind }) =>
      kind !== "literal" && parameter && isNamed(java.resolve(parameter.type, method.bindings), source),
  );
  const type =
    facts?.parameters?.find((one) => one.index === index)?.javaType ??
    (replacement && java.parseType(replacement.target));
  return type && schemas.classify(type) === "bean" ? type : undefined;
}

/** Without ignored parameters, and with a replaced query object spread out as its stand-in's properties. */
export function configuredInputs(handler: Handler, context: FrameworkContext): readonly Input[] {
  const { member, bindings } = handler.method;
  return handler.inputs.flatMap((input): readonly Input[] => {
    if (input.index === undefined) return [input];
    if (isIgnoredParameter(member.parameters[input.index], bindings, context)) return [];
    const type = input.in === "query" || input.in === "form" ? standIn(handler, input.index, context) : undefined;
    if (!type) return [input];
    const isFirst = input === handler.inputs.find((one) => one.index === input.index && one.in === input.in);
    const properties = isFirst ? flattenBean({ ...input, type }, context, true) : [];
    return properties.map((property) => ({ ...property, in: input.in, required: false }));
  });
}
