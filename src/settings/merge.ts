import type { Settings } from "../model";

/** These hold independent entries, so a later layer adds to them. */
const TABLES = new Set(["visibility", "templates", "attributes", "checks"]);

/** A later layer replaces a key of an earlier one. A list is replaced whole, so that it can be emptied. */
export function mergeSettings(...layers: readonly (Settings | undefined)[]): Settings {
  const merged = new Map<string, unknown>();
  for (const layer of layers) {
    if (layer?.introductionFile) merged.delete("introduction");
    for (const [key, value] of Object.entries(layer ?? {})) {
      if (value !== undefined) merged.set(key, TABLES.has(key) ? { ...Object(merged.get(key)), ...value } : value);
    }
  }
  return Object.fromEntries(merged);
}
