import { nameOfAll, type Choice } from "./choice";
import { filesUnder, type DiskItem } from "./folder";

/** Must be called while the drop event runs: afterwards the browser empties the transfer. */
export function choiceOfDrop(transfer: DataTransfer): Choice | undefined {
  const dropped = [...transfer.items].filter(({ kind }) => kind === "file");
  const items = dropped.flatMap((item): DiskItem[] => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return [itemOfEntry(entry)];
    return file ? [{ name: file.name, kind: "file", file: async () => file }] : [];
  });
  if (items.length === 0) return undefined;
  return {
    name: nameOfAll(items.map(({ name }) => name)),
    files: async () => (await Promise.all(items.map((item) => filesUnder(item)))).flat(),
    folder: items.length === 1 && items[0]?.kind === "folder" ? handleOf(dropped[0]) : undefined,
  };
}

async function handleOf(item: DataTransferItem | undefined): Promise<FileSystemDirectoryHandle | undefined> {
  const handle = isSecureContext ? await item?.getAsFileSystemHandle?.().catch(() => undefined) : undefined;
  return handle?.kind === "directory" ? (handle as FileSystemDirectoryHandle) : undefined;
}

function itemOfEntry(entry: FileSystemEntry): DiskItem {
  const { name } = entry;
  if (entry.isDirectory) return { name, kind: "folder", items: () => itemsIn(entry as FileSystemDirectoryEntry) };
  return { name, kind: "file", file: () => new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle)) };
}

/** A reader gives a folder's entries in batches, and then an empty one. */
async function itemsIn(folder: FileSystemDirectoryEntry): Promise<readonly DiskItem[]> {
  const reader = folder.createReader();
  const items: DiskItem[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (batch.length === 0) return items;
    items.push(...batch.map(itemOfEntry));
  }
}
