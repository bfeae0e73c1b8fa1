import { operationLabel, servedOperations, type HttpOperation } from "../../model";
import { isLiteral, segmentsOf } from "../names";
import { faultAt, onceIfHabit, type Rule } from "../rule";

interface Route {
  readonly operation: HttpOperation;
  readonly segments: readonly string[];
}

/** Whether a variable could hold any word. A number or a UUID never collides with a literal segment. */
function takesAnyText({ parameters, template }: HttpOperation, segment: string): boolean {
  const type = parameters.find((parameter) => parameter.in === "path" && `{${parameter.name}}` === segment)?.type;
  const isText = type?.kind === "scalar" && type.name === "string" && !type.format && !type.constraints?.pattern;
  return isText && !template && !/(^\{id|Id|ID|_id|-id|[uU]uid)\}$/.test(segment);
}

/** `/users/me` beside `/users/{name}` is the usual idiom. Trouble starts when neither route is the narrower. */
function sharedPath(left: Route, right: Route): string | undefined {
  const narrower = new Set<Route>();
  const shared: string[] = [];
  for (const [index, ours] of left.segments.entries()) {
    const theirs = right.segments[index] ?? "";
    if (isLiteral(ours) && isLiteral(theirs) && ours !== theirs) return undefined;
    shared.push(isLiteral(ours) ? ours : theirs);
    if (isLiteral(ours) === isLiteral(theirs)) continue;
    if (!(isLiteral(ours) ? takesAnyText(right.operation, theirs) : takesAnyText(left.operation, ours)))
      return undefined;
    // A leading mark, as in `_search`, sets a word apart from names on purpose.
    if (/^[_~@$-]/.test(shared[index] ?? "")) return undefined;
    narrower.add(isLiteral(ours) ? left : right);
  }
  return narrower.size === 2 ? `/${shared.join("/")}` : undefined;
}

export const overlappingRoute: Rule = {
  id: "overlapping-route",
  level: "warning",
  title: "Routes that partly hide each other",
  reason: "Some paths match both, and neither is the more specific, so the framework's tie-break decides.",
  remedy: "Restrict a variable with a pattern, or move one of the routes.",
  check: onceIfHabit((model) => {
    const candidates = new Map<string, Route[]>();
    return servedOperations(model).flatMap((operation) => {
      const route = { operation, segments: segmentsOf(operation.path) };
      if (!route.segments.some((segment) => takesAnyText(operation, segment))) return [];
      const key = `${operation.serviceId} ${operation.method} ${route.segments.length}`;
      const earlier = candidates.get(key) ?? [];
      const other = earlier.find((one) => sharedPath(one, route));
      candidates.set(key, earlier);
      earlier.push(route);
      if (!other) return [];
      const both = `${operationLabel(model, operation)} and ${operationLabel(model, other.operation)}`;
      return faultAt(operation, `${both} both match ${sharedPath(other, route)}.`);
    });
  }),
};
