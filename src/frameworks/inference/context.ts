import { remembered, type Located, type Method } from "../../java";
import type { Flow, Trail } from "../../java/flow";
import type { Evidence } from "../../model";
import type { RouteContext } from "../framework";

export interface InferenceContext extends RouteContext {
  readonly flow: Flow;
}

const places = new WeakMap<Located, Evidence["calls"][number]>();

/** Like a stack trace: each method with the line that it had reached. */
export function evidenceOf(trail: Trail, { java }: InferenceContext): Evidence {
  const calls = trail.map((at) =>
    remembered(places, at, () => ({
      name: [at.scope.type?.name, at.scope.method?.name].filter(Boolean).join("."),
      origin: java.origin(at),
    })),
  );
  return { origin: calls.at(-1)?.origin ?? { file: "", line: 1 }, calls };
}

export function placeIn(method: Method, offset = method.offset): Located {
  return { scope: { unit: method.scope.unit, type: method.owner, method }, offset };
}
