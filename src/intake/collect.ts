// Turns what was dropped into one flat list of files that may matter. Archives are listed, and not yet inflated.
import { compareText, diagnostic, type Report } from "../model";
import { LIMITS, megabytes } from "./limits";
import { fileName, folderOf, foldersOf, isGenerated, placeOf, roleOf, withinDropped } from "./paths";
import type { Place, Role } from "./paths";
import { reasonOf, type RawInput } from "./raw-input";
import { isZip, unusableFormat } from "./signatures";

export interface Entry {
  /** The path in the project. */
  readonly path: string;
  readonly role: Role;
  /** The folders to judge again once the file's package is known, where its place is doubtful. */
  readonly doubtfulFolders?: readonly string[];
  readonly input: RawInput;
}

export interface Collected {
  readonly name: string;
  readonly entries: readonly Entry[];
  /** What was seen and passed over, to explain an input with no Java. */
  readonly passedOver: PassedOver;
  /** Dropped files that are neither sources nor archives, with why each is of no use. */
  readonly refused: ReadonlyMap<string, string>;
}

export interface PassedOver {
  classes: number;
  skippedJava: number;
}

/** A dropped folder or archive. Its files' paths start with its name. */
interface Tree {
  readonly name: string;
  readonly files: readonly RawInput[];
}

const SOURCES_ARCHIVE = /(sources?|src)\.(jar|zip)$/i;

export async function collect(inputs: readonly RawInput[], report: Report): Promise<Collected> {
  const collector = new Collector(report);
  const trees = foldersAmong(inputs);
  const loose: Entry[] = [];
  const refused = new Map<string, string>();
  for (const input of inputs.filter(({ path }) => !path.includes("/"))) {
    const role = roleOf(input.path);
    if (role && role !== "archive") {
      loose.push({ path: input.path.normalize(), role, input });
      continue;
    }
    await openArchive(input).then(
      (tree) => trees.push(tree),
      (error: unknown) => refused.set(input.path, reasonOf(error)),
    );
  }
  trees.sort((left, right) => compareText(left.name, right.name));
  // Settings dropped beside one folder are that folder's, so only sources make it one of several.
  const isAlone = trees.length === 1 && !loose.some(({ role }) => role === "java");
  const prefixes = uniqueNames(trees.map(({ name }) => plainName(name)));
  const entries = [loose];
  for (const [index, tree] of trees.entries()) {
    entries.push(await collector.entriesOf(tree, isAlone ? "" : `${prefixes[index]}/`, 1));
  }
  const name = prefixes[0] ?? plainName(inputs[0]?.path.replace(/\.\w+$/, "") ?? "");
  return { name, entries: withUniquePaths(entries.flat()), passedOver: collector.passedOver, refused };
}

function foldersAmong(inputs: readonly RawInput[]): Tree[] {
  const folders = new Map<string, RawInput[]>();
  for (const input of inputs) {
    const slash = input.path.indexOf("/");
    if (slash < 0) continue;
    const name = input.path.slice(0, slash);
    const files = folders.get(name) ?? [];
    folders.set(name, files);
    files.push(input);
  }
  return Array.from(folders, ([name, files]) => ({ name, files }));
}

async function openArchive(input: RawInput): Promise<Tree> {
  if (input.size > LIMITS.archive) throw new Error(`it is larger than the limit of ${megabytes(LIMITS.archive)}`);
  const bytes = await input.read();
  const unusable = unusableFormat(bytes);
  if (unusable) throw new Error(unusable);
  if (!isZip(bytes) && !/\.(zip|jar|war)$/i.test(input.path)) {
    throw new Error("it is not a .java file, a zip, a jar or a Restdrop export");
  }
  const { listArchive } = await import("./archive");
  const files = (await listArchive(bytes)).filter(({ path }) => !/^(__MACOSX\/|\.DS_Store$)/.test(path));
  // A zip of a folder is that folder. A jar's first folder is a package.
  const root = files[0]?.path.split("/")[0] ?? "";
  const isFolder = !/\.jar$/i.test(input.path) && files.every(({ path }) => path.startsWith(`${root}/`));
  if (isFolder && root) return { name: root, files };
  const name = fileName(input.path).replace(/\.\w+$/, "");
  return { name, files: files.map((file) => ({ ...file, path: `${name}/${file.path}` })) };
}

