import type { Declaration } from "../../java";
import { diagnostic } from "../../model";
import type { DialectContext } from "../../dialects";

/** Runs the work for one declaration, so that a failure costs that declaration alone. */
export function guarded<Result>(
  declaration: Declaration,
  { java, report }: DialectContext,
  work: () => readonly Result[],
): readonly Result[] {
  try {
    return work();
  } catch (error) {
    const name = "owner" in declaration ? `${declaration.owner.name}.${declaration.name}` : declaration.name;
    const reason = error instanceof Error ? error.message : String(error);
    report(diagnostic("handler-failed", { name, reason }, java.origin(declaration)));
    return [];
  }
}
