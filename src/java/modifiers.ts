import type { TypeDeclaration } from "./declarations";

const sets = new Map<string, ReadonlySet<string>>();

/** Declarations with the same modifiers share one set. */
export function modifierSet(modifiers: readonly string[]): ReadonlySet<string> {
  const key = modifiers.length > 1 ? modifiers.join() : (modifiers[0] ?? "");
  let set = sets.get(key);
  if (!set) sets.set(key, (set = new Set(modifiers)));
  return set;
}

export function isAbstract({ kind, modifiers }: TypeDeclaration): boolean {
  return kind === "interface" || modifiers.has("abstract");
}
