import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { write } from "../../src/export/html";
import { launchChromium } from "../support/browser";
import { changes, petshop, quality } from "./petshop";

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
export const card = (page, name) => page.getByRole("article", { name, exact: true });
export const hashOf = (page) => page.evaluate(() => location.hash);
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

export async function expectInView(locator) {
  const top = async () => (await locator.boundingBox())?.y ?? -1;
  await eventually(async () => (await top()) > 40 && (await top()) < locator.page().viewportSize().height - 20).toBe(
    true,
  );
}

/**
 * Gives a function that exports a model and opens it from disk. A test fails if the page throws, breaks its
 * Content-Security-Policy, or requests anything but `allowed`.
 */
export function withExportedPage(allowed = "file:") {
  const folder = mkdtempSync(join(tmpdir(), "restdrop-html-"));
  const faults = [];
  let browser;
  let count = 0;
  beforeAll(async () => void (browser = await launchChromium()));
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  return async function open(hash = "", { model = petshop, reports = { quality, changes }, ...options } = {}) {
    const file = join(folder, `${count++}.html`);
    writeFileSync(file, (await write(model, reports)).files[0].content);
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, permissions, ...options });
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
    page.on("request", (request) => {
      if (!["file:", "data:", "blob:", allowed].some((start) => request.url().startsWith(start)))
        faults.push(request.url());
    });
    await page.goto(pathToFileURL(file).href + hash);
    await page.locator(".item").first().waitFor();
    return page;
  };
}
