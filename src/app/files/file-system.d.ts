// Parts of the File System Access API that only some browsers have, and TypeScript's library does not.

interface FolderChange {
  readonly changedHandle: FileSystemHandle | null;
  readonly relativePathComponents: readonly string[];
}

interface Window {
  showDirectoryPicker?(options: { mode: "read" }): Promise<FileSystemDirectoryHandle>;
  FileSystemObserver?: new (callback: (changes: readonly FolderChange[]) => void) => {
    observe(folder: FileSystemDirectoryHandle, options: { recursive: boolean }): Promise<void>;
    disconnect(): void;
  };
}

interface FileSystemHandle {
  requestPermission?(options: { mode: "read" }): Promise<PermissionState>;
}

interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}
