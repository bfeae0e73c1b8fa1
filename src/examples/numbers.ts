import type { Constraints } from "../model";
import { type Hint, typicalNumber } from "./vocabulary";

/** The typical value, or else the nearest one within the bounds. */
export function numberExample(
  kind: "integer" | "number",
  format: string | undefined,
  constraints: Constraints | undefined,
  hint: Hint,
): number {
  const {
    minimum = -Infinity,
    maximum = Infinity,
    exclusiveMinimum = -Infinity,
    exclusiveMaximum = Infinity,
    multipleOf,
  } = constraints ?? {};
  const [low, high] = [Math.max(minimum, exclusiveMinimum), Math.min(maximum, exclusiveMaximum)];
  const step = multipleOf ?? (kind === "integer" ? 1 : undefined);
  const index = hint.index ?? 0;
  const typical = typicalNumber(hint, format);
  const near = [typical + index, low + index, low + index + 1, high - index, high - index - 1, (low + high) / 2].filter(
    Number.isFinite,
  );
  const candidates = step
    ? near.flatMap((value) =>
        [0, 1, -1, 2, -2].map((steps) => Number(((Math.round(value / step) + steps) * step).toPrecision(15))),
      )
    : near;
  const fits = (value: number): boolean =>
    value >= minimum &&
    value <= maximum &&
    value > exclusiveMinimum &&
    value < exclusiveMaximum &&
    (kind === "number" || Number.isInteger(value)) &&
    (!multipleOf || Number.isInteger(value / multipleOf));
  return candidates.find(fits) ?? candidates[0] ?? typical;
}
