import type { ChosenFile } from "../../../workers/messages";
import { isWorthReading } from "../../intake/paths";

/** What the user dropped or picked. */
export interface Choice {
  readonly name: string;
  files(this: void): Promise<readonly ChosenFile[]>;
  /** When it is one folder, and the browser lets us come back to it. */
  readonly folder?: Promise<FileSystemDirectoryHandle | undefined>;
}

export function nameOfAll(names: readonly string[]): string {
  return names.length > 1 ? `${names[0]} and ${names.length - 1} more` : (names[0] ?? "nothing");
}

/** Files that were picked one by one all go through, so that an unusable one is named for what it is. */
export function choiceOfFiles(picked: readonly File[]): Choice {
  const folderName = picked[0]?.webkitRelativePath.split("/")[0];
  const files = picked.map((blob) => ({ path: blob.webkitRelativePath || blob.name, blob }));
  return {
    name: folderName || nameOfAll(picked.map(({ name }) => name)),
    files: async () => (folderName ? files.filter(({ path }) => isWorthReading(path)) : files),
  };
}
