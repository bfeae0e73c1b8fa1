// Status rules, in Miredot's order: the author's tags, then thrown exceptions, then what is left of the general rules.
import { wordsOf } from "../../dialects";
import { compareText, type Cause, type HttpOperation, type Response, type StatusRule } from "../../model";

function isException(rule: StatusRule, name: string): boolean {
  const wanted = rule.exception?.replaceAll("$", ".");
  return (
    name === wanted || name.endsWith(`.${wanted}`) || (!name.includes(".") && Boolean(wanted?.endsWith(`.${name}`)))
  );
}

function withCause(responses: readonly Response[], status: string, cause: Cause): readonly Response[] {
  const response = responses.find((one) => one.status === status);
  if (!response) return [...responses, { status, basis: "setting", contents: [], causes: [cause] }];
  const told = [
    ...(response.description?.split("\n\n").map(wordsOf) ?? []),
    ...(response.causes ?? []).map((one) => one.message),
  ];
  if (!cause.message || told.includes(cause.message)) return responses;
  return responses.map((one) => (one === response ? { ...one, causes: [...(one.causes ?? []), cause] } : one));
}

export function withStatusRules(
  operation: HttpOperation,
  rules: readonly StatusRule[],
  tagged: readonly string[],
): HttpOperation {
  let { responses } = operation;
  const exceptions = operation.handler.exceptions?.map((exception) => {
    // The nearest class that has a rule decides, as it would among `catch` clauses.
    const nearest = [exception.name, ...exception.ancestors].find((name) =>
      rules.some((rule) => isException(rule, name)),
    );
    const matching = nearest ? rules.filter((rule) => isException(rule, nearest)) : [];
    for (const rule of matching) {
      const message = wordsOf(exception.description ?? "") || rule.message;
      responses = withCause(responses, String(rule.status), { basis: "setting", message, exception: exception.name });
    }
    return { exception, statuses: matching.map((rule) => String(rule.status)) };
  });

  const produced = new Set([
    ...tagged,
    ...(exceptions ?? []).flatMap(({ exception, statuses }) => [exception.status, ...statuses]),
  ]);
  for (const { status, message, methods, exception, sticky } of rules) {
    const applies = !exception && (!methods || methods.some((verb) => verb.toUpperCase() === operation.method));
    if (applies && (sticky || !produced.has(String(status))))
      responses = withCause(responses, String(status), { basis: "setting", message });
  }

  const mapped = exceptions?.map(({ exception, statuses: [status] }) =>
    status ? { ...exception, status } : exception,
  );
  return {
    ...operation,
    responses: responses.toSorted((left, right) => compareText(left.status, right.status)),
    handler: { ...operation.handler, ...(mapped && { exceptions: mapped }) },
  };
}
