import { expect, test } from "vitest";
import * as app from "../support/app";

const { button, endpoints, seen, setEditorText } = app;
const visit = app.withApp();

async function openEditor() {
  const page = await visit();
  await button(page, "Paste code").click();
  return page;
}

test("pasted code is documented as it is typed, and the draft survives a reload", async () => {
  const page = await openEditor();
  await setEditorText(page, '@GetMapping("/ping") String ping(@RequestParam int times) { return ""; }');
  await page.getByRole("article", { name: "GET /ping" }).waitFor();
  await page.locator(".squiggly-warning").first().waitFor();
  await page.keyboard.type(' @PostMapping("/pong") void pong() {}');
  await page.getByRole("article", { name: "POST /pong" }).waitFor();

  await expect.poll(async () => JSON.stringify(await app.storedData(page))).toContain("pong() {}");
  await page.reload();
  await page.getByRole("article", { name: "POST /pong" }).waitFor();
  await button(page, "Keep as a project").click();
  await page.getByRole("button", { name: /^Project: / }).waitFor();
  await endpoints(page, 2);
});

test("half-typed code is marked, and the last good result stays", async () => {
  const page = await openEditor();
  await button(page, "Start from an example").click();
  await endpoints(page, 2);
  await setEditorText(page, '@RestController class BookController { @GetMapping("/bo');
  await page.locator(".squiggly-error").first().waitFor();
  expect(await seen(page, "The last good result is shown.")).toMatch(/^Line 1/);
  await endpoints(page, 2);
  await setEditorText(page, "class Nothing {}");
  await seen(page, "No endpoints yet");
});

test("an endpoint opens at its line, and an edit there updates the docs until it is discarded", async () => {
  const page = await visit();
  await app.openPets(page);
  const card = await app.showCard(page, "GET /pets/{id}");
  const openSource = () =>
    card
      .getByRole("button", { name: /PetController\.java/ })
      .first()
      .click();
  await openSource();
  await page.locator(".app-revealed-line").waitFor();
  await setEditorText(page, app.controller().replace("Find one pet", "Fetch the animal"));
  await seen(card, "Fetch the animal");

  await page.reload();
  await seen(card, "Fetch the animal");
  await openSource();
  await button(page, "Discard edits").click();
  await seen(card, "Find one pet");
  expect((await app.storedData(page)).stores.projects[0][1].edits).toEqual([]);
});

test("settings apply at once, a wrong one is named with its line, and all can be downloaded", async () => {
  const page = await visit();
  await app.openPets(page, app.ADD_PET, { "restdrop.json": '{ "version": "7.1" }' });
  await app.fromProjectMenu(page, "Settings");
  await page.getByLabel("Title").fill("Kennel");
  await page.getByRole("heading", { name: "Kennel" }).waitFor();

  await button(page, "All, as JSON").click();
  await setEditorText(page, '{\n  "title": "Cattery",\n  "language": 5\n}');
  expect(await seen(page, "Not applied.")).toMatch(/Line 3, language/);
  await page.locator(".squiggly-error").first().waitFor();
  await setEditorText(page, '{ "title": "Cattery", "exclude": { "paths": ["/pets"] } }');
  await endpoints(page, 1);

  const { name, buffer } = await app.downloaded(page, () => button(page, "Download restdrop.json").click());
  expect(name).toBe("restdrop.json");
  expect(JSON.parse(buffer)).toMatchObject({ title: "Cattery", version: "7.1", exclude: { paths: ["/pets"] } });
  await page.reload();
  await page.getByRole("heading", { name: "Cattery" }).waitFor();
});

test("the settings editor completes keys from the schema", async () => {
  const page = await visit();
  await app.openPets(page);
  await app.fromProjectMenu(page, "Settings");
  await button(page, "All, as JSON").click();
  await setEditorText(page, '{ "responseEnv');
  const suggestions = async () => {
    await page.keyboard.press("Control+Space");
    return page.locator(".suggest-widget").allInnerTexts();
  };
  await expect
    .poll(async () => (await suggestions()).join(), { timeout: 45_000, interval: 1000 })
    .toContain("responseEnvelope");
});

test("imported configuration is named with the keys that had no effect, and its secrets are never stored", async () => {
  const page = await visit();
  await app.openPets(page, "", {
    "src/main/resources/smart-doc.json": '{ "projectName": "Kennel", "outPath": "docs", "appToken": "s3cret-token" }',
    "src/main/resources/application.properties": "spring.datasource.password=s3cret-word",
  });
  await app.fromProjectMenu(page, "Settings");
  await button(page, "From your files").click();
  const panel = await page.getByRole("complementary", { name: "Settings" }).innerText();
  expect(panel).toContain("smart-doc.json");
  expect(panel).toMatch(/had no effect:[^]*outPath/);
  expect(panel + JSON.stringify(await app.storedData(page))).not.toContain("s3cret");
});
