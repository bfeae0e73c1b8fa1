import { readFileSync } from "node:fs";
import JSZip from "jszip";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./browser";
import { serveBuiltSite } from "./site.mjs";

const IMPORTS = "import org.springframework.web.bind.annotation.*;\n";

export const PET =
  "package pets;\n/** An animal. */\npublic class Pet {\n  /** What it answers to. */\n  public String nickname;\n}\n";

export const controller = (members = "") => `package pets;
${IMPORTS}
@RestController
public class PetController {
  /** Find one pet. */
  @GetMapping("/pets/{id}")
  public Pet find(@PathVariable long id) { return null; }
  ${members}
}
`;

export const ADD_PET = '/** Add a pet. */ @PostMapping("/pets") public void add(@RequestBody Pet pet) {}';

/** A project with one endpoint, and one more for each of `members`. */
export const pets = (members = "") => ({
  "src/main/java/pets/PetController.java": controller(members),
  "src/main/java/pets/Pet.java": PET,
});

export const file = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

export async function zipOf(files, name = "pets") {
  const zip = new JSZip();
  for (const [path, text] of Object.entries(files)) zip.file(`${name}/${path}`, text);
  return file(`${name}.zip`, await zip.generateAsync({ type: "nodebuffer" }));
}

/** Gives `visit()`, which opens the app as a new user. A page error or a refusal by the CSP fails the test. */
export function withApp() {
  let browser, site;
  beforeAll(async () => void ([browser, site] = await Promise.all([launchChromium(), serveBuiltSite()])));
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  return async function visit({ before = async (_context) => {}, expectedError = /^$/, ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: "block",
      ...options,
    });
    context.setDefaultTimeout(45_000);
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    context.on("console", (line) => line.text().includes("Content Security Policy") && errors.push(line.text()));
    onTestFinished(async () => {
      await context.close();
      expect(errors.filter((message) => !expectedError.test(message))).toEqual([]);
    });
    await before(context);
    const page = await context.newPage();
    await page.goto(site.url);
    return page;
  };
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const addFiles = (page, files) => page.getByLabel("Add files").setInputFiles(files);
export const goHome = (page) => page.getByRole("link", { name: "Restdrop: all projects" }).click();

/** Waits for the text to be visible, and returns all the text of what holds it. */
export async function seen(scope, text) {
  const found = scope.getByText(text).filter({ visible: true }).first();
  await found.waitFor();
  return found.innerText();
}

export async function endpoints(page, count) {
  await page.locator(".app-working").waitFor({ state: "detached" });
  await seen(page.locator(".viewer"), new RegExp(`\\b${count} endpoint${count === 1 ? "" : "s"}\\b`));
}

export async function openPets(page, members = "", extra = {}) {
  await addFiles(page, await zipOf({ ...pets(members), ...extra }));
  await endpoints(page, members ? 2 : 1);
}

export async function showCard(page, name) {
  await page.keyboard.press("Control+k");
  await page.keyboard.type(name);
  await page.getByRole("option").first().click();
  const card = page.getByRole("article", { name });
  await card.waitFor();
  return card;
}

export async function fromProjectMenu(page, name) {
  await page.getByRole("button", { name: /^Project: / }).click();
  await page.getByRole("menuitem", { name }).click();
}

export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return file(download.suggestedFilename(), readFileSync(await download.path()));
}

export function exported(page, name) {
  return downloaded(page, async () => {
    await button(page, "Export").click();
    await page.getByRole("menuitem", { name }).click();
  });
}

export async function drop(page, dropped, target = page.locator("body")) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [dropped.name, [...dropped.buffer]],
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

/** Replaces all that the editor holds, as pasting does. */
export async function setEditorText(page, text) {
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("Control+a");
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

/** Every entry of every store, with blobs as their text. */
export function storedData(page) {
  return page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open("restdrop"));
    const stores = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
      const texts = await Promise.all(values.map((value) => (value instanceof Blob ? value.text() : value)));
      stores[name] = keys.map((key, index) => [key, texts[index]]);
    }
    database.close();
    return { version: database.version, stores };
  });
}
