/** Without repeats, comparing plain data by content. */
export function distinct<Item>(items: readonly Item[]): readonly Item[] {
  return items.length < 2 ? items : [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** Undefined for an empty list, so that its key is left out of JSON and YAML. */
export function unlessEmpty<Item>(items: readonly Item[] | undefined): readonly Item[] | undefined {
  return items?.length ? items : undefined;
}

export function objectUnlessEmpty<Value>(
  entries: readonly (readonly [string, Value])[],
): Record<string, Value> | undefined {
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The items that are there, for lists written as `[condition && item, …]`. */
export function present<Item>(items: readonly (Item | undefined | false | "")[]): Item[] {
  return items.filter((item): item is Item => item !== undefined && item !== false && item !== "");
}
