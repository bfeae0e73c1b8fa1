import type { Operation } from "../model";

const MOST_LISTED = 5;

/** `findByURL`, `find-by-url` and `FIND_BY_URL` are all find, by, url. */
export function wordsOf(name: string): readonly string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu) ?? []).map((word) => word.toLowerCase());
}

/** `Page` for `org.shop.Page<org.shop.Order>`. */
export function simpleName(javaName: string): string {
  const [raw = ""] = javaName.split("<");
  return raw.slice(raw.lastIndexOf(".") + 1);
}

export function handlerName({ handler }: Operation): string {
  return `${simpleName(handler.className)}.${handler.methodName}`;
}

export function segmentsOf(path: string): readonly string[] {
  return path.split("/").filter(Boolean);
}

export function isLiteral(segment: string): boolean {
  return !/[{*]/.test(segment);
}

/** `a, b, c, d, e and 3 more`. */
export function listed(names: readonly string[]): string {
  const rest = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
