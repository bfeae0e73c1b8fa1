import type { OperationFacts } from "../../dialects";
import type { FrameworkContext, Handler, Inference, Inferrer } from "../../frameworks";
import type { Origin } from "../../model";

/** All that is known of one handler while its operation is written. */
export interface Subject {
  readonly handler: Handler;
  readonly facts: OperationFacts;
  readonly inference: Inference;
  /** Absent when method bodies are left unread. */
  readonly inferrer: Inferrer | undefined;
  readonly context: FrameworkContext;
  readonly origin: Origin;
  /** Collects where the author's declaration and the code disagree. */
  readonly contradictions: string[];
}

/** The object without its undefined values and empty lists, which the model leaves out. */
export function given<Fields extends object>(fields: Fields): Partial<Fields> {
  const kept: Partial<Fields> = {};
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) kept[key] = value;
  }
  return kept;
}
