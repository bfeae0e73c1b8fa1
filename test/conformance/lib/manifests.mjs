import { readFileSync } from "node:fs";
import { join } from "node:path";
import { miredotAsOpenApi } from "./miredot.mjs";
import { parseSpec, Spec } from "./openapi.mjs";
import { readBlob } from "./sources.mjs";

export const MANIFESTS = ["projects.json", "springdoc.json"].map((name) => join(import.meta.dirname, "..", name));

/** A manifest's entries: those with these names, or all. */
export function entriesOf(manifest, names = []) {
  return JSON.parse(readFileSync(manifest, "utf8")).filter((entry) => !names.length || names.includes(entry.name));
}

/** The document that the project's own build generated. */
export function referenceOf(entry) {
  const { path, format, repo = entry.repo, commit = entry.commit } = entry.reference;
  const text = readBlob(repo, commit, path);
  return new Spec(format === "miredot" ? miredotAsOpenApi(text) : parseSpec(text));
}
