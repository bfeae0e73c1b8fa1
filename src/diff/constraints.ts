import { NOT_BLANK, type Constraints, type Json } from "../model";
import type { Difference } from "./kinds";
import { pairUp } from "./pairing";

interface Bound {
  readonly name: string;
  /** 1 where a greater value is tighter, and -1 where a smaller one is. */
  readonly sign: 1 | -1;
  readonly inclusive: Extract<keyof Constraints, `min${string}` | `max${string}`>;
  readonly exclusive?: "exclusiveMinimum" | "exclusiveMaximum";
}

const BOUNDS: readonly Bound[] = [
  { name: "minimum", sign: 1, inclusive: "minimum", exclusive: "exclusiveMinimum" },
  { name: "maximum", sign: -1, inclusive: "maximum", exclusive: "exclusiveMaximum" },
  { name: "minimum length", sign: 1, inclusive: "minLength" },
  { name: "maximum length", sign: -1, inclusive: "maxLength" },
  { name: "minimum number of items", sign: 1, inclusive: "minItems" },
  { name: "maximum number of items", sign: -1, inclusive: "maxItems" },
  { name: "minimum number of entries", sign: 1, inclusive: "minProperties" },
  { name: "maximum number of entries", sign: -1, inclusive: "maxProperties" },
];

interface Limit {
  /** Greater is tighter. */
  readonly tightness: number;
  readonly isExclusive: boolean;
  readonly text: string;
}

export function compareConstraints(before: Constraints, after: Constraints, isInteger: boolean): readonly Difference[] {
  const rules = pairUp(rulesOf(before), rulesOf(after), (rule) => rule);
  const isCoarser = (before.multipleOf ?? NaN) % (after.multipleOf ?? NaN) === 0;
  const added = rules.added.filter((rule) => !(isCoarser && rule.startsWith("a multiple")));
  return [
    ...BOUNDS.flatMap((bound) =>
      compareLimits(bound, limitOf(bound, before, isInteger), limitOf(bound, after, isInteger)),
    ),
    ...added.map((rule): Difference => ({ kind: "constraint-tighter", text: `must now be ${rule}` })),
    ...rules.removed.map((rule): Difference => ({ kind: "constraint-looser", text: `need no longer be ${rule}` })),
    ...compareValues(before.enum, after.enum),
  ];
}

function rulesOf({ pattern, multipleOf, uniqueItems, notes = [] }: Constraints): readonly string[] {
  return [
    ...(pattern === undefined ? [] : [pattern === NOT_BLANK ? "more than white space" : `a match for ${pattern}`]),
    ...(multipleOf === undefined ? [] : [`a multiple of ${multipleOf}`]),
    ...(uniqueItems ? ["free of repeats"] : []),
    ...notes,
  ];
}

/** For integers, "above 0" and "at least 1" are one limit. A length of at least 0 is none. */
function limitOf({ sign, inclusive, exclusive }: Bound, constraints: Constraints, isInteger: boolean): Limit {
  const [closed, open] = [constraints[inclusive], exclusive && constraints[exclusive]];
  if (open !== undefined && (closed === undefined || sign * open >= sign * closed)) {
    return { tightness: sign * open + Number(isInteger), isExclusive: !isInteger, text: `${open} (exclusive)` };
  }
  const isNone = closed === undefined || (closed === 0 && sign === 1 && !exclusive);
  return { tightness: isNone ? -Infinity : sign * closed, isExclusive: false, text: isNone ? "none" : String(closed) };
}

function compareLimits({ name }: Bound, before: Limit, after: Limit): Difference | [] {
  const tighter = after.tightness - before.tightness || Number(after.isExclusive) - Number(before.isExclusive);
  if (tighter === 0) return [];
  const text = `changed its ${name} from ${before.text} to ${after.text}`;
  return { kind: tighter > 0 ? "constraint-tighter" : "constraint-looser", text };
}

/** Undefined stands for any value. */
export function compareValues(before: readonly Json[] | undefined, after: readonly Json[] | undefined): Difference[] {
  const spelled = (values: readonly Json[]): string => values.map((value) => JSON.stringify(value)).join(", ");
  if (!before) return after ? [{ kind: "constraint-tighter", text: `is now limited to ${spelled(after)}` }] : [];
  if (!after) return [{ kind: "constraint-looser", text: `is no longer limited to ${spelled(before)}` }];
  const { removed, added } = pairUp(before, after, (value) => JSON.stringify(value));
  const differences: Difference[] = [];
  if (removed.length > 0) differences.push({ kind: "value-removed", text: `can no longer be ${spelled(removed)}` });
  if (added.length > 0) differences.push({ kind: "value-added", text: `can now be ${spelled(added)}` });
  return differences;
}
