import axe from "axe-core";
import { expect, test } from "vitest";
import * as app from "../support/app";

const { button, endpoints } = app;
const visit = app.withApp();

test("the first screen loads neither Monaco nor an exporter", async () => {
  const scripts = [];
  const before = (context) =>
    context.on("response", (response) => response.url().endsWith(".js") && scripts.push(response));
  const page = await visit({ before });
  await button(page, "Paste code").waitFor();
  await page.waitForLoadState("networkidle");
  const code = (await Promise.all(scripts.map((script) => script.text()))).join();
  expect(code.includes("Paste code")).toBe(true);
  expect(
    ["monaco-editor", "#/components/schemas/", "schema.getpostman.com"].filter((mark) => code.includes(mark)),
  ).toEqual([]);
});

test("after a first visit the app works offline, editor and exports included", async () => {
  const page = await visit({ serviceWorkers: "allow" });
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  await page.context().setOffline(true);
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
  await page.reload();
  await button(page, "Open the sample project").click();
  await endpoints(page, 15);
  await page.reload();
  expect((await app.exported(page, /^HTML/)).name).toMatch(/\.html$/);
  await app.goHome(page);
  await button(page, "Paste code").click();
  await app.setEditorText(page, '@GetMapping("/ping") void ping() {}');
  await page.getByRole("article", { name: "GET /ping" }).waitFor();
});

test("the policy lets no inline script run", async () => {
  const page = await visit({ expectedError: /Content Security Policy/ });
  const hasRun = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { text: "window.hasRun = true" }));
    return window.hasRun === true;
  });
  expect(hasRun).toBe(false);
});

test.each([
  ["light", 1440],
  ["dark", 375],
])("the author's screens pass axe and fit the window: %s, %i px", async (colorScheme, width) => {
  const page = await visit({ colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });
  await page.evaluate(axe.source);
  const faults = [];
  async function check(screen, scope = "body") {
    await page.locator(scope).waitFor();
    const found = await page.evaluate(async (selector) => {
      const { violations } = await window.axe.run(selector);
      const overflow = document.documentElement.scrollWidth > innerWidth ? ["wider than the window"] : [];
      return [...overflow, ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)];
    }, scope);
    faults.push(...found.map((fault) => `${screen}: ${fault}`));
  }

  await app.addFiles(page, await app.zipOf(app.pets()));
  await app.fromProjectMenu(page, "Settings");
  await check("settings", ".project:has(.settings-form)");
  await button(page, "Close Settings").click();
  await app.drop(page, await app.zipOf(app.pets()));
  await check("drop", "dialog[open]");
  await button(page, "Continue").click();
  await app.fromProjectMenu(page, "Versions…");
  await check("versions", "dialog:has(.versions-list)");
  await page.keyboard.press("Escape");
  await app.fromProjectMenu(page, "All projects");
  await check("first screen", "body:has(.home-projects)");
  await button(page, "Paste code").click();
  await check("empty editor", "body:has(.monaco-editor[role=code])");
  await button(page, "Start from an example").click();
  await page.getByRole("article").first().waitFor();
  await check("paste");
  expect(faults).toEqual([]);
});
