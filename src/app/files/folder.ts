import type { ChosenFile } from "../../../workers/messages";
import { isWorthEntering, isWorthReading } from "../../intake/paths";
import type { Choice } from "./choice";

/** One shape for the two ways in which browsers show a disk. */
export type DiskItem = { readonly name: string } & (
  { readonly kind: "file"; file(): Promise<File> } | { readonly kind: "folder"; items(): Promise<readonly DiskItem[]> }
);

export async function filesUnder(item: DiskItem, path = item.name): Promise<readonly ChosenFile[]> {
  if (item.kind === "file")
    return [{ path, blob: await item.file().catch((error: Error) => new Error(error.message)) }];
  const found = (await item.items()).map((inner) => {
    const innerPath = `${path}/${inner.name}`;
    const isWanted = inner.kind === "file" ? isWorthReading(innerPath) : isWorthEntering(innerPath);
    return isWanted ? filesUnder(inner, innerPath) : [];
  });
  return (await Promise.all(found)).flat();
}

function itemOfHandle(handle: FileSystemDirectoryHandle | FileSystemFileHandle): DiskItem {
  const { name } = handle;
  if (handle.kind === "file") return { name, kind: "file", file: () => handle.getFile() };
  return {
    name,
    kind: "folder",
    async items() {
      const items: DiskItem[] = [];
      for await (const inner of handle.values()) items.push(itemOfHandle(inner));
      return items;
    },
  };
}

export function choiceOfFolder(folder: FileSystemDirectoryHandle): Choice {
  return { name: folder.name, files: () => filesUnder(itemOfHandle(folder)), folder: Promise.resolve(folder) };
}
