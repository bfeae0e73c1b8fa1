import type { ApiModel, Operation } from "../../model";

/** Lower-case words joined by hyphens: safe as a file name on every system. */
export function slug(text: string, fallback: string): string {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [fallback];
  return Array.from(words.join("-")).slice(0, 60).join("");
}

export function fileName(model: ApiModel, extension: string): string {
  return `${slug(model.info.title, "api")}.${extension}`;
}

/** Gives a function that returns the name it is given, with a number if that name is taken. */
export function uniqueNames(reserved: readonly string[] = [], separator = "_"): (wanted: string) => string {
  const taken = new Set(reserved);
  return (wanted) => {
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = wanted + separator + number;
    taken.add(name);
    return name;
  };
}

/** Gives each id a distinct name in a format's own alphabet. Ids that are fit already keep their names. */
export function renamer(
  ids: readonly string[],
  fit: (id: string) => string,
  reserved: readonly string[] = [],
): (id: string) => string {
  const needsName = (id: string): boolean => fit(id) !== id || reserved.includes(id);
  const unique = uniqueNames([...reserved, ...ids.filter((id) => !needsName(id))]);
  const names = new Map(ids.filter(needsName).map((id) => [id, unique(fit(id))]));
  return (id) => names.get(id) ?? id;
}

/** Letters beyond ASCII become their code points, and other characters outside `\w.-` become `_`. */
export function asciiName(text: string): string {
  const replacement = (character: string): string =>
    /\p{L}/u.test(character) ? `u${character.codePointAt(0)?.toString(16)}` : "_";
  return text.replace(/[^\w.-]/gu, replacement) || "_";
}

/**
 * A distinct name for each operation: its own, else with its class, else from its route.
 * All who share a name give it up, so that none depends on the order of the sources.
 */
export function operationNames(operations: readonly Operation[]): readonly string[] {
  const withClass = ({ handler, name }: Operation): string => {
    const owner = handler.className.replace(/^.*[.$]/, "").replace(/(?<=.)(Controller|Resource|Endpoint)$/, "");
    return owner.charAt(0).toLowerCase() + owner.slice(1) + name.charAt(0).toUpperCase() + name.slice(1);
  };
  const withRoute = ({ name, id }: Operation): string => `${name}_${id.replaceAll("-", "_")}`;
  const ownCounts = countBy(operations, ({ name }) => name);
  const classCounts = countBy(operations, withClass);
  const unique = uniqueNames();
  return operations.map((operation) => {
    if (ownCounts.get(operation.name) === 1) return unique(operation.name);
    return unique(classCounts.get(withClass(operation)) === 1 ? withClass(operation) : withRoute(operation));
  });
}

function countBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): ReadonlyMap<string, number> {
  const counts = new Map<string, number>();
  for (const key of items.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}
