// Several vocabularies' facts as one. Where two speak of the same thing, the later wins.
import type { ApiFacts, OperationFacts, ParameterFacts, ResponseFacts, ValueFacts } from "./facts";

/** As a spread, but a fact that is undefined does not erase an earlier one. */
export function overlay<Facts extends object>(layers: readonly (Facts | undefined)[]): Facts {
  const merged: Partial<Facts> = {};
  for (const layer of layers) {
    for (const key in layer) if (layer[key] !== undefined) merged[key] = layer[key];
  }
  return merged as Facts;
}

function nested<Facts extends object>(layers: readonly (Facts | undefined)[]): Facts | undefined {
  const merged = overlay(layers);
  return Object.keys(merged).length > 0 ? merged : undefined;
}

function united<Item>(lists: readonly (readonly Item[] | undefined)[]): readonly Item[] | undefined {
  let items: readonly Item[] | undefined;
  for (const list of lists)
    if (list?.length) items = items || list.length > 1 ? [...new Set([...(items ?? []), ...list])] : list;
  return items;
}

function present<Facts>(layers: readonly (Facts | undefined)[]): readonly Facts[] {
  return layers.filter((layer) => layer !== undefined);
}

export function mergeValues<Facts extends ValueFacts>(all: readonly (Facts | undefined)[]): Facts {
  const layers = present(all);
  if (layers.length < 2 || !layers.some(hasCombinedFacts)) return overlay(layers);
  const combined = {
    // `@Deprecated` has no reason to give, and must not erase that of the tag.
    deprecated: layers.some((one) => one.deprecated) ? overlay(layers.map((one) => one.deprecated)) : undefined,
    constraints: nested(layers.map((one) => one.constraints)),
    attributes: united(layers.map((one) => one.attributes)),
    extensions: united(layers.map((one) => one.extensions)),
  };
  return overlay([...layers, combined as Facts]);
}

function hasCombinedFacts({ deprecated, constraints, attributes, extensions }: ValueFacts): boolean {
  return !!(deprecated || constraints || attributes || extensions);
}

function mergeParameters(all: readonly ParameterFacts[]): readonly ParameterFacts[] {
  const groups = new Map<number | string, ParameterFacts[]>();
  for (const facts of all) {
    const key = facts.index ?? `${facts.in} ${facts.name}`;
    groups.set(key, [...(groups.get(key) ?? []), facts]);
  }
  return [...groups.values()].map(mergeValues);
}

/** One vocabulary may give a body's type, and another its example. */
function mergeContents(holders: readonly (Pick<ResponseFacts, "contents"> | undefined)[]): ResponseFacts["contents"] {
  const lists = present(holders.map((holder) => holder?.contents));
  const [first, ...later] = lists;
  if (!first || later.length === 0) return first;
  const examples = united(
    lists
      .slice(0, -1)
      .flat()
      .map((content) => content.examples),
  );
  return (later.findLast((list) => list.length > 0) ?? first).map((content) => overlay([{ examples }, content]));
}

/** What is said of the success response, whatever its status, becomes one entry. */
function mergeResponses(all: readonly ResponseFacts[]): readonly ResponseFacts[] {
  const success = all.filter((response) => !response.status);
  if (success.length === 0) return all;
  const headers = united(success.map((response) => response.headers));
  const merged = overlay([...success, { headers, contents: mergeContents(success) }]);
  return [merged, ...all.filter((response) => response.status)];
}

export function mergeOperations(all: readonly (OperationFacts | undefined)[]): OperationFacts {
  const layers = present(all);
  const each = <Key extends keyof OperationFacts>(key: Key): OperationFacts[Key][] => layers.map((one) => one[key]);
  const parameters = united(each("parameters"));
  const responses = united(each("responses"));
  return overlay<OperationFacts>([
    {
      ...mergeValues(layers),
      group: nested(each("group")),
      access: nested(each("access")),
      body: nested([...each("body"), { contents: mergeContents(each("body")) }]),
      exceptions: united(each("exceptions")),
      labels: united(each("labels")),
      audiences: united(each("audiences")),
      traits: united(each("traits")),
      skipsEnvelope: united(each("skipsEnvelope")),
      parameters: parameters && mergeParameters(parameters),
      responses: responses && mergeResponses(responses),
    },
  ]);
}

export function mergeApis(all: readonly (ApiFacts | undefined)[]): ApiFacts {
  const layers = present(all);
  const securitySchemes = united(layers.map((one) => one.securitySchemes));
  return overlay([...layers, { securitySchemes, groups: united(layers.map((one) => one.groups)) }]);
}
