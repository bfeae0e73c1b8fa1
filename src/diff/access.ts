import type { Access } from "../model";
import type { Difference } from "./kinds";

/** Any one way in suffices, and needs all that it lists. */
type WaysIn = readonly (readonly string[])[];

const OPEN: WaysIn = [[]];

function anyOf(names: readonly string[] | undefined): WaysIn {
  return names?.length ? names.map((name) => [name]) : OPEN;
}

function needsLogin({ level, roles, scopes, expression, requirements }: Access): boolean {
  if (level) return level !== "public";
  const needsScheme = requirements?.length && requirements.every((requirement) => requirement.length > 0);
  return Boolean(roles?.length || scopes?.length || expression || needsScheme);
}

const ASPECTS: readonly ((access: Access) => WaysIn)[] = [
  (access) => (access.level === "denied" ? [] : needsLogin(access) ? [["authentication"]] : OPEN),
  ({ roles = [], needsAllRoles }) => (needsAllRoles ? [roles] : anyOf(roles)),
  ({ scopes }) => anyOf(scopes),
  ({ requirements }) =>
    requirements?.length ? requirements.map((all) => all.flatMap(({ scheme, scopes }) => [scheme, ...scopes])) : OPEN,
];

function shutsOut(before: WaysIn, after: WaysIn): boolean {
  return before.some((held) => !after.some((needed) => needed.every((name) => held.includes(name))));
}

function spelled(ways: WaysIn): string {
  return ways.length === 0 ? "what nobody has" : ways.map((all) => all.join(" and ") || "nothing").join(" or ");
}

export function compareAccess(before: Access = {}, after: Access = {}): Difference | undefined {
  const aspects = ASPECTS.map((waysIn) => [waysIn(before), waysIn(after)] as const);
  // Roles say more than "authentication" does, so the last aspect that moved is the one to show.
  const stricter = aspects.findLast(([old, now]) => shutsOut(old, now));
  const looser = aspects.findLast(([old, now]) => shutsOut(now, old));
  const [oldRule, newRule] = [before, after].map(({ expression }) => expression?.replace(/\s+/g, ""));
  const isNewlyClosed = !needsLogin(before) || after.level === "denied";
  if (oldRule !== newRule && needsLogin(after) && !isNewlyClosed) {
    const [old, now] = [before, after].map((one) => one.expression ?? one.roles?.join(", ") ?? "authentication");
    // A rule where there was none can only shut callers out. Two different rules cannot be ranked.
    const kind = !oldRule && !before.roles?.length ? "access-stricter" : "access-changed";
    return { kind, text: `changed its access rule from ${old} to ${now}` };
  }
  const moved = before.level === "denied" ? looser : (stricter ?? looser);
  if (!moved) return undefined;
  const text = `now needs ${spelled(moved[1])}, where it needed ${spelled(moved[0])}`;
  return { kind: moved === stricter && before.level !== "denied" ? "access-stricter" : "access-looser", text };
}
