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

/**
 * The files of a folder or archive go under `folder`, since another module may have the same paths and class names.
 * Without it they were given one by one, and each replaces the project's own copy, if there is one.
 */
export function withAdded(sources: SourceSet, batch: Batch, folder?: string): SourceSet {
  const known = allFiles(sources);
  const texts = new Set(known.map(({ text }) => text));
  const paths = new Set(known.map(({ path }) => path));
  const counterpartOf = counterpartsAmong(known);
  const placed = batch.files
    .map((file) => ({ path: folder ? `${folder}/${file.path}` : (counterpartOf(file) ?? file).path, text: file.text }))
    .filter(({ path, text }) => paths.has(path) || !texts.has(text));
  const messages = new Set(sources.diagnostics.map(({ message }) => message));
  return {
    files: overlaid(sources.files, placed),
    added: [...overlaid(sources.added, placed), ...placed.filter(({ path }) => !paths.has(path))],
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
