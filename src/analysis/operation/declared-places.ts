import { argumentsOf, type Input } from "../../frameworks";
import { typeText } from "../../java";
import type { Subject } from "./subject";

/**
 * The handler's inputs, where an argument that has no binding annotation goes to the place that its documentation
 * names. The framework pays no heed to documentation, so this is noted as a contradiction.
 */
export function withDeclaredPlaces(subject: Subject): readonly Input[] {
  const { handler, facts, contradictions } = subject;
  const body = declaredBody(subject);
  const moved = handler.inputs.flatMap((input) => {
    if (!input.isImplied) return input;
    if (input.index === body?.index) return [];
    const isAbout = (one: { index?: number; name?: string }): boolean =>
      one.index === undefined ? one.name === input.name : one.index === input.index && !input.facts;
    const place = facts.parameters?.find((one) => one.in && isAbout(one))?.in;
    if (!place || place === input.in) return input;
    if (place !== "form")
      contradictions.push(`${input.name} is documented in the ${place}, but is read from the query.`);
    return { ...input, in: place };
  });
  if (!body) return moved;
  const mediaTypes = facts.body?.contents?.flatMap((content) => content.mediaTypes ?? []) ?? [];
  if (!mediaTypes.some((one) => /urlencoded|^multipart/.test(one))) {
    contradictions.push(
      `${body.name} is documented as the body, but without the framework's own @RequestBody it is read from the query.`,
    );
  }
  return [...moved, body];
}

/** The argument that a documented request body is about, when the framework binds no body. */
function declaredBody({ handler, facts: { body }, context }: Subject): Input | undefined {
  if (!body || handler.inputs.some((input) => ["body", "form", "part"].includes(input.in))) return undefined;
  const implied = argumentsOf(handler.method, context.java).filter(({ index, type }) => {
    const own = handler.inputs.filter((input) => input.index === index);
    // A bean with nothing to set from a query gives no inputs at all.
    const isUnboundBean = own.length === 0 && index === body.index && type.kind === "class" && type.declaration;
    return isUnboundBean || own.some((input) => input.isImplied);
  });
  const shapes = body.contents?.flatMap(({ javaType }) => (javaType ? typeText(javaType) : [])) ?? [];
  const fitting = implied.filter(({ index, type }) =>
    body.index === undefined ? shapes.length === 0 || shapes.includes(typeText(type)) : body.index === index,
  );
  const [only, ...others] = fitting;
  return only && others.length === 0 ? { ...only, in: "body", required: false } : undefined;
}
