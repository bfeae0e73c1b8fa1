export interface Pairing<Item> {
  readonly pairs: readonly (readonly [before: Item, after: Item])[];
  readonly removed: readonly Item[];
  readonly added: readonly Item[];
}

/** Pairs items whose first key is equal, then those left over by the second key, and so on. Ties go in order. */
export function pairUp<Item>(
  before: readonly Item[],
  after: readonly Item[],
  ...keys: readonly ((item: Item) => unknown)[]
): Pairing<Item> {
  const pairs: (readonly [Item, Item])[] = [];
  let [removed, added] = [before, after];
  for (const keyOf of keys) {
    const waiting = new Map<unknown, number[]>();
    for (const [index, item] of added.entries()) {
      const key = keyOf(item);
      if (!waiting.get(key)?.push(index)) waiting.set(key, [index]);
    }
    const taken = new Set<number>();
    removed = removed.filter((item) => {
      const index = waiting.get(keyOf(item))?.shift() ?? -1;
      const partner = added[index];
      if (partner !== undefined) pairs.push([item, partner]);
      taken.add(index);
      return partner === undefined;
    });
    added = added.filter((_, index) => !taken.has(index));
  }
  return { pairs, removed, added };
}
