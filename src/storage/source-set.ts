import type { Diagnostic, SourceFile } from "../model";

/** What it takes to analyse a project again. */
export interface SourceSet {
  readonly files: readonly SourceFile[];
  /** Given later, such as a library's DTOs. They stay when `files` are replaced. */
  readonly added: readonly SourceFile[];
  /** What went wrong while the files were read. */
  readonly diagnostics: readonly Diagnostic[];
}

type Batch = Omit<SourceSet, "added">;

export const NO_SOURCES: SourceSet = { files: [], added: [], diagnostics: [] };

export function allFiles({ files, added }: SourceSet, edits: readonly SourceFile[] = []): readonly SourceFile[] {
  return overlaid([...files, ...added], edits);
}

/** A file that the project has already is replaced, and any other is added. */
export function withAdded(sources: SourceSet, batch: Batch): SourceSet {
  const counterpartOf = counterpartsAmong(allFiles(sources));
  const replacements = batch.files.flatMap((file) => {
    const counterpart = counterpartOf(file);
    return counterpart ? [{ path: counterpart.path, text: file.text }] : [];
  });
  const messages = new Set(sources.diagnostics.map(({ message }) => message));
  return {
    files: overlaid(sources.files, replacements),
    added: [...overlaid(sources.added, replacements), ...batch.files.filter((file) => !counterpartOf(file))],
    diagnostics: [...sources.diagnostics, ...batch.diagnostics.filter(({ message }) => !messages.has(message))],
  };
}

export function withReplaced(sources: SourceSet, { files, diagnostics }: Batch): SourceSet {
  const counterpartOf = counterpartsAmong(files);
  return { files, added: sources.added.filter((file) => !counterpartOf(file)), diagnostics };
}

/** An edit lasts as long as the file under it stays the same. */
export function lastingEdits(edits: readonly SourceFile[], before: SourceSet, after: SourceSet): readonly SourceFile[] {
  const textIn = (sources: SourceSet, path: string): string | undefined =>
    allFiles(sources).find((file) => file.path === path)?.text;
  return edits.filter(({ path }) => textIn(before, path) === textIn(after, path));
}

function overlaid(files: readonly SourceFile[], changes: readonly SourceFile[]): readonly SourceFile[] {
  const byPath = new Map(changes.map((file) => [file.path, file]));
  return files.map((file) => byPath.get(file.path) ?? file);
}

const fileName = ({ path }: SourceFile): string => path.slice(path.lastIndexOf("/") + 1);
const packageName = ({ text }: SourceFile): string | undefined => /^[ \t]*package\s+([\w.$]+)/m.exec(text)?.[1];

/** Finds the same file: by its path, or else the only one of its name in its Java package. */
function counterpartsAmong(files: readonly SourceFile[]): (file: SourceFile) => SourceFile | undefined {
  const byName = new Map<string, SourceFile[]>();
  for (const file of files) {
    const namesakes = byName.get(fileName(file));
    if (namesakes) namesakes.push(file);
    else byName.set(fileName(file), [file]);
  }
  return (file) => {
    const namesakes = byName.get(fileName(file)) ?? [];
    const samePath = namesakes.find(({ path }) => path === file.path);
    const isLoose = file.path === fileName(file);
    if (samePath || !(isLoose || file.path.endsWith(".java"))) return samePath;
    const samePackage = namesakes.filter((other) => packageName(other) === packageName(file));
    return samePackage.length === 1 ? samePackage[0] : undefined;
  };
}
