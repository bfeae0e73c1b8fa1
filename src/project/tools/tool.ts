import type { Report, Settings, SourceFile } from "../../model";
import { fileNameOf, folderOf, foldersUp } from "../paths";
import type { Config } from "./config";

export interface ToolContext {
  /** Sorted by path. */
  readonly files: readonly SourceFile[];
  readonly report: Report;
}

/** An older documentation tool, whose configuration becomes settings. */
export interface Tool {
  readonly name: string;
  find(context: ToolContext): readonly Config[];
  read(config: Config, context: ToolContext): Settings;
}

/** Those with this name in a file's folder and in the folders above it, the topmost first. */
export function filesAbove(path: string, name: string, context: ToolContext): readonly SourceFile[] {
  const named = filesNamed(context, name);
  return foldersUp(folderOf(path))
    .toReversed()
    .flatMap((folder) => named.filter((file) => folderOf(file.path) === folder));
}

export function filesNamed({ files }: ToolContext, ...names: readonly string[]): readonly SourceFile[] {
  return files.filter(({ path }) => names.includes(fileNameOf(path)));
}

/** A path that a configuration file gives, as a path among the project's files. */
export function pathFrom(configPath: string, written: string): string {
  const steps: string[] = [];
  for (const step of `${folderOf(configPath)}/${written}`.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** Of configurations that say the same in two build systems, the first for each folder. */
export function onePerFolder(...kinds: readonly (readonly Config[])[]): readonly Config[] {
  const folder = (config: Config): string => folderOf(config.origin.file);
  return kinds.reduce((kept, kind) => [...kept, ...kind.filter((one) => !kept.map(folder).includes(folder(one)))], []);
}
