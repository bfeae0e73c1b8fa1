import { isWorthEntering, isWorthReading } from "../../intake/paths";
import { choiceOfFolder } from "../files/folder";
import { folderOf } from "./folders";
import { replaceSources, updateSources } from "./importing";
import { enqueue, IN_BACKGROUND } from "./jobs";
import { isAt } from "./place";
import { dismiss, notifyFailure, useApp } from "./store";

/** An editor or `git checkout` writes many files in a row. */
const SETTLE_MS = 300;

export const canRefresh = (): boolean => window.showDirectoryPicker !== undefined;
export const canFollow = (): boolean => canRefresh() && window.FileSystemObserver !== undefined;

export async function refreshFromFolder(id: string): Promise<void> {
  try {
    const folder = await folderOf(id);
    if (folder) await replaceSources(id, choiceOfFolder(folder));
  } catch (error) {
    notifyFailure("The folder could not be read", error);
  }
}

/** Refreshes the project whenever its folder changes, until `isFollowing` is turned off. */
export async function followFolder(id: string): Promise<void> {
  try {
    const folder = await folderOf(id);
    if (folder && isAt({ kind: "project", id })) await observe(id, folder);
  } catch (error) {
    stopFollowing();
    notifyFailure("The folder could not be followed", error);
  }
}

export function stopFollowing(): void {
  useApp.setState({ isFollowing: false });
}

async function observe(id: string, folder: FileSystemDirectoryHandle): Promise<void> {
  if (!window.FileSystemObserver) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isQueued = false;
  const refresh = (): void => {
    if (isQueued) return;
    isQueued = true;
    void enqueue(`Reading ${folder.name}`, () => {
      isQueued = false;
      dismiss("work");
      return updateSources(id, choiceOfFolder(folder), { mode: "replace" }, IN_BACKGROUND);
    });
  };
  const observer = new window.FileSystemObserver((changes) => {
    if (!changes.some((change) => matters(folder, change))) return;
    clearTimeout(timer);
    timer = setTimeout(refresh, SETTLE_MS);
  });
  useApp.setState({ isFollowing: true });
  const unsubscribe = useApp.subscribe(({ isFollowing }) => {
    if (isFollowing) return;
    clearTimeout(timer);
    observer.disconnect();
    unsubscribe();
  });
  await observer.observe(folder, { recursive: true });
  refresh();
}

/** What has disappeared has no handle, and may have been a file or a folder. */
function matters(folder: FileSystemDirectoryHandle, { changedHandle, relativePathComponents }: FolderChange): boolean {
  const path = [folder.name, ...relativePathComponents].join("/");
  return isWorthReading(path) || (changedHandle?.kind !== "file" && isWorthEntering(path));
}
