import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from "idb";
import { partIds, STORAGE_VERSION, type PartId, type Project, type ProjectRecord } from "./records";
import { asStorageError, StorageError } from "./storage-error";

export const DATABASE_NAME = "restdrop";

interface Layout extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  parts: { key: [projectId: string, partId: PartId]; value: Blob };
  folders: { key: string; value: FileSystemDirectoryHandle };
  drafts: { key: "paste"; value: string };
  /** Work that has begun and not ended: what it is, by id. */
  unfinished: { key: string; value: string };
}

const PROJECT_STORES = ["projects", "parts", "folders"] as const;
type ProjectWrite = IDBPTransaction<Layout, typeof PROJECT_STORES, "readwrite">;

const partsOfProject = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

/** The stored projects. Each change is one transaction, so it is stored whole or not at all. */
export class Library {
  private constructor(private readonly database: IDBPDatabase<Layout>) {}

  /** It closes when a newer release in another tab takes the database over, or when the site's data is cleared. */
  static async open(onClosed: (cause: "newer" | "cleared") => void): Promise<Library> {
    try {
      const database = await openDB<Layout>(DATABASE_NAME, STORAGE_VERSION, {
        upgrade(created) {
          created.createObjectStore("projects", { keyPath: "id" });
          for (const name of ["parts", "folders", "drafts", "unfinished"] as const) created.createObjectStore(name);
        },
        blocking(_ours, theirs) {
          database.close();
          onClosed(theirs === null ? "cleared" : "newer");
        },
        terminated: () => onClosed("cleared"),
      });
      return new Library(database);
    } catch (error) {
      throw asStorageError(error, "unavailable");
    }
  }

  list(): Promise<readonly ProjectRecord[]> {
    return this.database.getAll("projects");
  }

  /** Reads no bytes of the parts: a blob is only a handle. */
  async load(id: string): Promise<Project | undefined> {
    const transaction = this.database.transaction(["projects", "parts"]);
    const store = transaction.objectStore("parts");
    const [record, keys, blobs] = await Promise.all([
      transaction.objectStore("projects").get(id),
      store.getAllKeys(partsOfProject(id)),
      store.getAll(partsOfProject(id)),
    ]);
    const parts = keys.flatMap(([, partId], index) => (blobs[index] ? [[partId, blobs[index]] as const] : []));
    return record && { record, parts: new Map(parts) };
  }

  /** Returns the project at its new revision. `absorbed` is a project to delete in the same step. */
  async save(project: Project, absorbed?: ProjectRecord): Promise<Project> {
    const { id, revision } = project.record;
    const record = { ...project.record, revision: revision + 1 };
    await this.write(async (transaction) => {
      await expectRevision(transaction, project.record);
      if (absorbed) {
        await expectRevision(transaction, absorbed);
        await erase(transaction, absorbed.id);
      }
      const parts = transaction.objectStore("parts");
      const stored = new Set((await parts.getAllKeys(partsOfProject(id))).map(([, partId]) => partId));
      const needed = partIds(record);
      for (const partId of stored) if (!needed.has(partId)) await parts.delete([id, partId]);
      for (const [partId, blob] of project.parts) if (!stored.has(partId)) await parts.put(blob, [id, partId]);
      await transaction.objectStore("projects").put(record);
    });
    return { ...project, record };
  }

  remove(id: string): Promise<void> {
    return this.write((transaction) => erase(transaction, id));
  }

  folder(projectId: string): Promise<FileSystemDirectoryHandle | undefined> {
    return this.database.get("folders", projectId);
  }

  async setFolder(projectId: string, folder: FileSystemDirectoryHandle): Promise<void> {
    await this.database.put("folders", folder, projectId);
  }

  draft(): Promise<string | undefined> {
    return this.database.get("drafts", "paste");
  }

  async setDraft(text: string): Promise<void> {
    const transaction = this.database.transaction("drafts", "readwrite");
    await committed(transaction, transaction.store.put(text, "paste"));
  }

  async markUnfinished(id: string, description: string): Promise<void> {
    await this.database.put("unfinished", description, id);
  }

  unfinishedIds(): Promise<readonly string[]> {
    return this.database.getAllKeys("unfinished");
  }

  /** Removes the mark, and returns its description if it was still there. */
  async takeUnfinished(id: string): Promise<string | undefined> {
    const transaction = this.database.transaction("unfinished", "readwrite");
    const requests = Promise.all([transaction.store.get(id), transaction.store.delete(id)]);
    return (await committed(transaction, requests))[0];
  }

  private async write(steps: (transaction: ProjectWrite) => Promise<void>): Promise<void> {
    const transaction = this.database.transaction(PROJECT_STORES, "readwrite");
    try {
      await Promise.all([steps(transaction), transaction.done]);
    } catch (error) {
      // A step that throws, unlike a request that fails, would let the steps before it be committed.
      if (!transaction.error) abandon(transaction);
      throw asStorageError(transaction.error ?? error);
    }
  }
}

/** Commits without waiting for the page, which may be reloaded before it gets to the answers. */
async function committed<Result>(
  transaction: Pick<ProjectWrite, "commit" | "done">,
  requests: Promise<Result>,
): Promise<Result> {
  transaction.commit();
  return (await Promise.all([requests, transaction.done]))[0];
}

function abandon(transaction: ProjectWrite): void {
  try {
    transaction.abort();
  } catch {
    // It has been aborted already.
  }
}

async function expectRevision(transaction: ProjectWrite, { id, revision }: ProjectRecord): Promise<void> {
  const stored = await transaction.objectStore("projects").get(id);
  if ((stored?.revision ?? 0) !== revision) throw new StorageError("conflict");
}

async function erase(transaction: ProjectWrite, id: string): Promise<void> {
  await transaction.objectStore("projects").delete(id);
  await transaction.objectStore("parts").delete(partsOfProject(id));
  await transaction.objectStore("folders").delete(id);
}
