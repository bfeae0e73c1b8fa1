import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, test } from "vitest";
import { DATABASE_NAME, Library, packPart, partOf, revised, STORAGE_VERSION, unpackPart } from "../../src/storage";

beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));

const open = (onClosed = (_cause) => {}) => Library.open(onClosed);

function withDocs(project, content) {
  const docs = packPart(content);
  return revised(project, { current: { docsId: docs.id } }, [docs]);
}

const fresh = (id) => withDocs({ record: { id, revision: 0, versions: [] }, parts: new Map() }, { of: id });

async function docsIn(library, id) {
  const project = await library.load(id);
  return unpackPart(partOf(project, project.record.current.docsId));
}

test("a save drops the parts that are no longer used, and no other project's", async () => {
  const library = await open();
  await library.save(fresh("ab"));
  await library.save(withDocs(await library.save(fresh("a")), { of: "later" }));
  expect((await library.load("a")).parts.size).toBe(1);
  expect(await docsIn(library, "a")).toEqual({ of: "later" });
  await library.remove("a");
  expect(await library.load("a")).toBeUndefined();
  expect(await docsIn(library, "ab")).toEqual({ of: "ab" });
});

test("a save from a stale revision, or of a deleted project, is refused", async () => {
  const library = await open();
  const stale = await library.save(fresh("a"));
  const latest = await library.save(withDocs(stale, { of: "first tab" }));
  await expect(library.save(withDocs(stale, { of: "second tab" }))).rejects.toMatchObject({ fault: "conflict" });
  expect(await docsIn(library, "a")).toEqual({ of: "first tab" });
  await library.remove("a");
  await expect(library.save(latest)).rejects.toMatchObject({ fault: "conflict" });
});

test("a save that fails at its last step undoes the steps before it", async () => {
  const library = await open();
  const [kept, absorbed] = [await library.save(fresh("a")), await library.save(fresh("b"))];
  const unstorable = revised(withDocs(kept, { of: "later" }), { name: () => {} });
  await expect(library.save(unstorable, absorbed.record)).rejects.toMatchObject({ fault: "failed" });
  expect([await docsIn(library, "a"), await docsIn(library, "b")]).toEqual([{ of: "a" }, { of: "b" }]);
});

test("it steps aside for a newer release, and then refuses to open", async () => {
  const causes = [];
  await open((cause) => void causes.push(cause));
  await new Promise((resolve) => (indexedDB.open(DATABASE_NAME, STORAGE_VERSION + 1).onsuccess = resolve));
  expect(causes).toEqual(["newer"]);
  await expect(open()).rejects.toMatchObject({ fault: "newer" });
});
