import type { TypeDeclaration } from "./declarations";

/** The lists of modifiers seen so far, as a tree. */
interface Branch {
  readonly modifiers: ReadonlySet<string>;
  readonly next: Map<string, Branch>;
}

const root: Branch = { modifiers: new Set(), next: new Map() };

/** Declarations with the same modifiers share one set. */
export function modifierSet(modifiers: readonly string[]): ReadonlySet<string> {
  return modifiers.reduce(follow, root).modifiers;
}

function follow(from: Branch, modifier: string): Branch {
  let branch = from.modifiers.has(modifier) ? from : from.next.get(modifier);
  if (!branch)
    from.next.set(modifier, (branch = { modifiers: new Set(from.modifiers).add(modifier), next: new Map() }));
  return branch;
}

export function isAbstract({ kind, modifiers }: TypeDeclaration): boolean {
  return kind === "interface" || modifiers.has("abstract");
}
