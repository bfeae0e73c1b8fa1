import type { SourceFile } from "../model";
import type { CompilationUnit } from "./declarations";
import { parseUnit } from "./parser/units";

/** Keeps parsed files from one analysis to the next, so that only the changed ones are parsed again. */
export class SyntaxCache {
  readonly #units = new Map<string, CompilationUnit>();
  #parsedCount = 0;

  /** How many times a file has been parsed. */
  get parsedCount(): number {
    return this.#parsedCount;
  }

  unitOf(file: SourceFile): CompilationUnit {
    const known = this.#units.get(file.path);
    if (known?.text === file.text) return known;
    const unit = parseUnit(file);
    this.#parsedCount++;
    this.#units.set(file.path, unit);
    return unit;
  }

  keepOnly(files: readonly SourceFile[]): void {
    const paths = new Set(this.#units.size > 0 ? files.map((file) => file.path) : []);
    for (const path of this.#units.keys()) if (!paths.has(path)) this.#units.delete(path);
  }
}
