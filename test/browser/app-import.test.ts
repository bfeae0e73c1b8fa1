import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import * as app from "../support/app";

const { addFiles, button, endpoints, seen } = app;
const visit = app.withApp();

function folderOf(files) {
  const parent = mkdtempSync(join(tmpdir(), "restdrop-"));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(parent, "pets", path)), { recursive: true });
    writeFileSync(join(parent, "pets", path), text);
  }
  return join(parent, "pets");
}

test("a zip leads to searchable docs, which a reload brings back without the worker", async () => {
  const page = await visit();
  await app.openPets(page, app.ADD_PET);
  const card = await app.showCard(page, "GET /pets/{id}");
  expect(await card.innerText()).toContain("nickname");

  await page.reload();
  await page.getByRole("article", { name: "GET /pets/{id}" }).waitFor();
  expect(page.workers()).toEqual([]);
  await app.goHome(page);
  expect(await page.getByRole("region", { name: "Your projects" }).innerText()).toContain("2 endpoints");
  await page.goBack();
  await page.getByRole("article", { name: "GET /pets/{id}" }).waitFor();
});

test("a chosen folder is read without its tests and node_modules", async () => {
  const page = await visit();
  const other = app.controller(app.ADD_PET).replace("PetController", "Other");
  const folder = folderOf({
    ...app.pets(),
    "src/test/java/pets/Other.java": other,
    "node_modules/x/Other.java": other,
  });
  await page.getByLabel("Add folder").setInputFiles(folder);
  await endpoints(page, 1);
  expect(JSON.stringify(await app.storedData(page))).not.toContain("Other.java");
});

test("a folder can be dropped anywhere, also with a link that loops and one that leads nowhere", async () => {
  const page = await visit();
  await button(page, "Paste code").waitFor();
  const session = await page.context().newCDPSession(page);
  const folder = folderOf(app.pets(app.ADD_PET));
  symlinkSync(folder, join(folder, "loop"));
  symlinkSync(join(folder, "gone"), join(folder, "Gone.java"));
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  const drag = (type) => session.send("Input.dispatchDragEvent", { type, x: 30, y: 700, data });
  await drag("dragEnter");
  await drag("dragOver");
  await page.locator(".app-drop-veil").waitFor();
  await drag("drop");
  await endpoints(page, 2);
  expect(await button(page, "Refresh from pets").count()).toBe(1);
});

test("the sample project is one click away, and nothing in it is unresolved", async () => {
  const page = await visit();
  await button(page, "Open the sample project").click();
  await endpoints(page, 15);
  const model = JSON.parse((await app.exported(page, /^Model/)).buffer);
  expect(model.diagnostics.filter(({ level }) => level !== "info")).toEqual([]);
  expect(model.dictionaries.map(({ title }) => title)).toContain("Error codes");

  const address = page.url();
  await app.goHome(page);
  await button(page, "Open the sample project").click();
  await endpoints(page, 15);
  expect(page.url()).toBe(address);
});

test.each([
  ["a damaged zip", async () => app.file("pets.zip", (await app.zipOf(app.pets())).buffer.subarray(0, 90)), /zip/i],
  ["no Java", () => app.zipOf({ "README.md": "# Hello" }), /java/i],
  ["no endpoints", () => app.zipOf({ "Pet.java": app.PET }), /endpoint/i],
])("%s is explained, and the open project is untouched", async (_name, input, explanation) => {
  const page = await visit();
  await app.openPets(page);
  const before = await app.storedData(page);
  await app.drop(page, await input());
  await page.getByRole("radio", { name: /new version/ }).check();
  await button(page, "Continue").click();
  expect(await page.getByRole("alert").locator("p").innerText()).toMatch(explanation);
  await endpoints(page, 1);
  expect(await app.storedData(page)).toEqual(before);
});

test("a project with no endpoints is offered as its interfaces", async () => {
  const page = await visit();
  await addFiles(page, app.file("Clock.java", "public interface Clock { long now(); void set(long time); }"));
  await button(page, "Document its public interfaces").click();
  expect(await seen(page.locator(".viewer"), "Clock")).toContain("Clock");
});

test("missing types can be dropped where they are listed", async () => {
  const page = await visit();
  await addFiles(page, app.file("PetController.java", app.controller()));
  await endpoints(page, 1);
  await page
    .getByRole("link", { name: /^Diagnostics/ })
    .first()
    .click();
  await app.drop(page, await app.zipOf({ "pets/Pet.java": app.PET }, "dtos"), page.locator(".app-add-target"));
  await page.locator(".app-add-target").waitFor({ state: "detached" });
  await endpoints(page, 1);
  expect(await seen(await app.showCard(page, "GET /pets/{id}"), "nickname")).toContain("nickname");
});

test("a file added to an open project replaces its own copy, and settings can be added alone", async () => {
  const page = await visit();
  await app.openPets(page);
  await addFiles(page, app.file("PetController.java", app.controller(app.ADD_PET)));
  await endpoints(page, 2);
  await addFiles(page, app.file("restdrop.json", '{ "title": "Kennel" }'));
  expect(await seen(page.getByRole("main"), "Kennel")).toContain("Kennel");
});

test("a project can be renamed and deleted", async () => {
  const page = await visit();
  await app.openPets(page);
  await app.fromProjectMenu(page, "Rename…");
  await page.getByLabel("Name", { exact: true }).fill("<b>Kennel</b>");
  await page.keyboard.press("Enter");
  await button(page, "Project: <b>Kennel</b>").waitFor();
  await app.goHome(page);
  await page.reload();
  await button(page, "Actions for <b>Kennel</b>").click();
  await page.getByRole("menuitem", { name: "Delete…" }).click();
  await button(page, "Delete").click();
  await page.getByRole("region", { name: "Your projects" }).waitFor({ state: "detached" });
  expect((await app.storedData(page)).stores).toMatchObject({ projects: [], parts: [] });
});

test("a folder is refreshed with one click, and followed as it changes", async () => {
  const page = await visit();
  // A folder of the browser's private file system stands in for the one that the user would pick.
  const write = (name, text) =>
    page.evaluate(
      async (file) => {
        const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle("pets", { create: true });
        window.showDirectoryPicker = async () => folder;
        const stream = await (await folder.getFileHandle(file.name, { create: true })).createWritable();
        await stream.write(file.text);
        await stream.close();
      },
      { name, text },
    );
  await app.openPets(page);
  await write("PetController.java", app.controller(app.ADD_PET));
  await app.fromProjectMenu(page, "Refresh from its folder");
  await endpoints(page, 2);
  await write("PetController.java", app.controller());
  await button(page, "Refresh from pets").click();
  await endpoints(page, 1);

  await app.fromProjectMenu(page, "Follow its folder");
  await seen(page, "Following");
  await write("PetController.java", app.controller(app.ADD_PET));
  await endpoints(page, 2);
  await write("PetController.java", app.controller(`${app.ADD_PET} @GetMapping("/pets") void all() {}`));
  await endpoints(page, 3);
  await app.fromProjectMenu(page, "Stop following");
  expect(await button(page, "Refresh from pets").count()).toBe(1);
});
