// Parameters and headers that a handler takes from the request by hand.
import { textOf, type Effect } from "../../java/flow";
import type { Handler, Input } from "../framework";
import { listOf, STRING } from "../shared/results";
import { evidenceOf, type InferenceContext } from "./context";

/** Set by the client's software or by proxies, and so no part of the API. */
const AMBIENT_HEADERS =
  /^(accept.*|content-(type|length)|host|origin|referer|user-agent|cookie|x-forwarded-.*|.*-ip|http_.*)$/i;

export function inputsRead(effects: readonly Effect[], handler: Handler, context: InferenceContext): readonly Input[] {
  const keyOf = (input: Pick<Input, "in" | "name">): string =>
    input.in === "header" ? `header ${input.name.toLowerCase()}` : input.name;
  const taken = new Set(handler.inputs.map(keyOf));
  return effects.flatMap(({ kind, value, trail }): readonly Input[] => {
    const name = /^(query|header)/.test(kind) ? textOf(value) : undefined;
    const place = kind === "header" ? "header" : "query";
    if (!name || taken.has(keyOf({ in: place, name })) || (place === "header" && AMBIENT_HEADERS.test(name))) return [];
    taken.add(keyOf({ in: place, name }));
    const evidence = evidenceOf(trail, context);
    const type = kind === "query-list" ? listOf(STRING) : STRING;
    return [{ in: place, name, type, required: false, annotations: [], evidence, origin: evidence.origin }];
  });
}
