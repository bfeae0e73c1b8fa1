import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import JSZip from "jszip";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { exporters } from "../../src/export";
import * as app from "../support/app";

const { button, endpoints, seen } = app;
const visit = app.withApp();

async function openSample(options = {}) {
  const page = await visit(options);
  await button(page, "Open the sample project").click();
  await endpoints(page, 15);
  return page;
}

async function exportedWith(page, format, choose) {
  await button(page, "Export").click();
  await page.getByRole("menuitem", { name: "With options…" }).click();
  await page.getByRole("combobox", { name: "Format" }).selectOption(format);
  await choose();
  return app.downloaded(page, () => button(page, "Download").click());
}

test("the whole job asks no other origin for anything, and its HTML file works offline", async () => {
  const origins = new Set();
  const page = await openSample({
    before: (context) => context.on("request", (request) => origins.add(new URL(request.url()).origin)),
  });
  const card = await app.showCard(page, "POST /orders");
  await card
    .getByRole("button", { name: /OrderController\.java/ })
    .first()
    .click();
  await page.locator(".app-revealed-line").waitFor();
  expect(JSON.parse((await app.exported(page, /^OpenAPI/)).buffer).openapi).toMatch(/^3\.1/);
  const html = await app.exported(page, /^HTML/);
  expect([...origins]).toEqual([new URL(page.url()).origin]);

  const folder = mkdtempSync(join(tmpdir(), "restdrop-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, html.name), html.buffer);
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(join(folder, html.name)).href);
  await endpoints(page, 15);
  expect(await (await app.showCard(page, "GET /products/{id}")).innerText()).toContain("Find one product");
});

test("each format of the registry downloads from the menu, or says why it has nothing to write", async () => {
  const page = await openSample();
  for (const { id, label, hint } of exporters.filter((exporter) => exporter.id !== "mxinfo")) {
    const { buffer } = await app.exported(page, `${label} ${hint}`);
    expect(buffer.length, `the size of ${id}`).toBeGreaterThan(1000);
  }
  await button(page, "Export").click();
  await page.getByRole("menuitem", { name: /mxinfo/i }).click();
  await seen(page.getByRole("alert"), "could not be written");
});

test("an export can be narrowed and given options, and several files come as a zip", async () => {
  const page = await openSample();
  const yaml = await exportedWith(page, "openapi", async () => {
    await page.getByRole("combobox", { name: "Audience" }).selectOption("public");
    await page.getByLabel("As YAML").check();
  });
  expect(yaml.name).toMatch(/\.yaml$/);
  const paths = Object.keys(parse(String(yaml.buffer)).paths);
  expect(paths).toContain("/orders");
  expect(paths).not.toContain("/customers");

  const zip = await exportedWith(page, "markdown", () => page.getByLabel("One file per group").check());
  expect(Object.keys((await JSZip.loadAsync(zip.buffer)).files).length).toBeGreaterThanOrEqual(3);
});

test("the quality report is exported only when asked for, and names nothing that was left out", async () => {
  const page = await openSample();
  expect(String((await app.exported(page, /^HTML/)).buffer)).not.toContain('"coverage":');
  const { buffer } = await exportedWith(page, "html", async () => {
    await page.getByRole("combobox", { name: "Audience" }).selectOption("public");
    await page.getByLabel("Include the quality report").check();
  });
  expect(String(buffer)).toContain('"coverage":');
  expect(String(buffer)).not.toContain("CustomerController");
});

test("what a format cannot express is reported", async () => {
  const page = await openSample();
  await app.exported(page, /^Swagger/);
  const omissions = page.getByRole("status").filter({ hasText: "could not express" });
  expect(await omissions.getByRole("listitem").first().innerText()).not.toBe("");
});
