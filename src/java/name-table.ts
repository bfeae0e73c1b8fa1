import type { JavaType, ResolvedName } from "./types";

/** One qualified name, or several that mean the same. */
export type Names = string | readonly string[];

/** `bothNamespaces("ws.rs.Path")` is that name under `javax` and under `jakarta`. */
export function bothNamespaces(...names: readonly string[]): readonly string[] {
  return names.flatMap((name) => [`jakarta.${name}`, `javax.${name}`]);
}

export function simpleNameOf(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

export function isNamed(subject: ResolvedName | JavaType | undefined, names: Names): boolean {
  if (!subject || !("candidates" in subject)) return false;
  if (typeof names === "string") return hasName(subject, names);
  for (const name of names) if (hasName(subject, name)) return true;
  return false;
}

function hasName({ candidates, isLoose, simpleName }: ResolvedName, name: string): boolean {
  return candidates.includes(name) || (isLoose && simpleNameOf(name) === simpleName);
}

/** Library knowledge by qualified name. In a fragment, the first entry with the simple name answers. */
export class NameTable<Value> {
  readonly #byName = new Map<string, Value>();
  readonly #bySimpleName = new Map<string, Value>();

  constructor(entries: Iterable<readonly [Names, Value]>) {
    for (const [names, value] of entries) {
      for (const name of typeof names === "string" ? [names] : names) {
        this.#byName.set(name, value);
        if (!this.#bySimpleName.has(simpleNameOf(name))) this.#bySimpleName.set(simpleNameOf(name), value);
      }
    }
  }

  get(subject: ResolvedName | JavaType | undefined): Value | undefined {
    if (!subject || !("candidates" in subject)) return undefined;
    for (const candidate of subject.candidates) {
      const value = this.#byName.get(candidate);
      if (value !== undefined) return value;
    }
    return subject.isLoose ? this.#bySimpleName.get(subject.simpleName) : undefined;
  }
}
