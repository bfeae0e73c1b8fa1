import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";

export const FIXTURES = join(import.meta.dirname, "..", "fixtures");

/** `{ "A.java": "class A {}" }`, or the text of one file, as source files. */
export function sourceFiles(sources) {
  return Object.entries(typeof sources === "string" ? { "Test.java": sources } : sources).map(([path, text]) => ({
    path,
    text,
  }));
}

export function readFolder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ path: relative(folder, path).replaceAll(sep, "/"), text: readFileSync(path, "utf8") }));
}
