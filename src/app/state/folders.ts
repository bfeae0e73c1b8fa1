import { library } from "./library";

/** Also serves when the browser stores nothing. */
const folders = new Map<string, FileSystemDirectoryHandle>();

export async function rememberFolder(projectId: string, folder: FileSystemDirectoryHandle): Promise<void> {
  if (folders.get(projectId) === folder) return;
  folders.set(projectId, folder);
  // A folder that could not be stored is asked for again in the next visit.
  await (await library())?.setFolder(projectId, folder).catch(() => undefined);
}

/** The project's folder on disk. The user is asked for it, or for leave to read it, when that is needed. */
export async function folderOf(projectId: string): Promise<FileSystemDirectoryHandle | undefined> {
  const known = folders.get(projectId) ?? (await (await library())?.folder(projectId));
  if (known && (await known.requestPermission?.({ mode: "read" })) === "granted") return known;
  return window.showDirectoryPicker?.({ mode: "read" }).catch((error: unknown) => {
    if (error instanceof DOMException && error.name === "AbortError") return undefined;
    throw error;
  });
}
