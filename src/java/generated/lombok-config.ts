import type { SourceFile } from "../../model";

const FILE_NAME = "lombok.config";

/** Keys are in lower case, since Lombok ignores their case. A plain key has one value. */
export type LombokConfig = ReadonlyMap<string, readonly string[]>;

const textsByProject = new WeakMap<readonly SourceFile[], ReadonlyMap<string, string>>();

/** The `lombok.config` files from the root, or from one that stops bubbling, down to the source's folder. */
export function lombokConfig(files: readonly SourceFile[], path: string): LombokConfig {
  const config = new Map<string, readonly string[]>();
  for (const [folder, text] of configTexts(files)) {
    if (!path.startsWith(folder)) continue;
    if (/^\s*config\.stopBubbling\s*=\s*true/im.test(text)) config.clear();
    for (const line of text.split("\n")) applyLine(config, line.trim());
  }
  return config;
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

/** By folder, outermost first. */
function configTexts(files: readonly SourceFile[]): ReadonlyMap<string, string> {
  let texts = textsByProject.get(files);
  if (!texts) {
    const found = files.filter(({ path }) => path === FILE_NAME || path.endsWith(`/${FILE_NAME}`));
    found.sort((left, right) => left.path.length - right.path.length);
    texts = new Map(found.map(({ path, text }) => [path.slice(0, -FILE_NAME.length), text]));
    textsByProject.set(files, texts);
  }
  return texts;
}
