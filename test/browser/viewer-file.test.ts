import { script, style } from "virtual:viewer-bundle";
import { expect, test } from "vitest";
import { write } from "../../src/export/html";
import { card, withExportedPage } from "../viewer/exported-page";
import { answer, crowded, field, object, operation, petshop, quality, ref, scalar } from "../viewer/petshop";

const open = withExportedPage();
const html = async (model, reports = {}) => (await write(model, reports)).files[0].content;

test("the file carries the model as it is, the same bytes each time, and the quality report only when asked", async () => {
  const file = await html(petshop);
  expect(JSON.parse(/id="restdrop-model">(.*?)<\/script>/s.exec(file)[1])).toEqual(petshop);
  expect(await html(petshop)).toBe(file);
  expect(file).not.toContain("iban has no description");
  expect(await html(petshop, { quality })).toContain("iban has no description");
});

test("a model with little beyond ASCII is escaped to it, and a Chinese one is not", async () => {
  const carried = async (model) => /id="restdrop-model">(.*?)<\/script>/s.exec(await html(model))[1];
  const large = crowded(300);
  expect(await carried(large)).toMatch(/^[ -~]+$/);
  expect(JSON.parse(await carried(large))).toEqual(large);
  expect(await carried({ ...petshop, info: { ...petshop.info, description: "茶".repeat(100) } })).toContain("茶");
});

test("the viewer is at most 500 kB, and holds neither parser nor editor", () => {
  expect(Buffer.byteLength(script + style)).toBeLessThanOrEqual(500_000);
  expect(script).not.toMatch(/chevrotain|monaco/i);
});

test("the policy lets one script run, by its hash, and nothing load", async () => {
  const [, policy] = /Content-Security-Policy" content="([^"]*)"/.exec(await html(petshop));
  expect(policy).toMatch(
    /^default-src 'none'; script-src 'sha256-[\w+/=]+'; style-src 'sha256-[\w+/=]+'; img-src data:;/,
  );
});

test("markup in every name and comment stays text", async () => {
  const text = `</script><!--<script>document.title="ran"</script><img src="pixel.png"> \${x} {{x}} 茶`;
  const prose = `${text}\n\n![picture](pixel.png) [link](javascript:void(0))`;
  const fields = [text, "__proto__", "constructor"].map((name) =>
    field(name, scalar("string"), { description: prose }),
  );
  const model = {
    ...petshop,
    info: {
      ...petshop.info,
      title: text,
      description: prose,
      logo: "pixel.png",
      accent: "url(pixel.png)",
      license: { name: text, url: "javascript:void(0)" },
    },
    groups: [{ id: "orders", name: text, description: prose }],
    schemas: [object("Odd", fields)],
    operations: [operation("GET", "/odd", "orders", "odd", { summary: text, responses: [answer("200", ref("Odd"))] })],
  };
  const page = await open("", { model });
  await card(page, "GET /odd").waitFor();
  expect(await page.title()).toBe(text);
  expect(await card(page, "GET /odd").locator(".field-name").allTextContents()).toEqual([
    text,
    "__proto__",
    "constructor",
  ]);
  expect(await page.locator('#root :is(script, img, a:not([href^="#/"]))').count()).toBe(0);
  await page.keyboard.press("Control+k");
  await page.keyboard.type("pixel img");
  await page.getByRole("option", { name: /^Field <\/script>/ }).click();
  await page.reload();
  expect(await page.locator("[data-target] .field-name").textContent()).toBe(text);
});

test("a damaged endpoint costs its own card, and an empty project says so", async () => {
  const damaged = operation("GET", "/damaged", "orders", "damaged", { responses: [{ status: "200" }] });
  const page = await open("", { model: { ...petshop, operations: [damaged, ...petshop.operations] } });
  await page.getByText(/damaged and cannot be shown.*get-damaged/).waitFor();
  await card(page, "GET /rates").waitFor();
  expect(await page.getByRole("article").count()).toBe(petshop.operations.length);
  await (await open("", { model: { ...petshop, operations: [] } })).getByText("Nothing to document yet").waitFor();
});

test("the title and contents stand before the data, as text", async () => {
  const groups = [{ ...petshop.groups[0], name: "<img src=x> & co" }, ...petshop.groups.slice(1)];
  const [{ content }] = (await write({ ...petshop, groups }, {})).files;
  const opening = content.slice(content.indexOf("<body>"), content.indexOf("<script"));
  expect(opening).toContain(`<h1>${petshop.info.title}</h1>`);
  expect(opening).toContain("&lt;img src=x&gt; &amp; co");
});
