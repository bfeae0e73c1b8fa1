import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as app from "../support/app";
import { FIXTURES } from "../support/sources";

const { addFiles, button, endpoints, seen, storedData } = app;
const visit = app.withApp();
const FIRST_FORMAT = JSON.parse(readFileSync(join(FIXTURES, "storage", "version-1.json"), "utf8"));

const addEndpoint = (page) => addFiles(page, app.file("PetController.java", app.controller(app.ADD_PET)));

/** Starts an import that never gets past reading its file. */
async function startStalledImport(page) {
  const [worker] = page.workers();
  await worker.evaluate(() => {
    self.reached = new Promise((resolve) => (Blob.prototype.arrayBuffer = () => new Promise(() => resolve())));
  });
  await addEndpoint(page);
  await worker.evaluate(() => self.reached);
  return worker;
}

/** Fills the database as an earlier or later release would have, before the app has opened it. */
async function visitWith(data) {
  const page = await visit({ before: (context) => context.route("**/*.js", (route) => route.abort()) });
  await page.evaluate(async ({ version, stores }) => {
    const request = indexedDB.open("restdrop", version);
    request.onupgradeneeded = () => {
      for (const [name, entries] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name, name === "projects" ? { keyPath: "id" } : {});
        for (const [key, value] of entries) {
          store.put(name === "parts" ? new Blob([value]) : value, store.keyPath ? undefined : key);
        }
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, data);
  await page.context().unrouteAll();
  await page.reload();
  return page;
}

test("a cancelled import changes nothing, and the next one works", async () => {
  const page = await visit();
  await app.openPets(page);
  const before = await storedData(page);
  await startStalledImport(page);
  await page.getByRole("progressbar").waitFor();
  await button(page, "Cancel").click();
  await seen(page, "Cancelled. Nothing was changed.");
  expect(await storedData(page)).toEqual(before);
  await addEndpoint(page);
  await endpoints(page, 2);
});

test("a crashed worker is reported and replaced", async () => {
  const page = await visit({ expectedError: /out of luck/ });
  await app.openPets(page);
  const before = await storedData(page);
  const worker = await startStalledImport(page);
  await worker.evaluate(() => void setTimeout(() => reportError(new Error("out of luck")), 50));
  expect(await page.getByRole("alert").innerText()).toMatch(/analysis stopped.*out of luck/);
  expect(await storedData(page)).toEqual(before);
  await addEndpoint(page);
  await endpoints(page, 2);
});

test("a tab closed in the middle of a write leaves the project whole, and the next tab says so", async () => {
  const page = await visit();
  await app.openPets(page);
  const [before, address] = [await storedData(page), page.url()];
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      const keepOpen = () => (this.count().onsuccess = keepOpen);
      if (this.name === "projects") window.isWriting = Boolean(keepOpen());
      return put.apply(this, values);
    };
  });
  await addEndpoint(page);
  await page.waitForFunction(() => window.isWriting);
  const next = await page.context().newPage();
  await page.close();
  await next.goto(address);
  expect(await next.getByRole("alert").innerText()).toMatch(/tab was closed[^]*Adding PetController\.java/);
  await endpoints(next, 1);
  expect(await storedData(next)).toEqual(before);
});

test("a full quota keeps what was stored, shows the new docs, and saves them once there is room", async () => {
  const page = await visit();
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 300_000 });
  await page.reload();
  await app.openPets(page);
  const before = await storedData(page);
  await addFiles(page, app.file("PetController.java", app.controller(`${app.ADD_PET} // ${"x".repeat(600_000)}`)));
  expect(await page.getByRole("alert").innerText()).toContain("storage is full");
  await endpoints(page, 2);
  expect(await storedData(page)).toEqual(before);

  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await button(page, "Save again").click();
  await button(page, "Not saved").waitFor({ state: "detached" });
  await page.reload();
  await endpoints(page, 2);
});

test("two tabs on one project do not write over each other", async () => {
  const first = await visit();
  await app.openPets(first);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await endpoints(second, 1);
  await addEndpoint(first);
  await seen(second, "This project was changed in another tab");

  await addFiles(second, app.file("restdrop.json", '{ "title": "Kennel" }'));
  await seen(second, "is not saved");
  await button(second, "Save mine as a copy").click();
  await second.getByRole("button", { name: /^Project: .*\(copy\)/ }).waitFor();
  const { projects } = (await storedData(first)).stores;
  expect(projects.map(([, { current }]) => current.endpointCount).sort()).toEqual([1, 2]);
});

test("without IndexedDB everything works, and the page says that nothing is kept", async () => {
  const before = (context) =>
    context.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  const page = await visit({ before });
  expect(await page.getByRole("alert").innerText()).toContain("Nothing is kept");
  await app.openPets(page);
  await addEndpoint(page);
  await endpoints(page, 2);
  await app.goHome(page);
  await page.getByRole("link", { name: /2 endpoints/ }).click();
  await endpoints(page, 2);
});

test("what the first release stored still opens, compares and analyses", async () => {
  const page = await visitWith(FIRST_FORMAT);
  await page.getByRole("link", { name: /Kennel/ }).click();
  await endpoints(page, 2);
  await page
    .getByRole("link", { name: /^Changes/ })
    .first()
    .click();
  await seen(page.getByRole("main"), "POST /pets");
  await addFiles(page, app.file("Pet.java", app.PET.replace("nickname", "petName")));
  await seen(page.getByRole("main"), "petName");
  await app.goHome(page);
  await button(page, "Paste code").click();
  expect(await page.getByRole("article", { name: "GET /draft" }).innerText()).toContain("/draft");
});

test("a newer release's database is refused, and left as it is", async () => {
  const newer = { ...FIRST_FORMAT, version: 99 };
  const page = await visitWith(newer);
  expect(await page.getByRole("alert").innerText()).toContain("newer release");
  await app.openPets(page);
  expect(await storedData(page)).toEqual(newer);
});

test("a stored model of a newer version is refused", async () => {
  const newer = JSON.stringify(FIRST_FORMAT).replaceAll(
    'restdrop-model\\",\\"version\\":1',
    'restdrop-model\\",\\"version\\":99',
  );
  const page = await visitWith(JSON.parse(newer));
  await page.getByRole("link", { name: /Kennel/ }).click();
  expect(await page.getByRole("alert").innerText()).toContain("newer release");
});
