export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The folder itself, then each one above it, the root last. */
export function foldersUp(folder: string): readonly string[] {
  return folder ? [folder, ...foldersUp(folderOf(folder))] : [""];
}
