import { compareText, type Diagnostic } from "../model";

/** Each once, by place. */
export function orderDiagnostics(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const keyOf = ({ code, message, origin }: Diagnostic): string =>
    [code, message, origin?.file, origin?.line].join("\n");
  return [...new Map(diagnostics.map((one) => [keyOf(one), one])).values()].sort(
    (left, right) =>
      compareText(left.origin?.file ?? "", right.origin?.file ?? "") ||
      (left.origin?.line ?? 0) - (right.origin?.line ?? 0) ||
      compareText(left.message, right.message),
  );
}
