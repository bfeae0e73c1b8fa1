import type { Report, Settings, SourceFile } from "../../model";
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

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function filesNamed({ files }: ToolContext, ...names: readonly string[]): readonly SourceFile[] {
  return files.filter(({ path }) => names.includes(path.slice(path.lastIndexOf("/") + 1)));
}

/** A path that a configuration file gives, as a path among the project's files. */
export function pathFrom(configPath: string, written: string): string {
  const steps: string[] = [];
  for (const step of (folderOf(configPath) + written.replaceAll("\\", "/")).split("/")) {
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
