export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/**
 * CommonMark with tables. Raw HTML in it is text, never markup. A link to `java:a.b.Order` or
 * `java:a.b.OrderController#find` leads to that type or operation where it is documented.
 */
export type Prose = string;

export interface Deprecation {
  readonly reason?: Prose;
}

/** A doc tag that no vocabulary claims. */
export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly parameters?: readonly NamedValue[];
  /** Shown as a label on the card, and offered as a search filter too. Plain text when absent. */
  readonly display?: "label" | "filter";
}

export interface NamedValue<Value = string> {
  readonly name: string;
  readonly value: Value;
}

/** What anything documented can say about itself. */
export interface Documented {
  readonly description?: Prose;
  readonly deprecated?: Deprecation;
  readonly since?: string;
  readonly attributes?: readonly Attribute[];
  /** OpenAPI extensions, named with their `x-`. */
  readonly extensions?: readonly NamedValue<Json>[];
}

/** Orders by code unit, so that output is the same in every locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** `12,345`. The first use of `toLocaleString` would hold up the page for a tenth of a second. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 file`, `2 files`. */
export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export type Some<Item> = readonly [Item, ...Item[]];

/** Groups keep the order in which their first items came. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): ReadonlyMap<Key, Some<Item>> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
