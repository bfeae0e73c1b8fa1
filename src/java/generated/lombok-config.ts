import type { SourceFile } from "../../model";
import { remembered } from "../semantics/memo";

const FILE_NAME = "lombok.config";

/** Keys may be written in any case. */
export class LombokConfig {
  readonly #values = new Map<string, readonly string[]>();

  /** `texts` are the files from the outermost folder in. */
  constructor(texts: readonly string[]) {
    for (const text of texts) {
      if (/^\s*config\.stopBubbling\s*=\s*true/im.test(text)) this.#values.clear();
      for (const line of text.split("\n")) applyLine(this.#values, line.trim());
    }
  }

  list(key: string): readonly string[] | undefined {
    return this.#values.size === 0 ? undefined : this.#values.get(key.toLowerCase());
  }

  /** The value of a plain key, in lower case. */
  setting(key: string): string | undefined {
    return this.list(key)?.at(-1)?.toLowerCase();
  }
}

interface Folder {
  readonly path: string;
  readonly config: LombokConfig;
}

const NO_CONFIG = new LombokConfig([]);
const foldersByProject = new WeakMap<readonly SourceFile[], readonly Folder[]>();

/** The `lombok.config` files from the root, or from one that stops bubbling, down to the source's folder. */
export function lombokConfig(files: readonly SourceFile[], path: string): LombokConfig {
  const folders = remembered(foldersByProject, files, () => configuredFolders(files));
  return folders.findLast((folder) => path.startsWith(folder.path))?.config ?? NO_CONFIG;
}

function applyLine(config: Map<string, readonly string[]>, line: string): void {
  const cleared = /^clear\s+(\S+)$/.exec(line)?.[1];
  if (cleared) config.delete(cleared.toLowerCase());
  const [, name, operator, value = ""] = /^([\w.]+)\s*([+-]?=)\s*(.*)$/.exec(line) ?? [];
  if (!name) return;
  const key = name.toLowerCase();
  const others = operator === "=" ? [] : (config.get(key) ?? []).filter((one) => one !== value);
  config.set(key, operator === "-=" ? others : [...others, value]);
}

/** Outermost first. */
function configuredFolders(files: readonly SourceFile[]): readonly Folder[] {
  const found = files
    .filter(({ path }) => path === FILE_NAME || path.endsWith(`/${FILE_NAME}`))
    .map(({ path, text }) => ({ path: path.slice(0, -FILE_NAME.length), text }))
    .sort((left, right) => left.path.length - right.path.length);
  return found.map(({ path }) => ({
    path,
    config: new LombokConfig(found.filter((outer) => path.startsWith(outer.path)).map(({ text }) => text)),
  }));
}
