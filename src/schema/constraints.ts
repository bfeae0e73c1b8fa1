import type { ApiType, Constraints } from "../model";
import { defined } from "./context";

const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"] as const;
const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"] as const;

/** Both hold, so the tighter bound wins. A second pattern has no keyword of its own, and becomes a note. */
export function bothConstraints(first: Constraints, second: Constraints): Constraints {
  if (Object.keys(first).length === 0 && !second.notes) return defined(second);
  const tighter = (keys: typeof LOWER_BOUNDS | typeof UPPER_BOUNDS, pick: (...values: number[]) => number) =>
    keys.flatMap((key) => {
      const [one, other] = [first[key], second[key]];
      return one === undefined || other === undefined ? [] : [[key, pick(one, other)] as const];
    });
  const hasTwoPatterns = first.pattern && second.pattern && first.pattern !== second.pattern;
  const notes = [
    ...(first.notes ?? []),
    ...(second.notes ?? []),
    ...(hasTwoPatterns ? [`matches ${second.pattern}`] : []),
  ];
  return defined({
    ...defined(second),
    ...defined(first),
    ...Object.fromEntries([...tighter(LOWER_BOUNDS, Math.max), ...tighter(UPPER_BOUNDS, Math.min)]),
    notes: notes.length > 0 ? [...new Set(notes)] : undefined,
  });
}

/** Lays constraints over a type's own. Those that a list cannot have are meant for its items. */
export function constrained(type: ApiType, given: Constraints | undefined): ApiType {
  const constraints = given && withUsablePattern(defined(given));
  if (!constraints || Object.keys(constraints).length === 0) return type;
  if (type.kind !== "list") return { ...type, constraints: { ...type.constraints, ...constraints } };
  const { minItems, maxItems, uniqueItems, notes, ...forItems } = constraints;
  const own = { ...type.constraints, ...defined({ minItems, maxItems, uniqueItems, notes }) };
  return { ...type, item: constrained(type.item, forItems), ...(Object.keys(own).length > 0 && { constraints: own }) };
}

const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ["Alpha", "A-Za-z"],
  ["Alnum", "A-Za-z0-9"],
  ["Digit", "0-9"],
  ["XDigit", "0-9A-Fa-f"],
  ["Lower", "a-z"],
  ["Upper", "A-Z"],
]);

/** JSON Schema's patterns are ECMAScript's. One that only Java can read is kept in words. */
function withUsablePattern(constraints: Constraints): Constraints {
  if (constraints.pattern === undefined) return constraints;
  const { pattern, ...others } = constraints;
  let isInClass = false;
  const portable = pattern.replace(/\\p\{(\w+)\}|\\[^]|[[\]]/g, (token, posix?: string) => {
    if (token === "[" || token === "]") isInClass = token === "[";
    const range = token === "\\h" ? " \\t" : posix && POSIX_CLASSES.get(posix);
    if (range) return isInClass ? range : `[${range}]`;
    const isNeedlessEscape = /^\\[^\w^$\\.*+?()[\]{}|/]$|^\\_$/.test(token) && !(isInClass && token === "\\-");
    return isNeedlessEscape ? token.slice(1) : token;
  });
  // In Java a dash after a class such as `\w` stands for itself.
  const usable = [portable, portable.replace(/(\\[wds])-(?=[^[]*\])/g, "$1\\-")].find(isPattern);
  if (usable !== undefined && !/\(\?[a-z]+[:)]|&&/.test(usable)) return { ...others, pattern: usable };
  return { ...others, notes: [...(others.notes ?? []), `matches ${pattern}`] };
}

function isPattern(text: string): boolean {
  try {
    return !!new RegExp(text, "u");
  } catch {
    return false;
  }
}
