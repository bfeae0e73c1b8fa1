import { expect, test } from "vitest";
import * as app from "../support/app";

const { button, endpoints, seen } = app;
const visit = app.withApp();

const openPage = (page, name) => page.getByRole("link", { name }).first().click();

async function nameEarlierVersion(page, name, action) {
  await page.getByLabel("Name of the earlier version").fill(name);
  await button(page, action).click();
}

test("dropping a project again offers to keep the earlier one, and shows what changed", async () => {
  const page = await visit();
  await app.openPets(page);
  await app.goHome(page);
  await app.openPets(page, app.ADD_PET);
  await button(page, "Keep it as a version…").click();
  await nameEarlierVersion(page, "1.0", "Keep it");
  await openPage(page, /^Changes/);
  await seen(page.getByRole("main"), "POST /pets");
  const { projects } = (await app.storedData(page)).stores;
  expect(projects.map(([, { versions }]) => versions.map(({ name }) => name))).toEqual([["1.0"]]);

  await button(page, "Export").click();
  await page.getByRole("menuitem", { name: "With options…" }).click();
  await page.getByLabel("Include the changes since 1.0").check();
  const { buffer } = await app.downloaded(page, () => button(page, "Download").click());
  expect(String(buffer)).toContain('"from":"1.0"');

  await openPage(page, /^Quality/);
  const trend = page.getByRole("list", { name: "Score by version" });
  expect(await trend.innerText()).toMatch(/\d+\s+1\.0\s+\d+\s+Current/);
});

test("any two versions can be compared, renamed and deleted", async () => {
  const page = await visit();
  await app.openPets(page, app.ADD_PET);
  await app.drop(page, await app.zipOf(app.pets()));
  await nameEarlierVersion(page, "one", "Continue");
  await endpoints(page, 1);
  await app.drop(page, await app.zipOf(app.pets('@GetMapping("/toys") void toys() {}')));
  await nameEarlierVersion(page, "two", "Continue");
  await endpoints(page, 2);

  await openPage(page, /^Changes/);
  const main = page.getByRole("main");
  await seen(main, "GET /toys");
  await page.getByRole("combobox", { name: "From" }).selectOption({ label: "one" });
  await page.getByRole("combobox", { name: "To", exact: true }).selectOption({ label: "two" });
  await main.getByText("GET /toys").first().waitFor({ state: "detached" });
  await seen(main, "POST /pets");

  await button(page, "Versions…").click();
  await page.getByLabel("Rename one").fill("first");
  await page.keyboard.press("Enter");
  await button(page, "Delete first").waitFor();
  await button(page, "Delete two").click();
  await page.getByRole("menuitem", { name: "Delete this version" }).click();
  await button(page, "Delete two").waitFor({ state: "detached" });
  const { projects, parts } = (await app.storedData(page)).stores;
  expect(projects[0][1].versions.map(({ name }) => name)).toEqual(["first"]);
  expect(parts).toHaveLength(3);
});

test.each([/^HTML/, /^Model/])("the export %s can be compared with, and opened again", async (format) => {
  const page = await visit();
  await app.openPets(page, app.ADD_PET);
  const earlier = await app.exported(page, format);
  await app.addFiles(page, app.file("PetController.java", app.controller()));
  await endpoints(page, 1);
  await app.drop(page, earlier);
  await button(page, "Continue").click();
  await openPage(page, /^Changes/);
  await seen(page.getByRole("main"), "POST /pets");

  await app.goHome(page);
  await app.addFiles(page, earlier);
  await endpoints(page, 2);
  expect((await app.storedData(page)).stores.projects).toHaveLength(2);
});