class Collector {
  readonly passedOver: PassedOver = { classes: 0, skippedJava: 0 };
  private nestedBytes = 0;

  constructor(private readonly report: Report) {}

  async entriesOf(tree: Tree, prefix: string, depth: number): Promise<Entry[]> {
    const found = this.sift(tree, prefix);
    const hasJava = found.some(({ role }) => role === "java");
    const entries = [found.filter(({ role }) => role !== "archive")];
    // Any other zip within a project is a backup or an asset.
    for (const entry of found.filter(({ role }) => role === "archive")) {
      if (!hasJava || SOURCES_ARCHIVE.test(entry.path)) entries.push(await this.openNested(entry, depth + 1));
    }
    return entries.flat();
  }

  private sift(tree: Tree, prefix: string): Entry[] {
    const places = new Map<string, Place>();
    const paths = tree.files.map(({ path }) => withinDropped(path));
    const modules = new Set(paths.map((path) => path.slice(0, path.indexOf("/src/main/") + 1)));
    const entries = tree.files.flatMap((input, index): Entry | [] => {
      const [path = "", role] = [paths[index], roleOf(input.path)];
      if (path.endsWith(".class")) this.passedOver.classes++;
      if (!role) return [];
      const folder = folderOf(path);
      const place = places.get(folder) ?? placeOf(foldersOf(path));
      places.set(folder, place);
      // macOS spells accented names with combining marks.
      const entry = { path: (prefix === "src/" ? input.path : prefix + path).normalize(), role, input };
      if (role !== "java") {
        const isKept = place === "source" || (place === "doubtful" && modules.has(folder));
        return isKept && !isGenerated(folder) ? entry : [];
      }
      if (place === "skipped") this.passedOver.skippedJava++;
      // Java among resources is a template or a sample, and is never compiled.
      if (place === "skipped" || folder.includes("src/main/resources/")) return [];
      return place === "source" ? entry : { ...entry, doubtfulFolders: foldersOf(path) };
    });
    return entries.sort((left, right) => compareText(left.path, right.path));
  }

  private async openNested({ path, input }: Entry, depth: number): Promise<Entry[]> {
    const origin = { file: path, line: 1 };
    if (depth > LIMITS.archiveDepth) {
      this.report(diagnostic("archive-too-deep", { name: path, limit: LIMITS.archiveDepth }, origin));
      return [];
    }
    try {
      if (this.nestedBytes + input.size > LIMITS.nestedArchives) {
        throw new Error(`archives within the project are past the limit of ${megabytes(LIMITS.nestedArchives)}`);
      }
      this.nestedBytes += input.size;
      return await this.entriesOf(await openArchive(input), `${path}/`, depth);
    } catch (error) {
      this.report(diagnostic("file-unreadable", { name: path, reason: reasonOf(error) }, origin));
      return [];
    }
  }
}

/** Without the branch or commit that GitHub adds to the folder in its zips. */
function plainName(name: string): string {
  return name.replace(/(?<=.)-(main|master|develop|[0-9a-f]{40})$/, "");
}

/** `api`, `api-2`, `api-3`. */
export function uniqueNames(names: readonly string[]): readonly string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let unique = name;
    for (let count = 2; taken.has(unique); count++) unique = `${name}-${count}`;
    taken.add(unique);
    return unique;
  });
}

/** Two dropped files may share a name. Java needs that name, so the second goes into a numbered folder. */
function withUniquePaths(entries: readonly Entry[]): readonly Entry[] {
  const counts = new Map<string, number>();
  return entries.map((entry) => {
    const count = (counts.get(entry.path) ?? 0) + 1;
    counts.set(entry.path, count);
    return count === 1 ? entry : { ...entry, path: `(${count})/${entry.path}` };
  });
}
