import { compareText, type Report, type SourceFile } from "../../model";
import type { CompilationUnit, TypeDeclaration } from "../declarations";
import { problemDiagnostic } from "../origins";
import { triviaEnd, wordEnd } from "../outline/characters";
import { fileStem } from "../parser/units";
import type { SyntaxCache } from "../syntax-cache";
import { append, remembered } from "./memo";
import { annotationNamesIn, annotationTypesIn, supertypeNamesIn } from "./text-hints";

interface Package {
  readonly files: SourceFile[];
  readonly byStem: Map<string, SourceFile[]>;
  readonly types: Map<string, readonly TypeDeclaration[]>;
}

/** Finds the files that matter by their names and text, so that the others are never parsed. */
export class SourceIndex {
  readonly files: readonly SourceFile[];
  readonly javaFiles: readonly SourceFile[];
  readonly #packages = new Map<string, Package>();
  readonly #units = new Map<SourceFile, CompilationUnit>();
  /** How often the asking file has decided between modules that declare one name. */
  choiceCount = 0;
  #byAnnotation: ReadonlyMap<string, readonly SourceFile[]> | undefined;
  #annotationTypes: ReadonlySet<string> | undefined;
  #bySupertype: ReadonlyMap<string, readonly SourceFile[]> | undefined;

  constructor(
    files: readonly SourceFile[],
    private readonly report: Report,
    private readonly cache: SyntaxCache,
  ) {
    this.files = files.toSorted((left, right) => compareText(left.path, right.path));
    this.javaFiles = this.files.filter(({ path }) => /\.java$/i.test(path) && fileStem(path) !== "module-info");
    cache.keepOnly(this.javaFiles);
    for (const file of this.javaFiles) {
      const home = remembered(this.#packages, this.#packageOf(file), () => ({
        files: [],
        byStem: new Map(),
        types: new Map(),
      }));
      home.files.push(file);
      append(home.byStem, fileStem(file.path), file);
    }
  }

  unitOf(file: SourceFile): CompilationUnit {
    return remembered(this.#units, file, () => {
      const unit = this.cache.unitOf(file);
      for (const problem of unit.problems) this.report(problemDiagnostic(unit, problem));
      return unit;
    });
  }

  #packageOf(file: SourceFile): string {
    const { text } = file;
    const start = triviaEnd(text, 0);
    const plain = /^package\s+([\w.]+)\s*;/.exec(text.slice(start, start + 300));
    return plain?.[1] ?? this.unitOf(file).packageName;
  }

  hasPackage(name: string): boolean {
    return this.#packages.has(name);
  }

  filesNamed(packageName: string, stem: string): readonly SourceFile[] {
    return this.#packages.get(packageName)?.byStem.get(stem) ?? [];
  }

  /** The top-level type that the file's name promises. Of several, the one in the nearest folder. */
  primaryType(packageName: string, name: string, from: CompilationUnit | undefined): TypeDeclaration | undefined {
    const files = this.filesNamed(packageName, name);
    if (files.length > 1) this.choiceCount++;
    const file = nearest(files, (one) => one.path, from);
    return file && this.unitOf(file).types.find((type) => type.name === name);
  }

  /** A top-level type in a file with another name. */
  secondaryType(packageName: string, name: string, from: CompilationUnit | undefined): TypeDeclaration | undefined {
    const home = this.#packages.get(packageName);
    if (!home) return undefined;
    const types = remembered(home.types, name, () =>
      home.files
        .filter(({ text }) => mayDeclare(text, name))
        .flatMap((file) => this.unitOf(file).types.filter((type) => type.name === name)),
    );
    if (types.length > 1) this.choiceCount++;
    return nearest(types, (type) => type.scope.unit.path, from);
  }

  filesUsing(annotation: string): readonly SourceFile[] {
    return (this.#byAnnotation ??= this.#indexBy(annotationNamesIn)).get(annotation) ?? [];
  }

  /** Whether there may be an `@interface` of this simple name. */
  declaresAnnotation(name: string): boolean {
    this.#annotationTypes ??= new Set(this.filesUsing("interface").flatMap(({ text }) => annotationTypesIn(text)));
    return this.#annotationTypes.has(name);
  }

  filesExtending(supertype: string): readonly SourceFile[] {
    return (this.#bySupertype ??= this.#indexBy(supertypeNamesIn)).get(supertype) ?? [];
  }

  #indexBy(namesIn: (text: string) => ReadonlySet<string>): ReadonlyMap<string, readonly SourceFile[]> {
    const index = new Map<string, SourceFile[]>();
    for (const file of this.javaFiles) for (const name of namesIn(file.text)) append(index, name, file);
    return index;
  }
}

function mayDeclare(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const isWhole = wordEnd(text, at) === at + name.length;
    if (isWhole && /(?:class|interface|enum|record)\s+$/.test(text.slice(Math.max(0, at - 30), at))) return true;
  }
  return false;
}

export function nearest<Item>(
  items: readonly Item[],
  pathOf: (item: Item) => string,
  from: CompilationUnit | undefined,
): Item | undefined {
  if (items.length < 2 || !from) return items[0];
  const folders = from.path.split("/");
  const shared = (item: Item): number => {
    const differs = pathOf(item)
      .split("/")
      .findIndex((folder, index) => folder !== folders[index]);
    return differs < 0 ? Infinity : differs;
  };
  return items.reduce((best, item) => (shared(item) > shared(best) ? item : best));
}
