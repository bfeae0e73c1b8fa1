import { expect, test } from "vitest";
import { card, clipboard, eventually, expectInView, hashOf, withExportedPage } from "../viewer/exported-page";
import { crowded, petshop } from "../viewer/petshop";

const open = withExportedPage();
const button = (within, name) => within.getByRole("button", { name, exact: true });

test("the overview shows the project, and its size and its search field once each", async () => {
  const page = await open("", { offline: true });
  expect(await page.getByText(/\d+ endpoints?/i).allTextContents()).toEqual(["9 endpoints"]);
  expect(await page.getByLabel(/^Search/).count()).toBe(1);
  expect(await page.getByRole("option").count()).toBe(0);
  const text = await page.locator(".overview").innerText();
  for (const said of [
    "Pets, and what they need.",
    "http://localhost:8080/api",
    "Authorization: Bearer",
    "Bank transfers",
  ]) {
    expect(text).toContain(said);
  }
  expect(await page.locator(".logo").evaluate((logo) => logo.naturalWidth)).toBe(26);
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).getPropertyValue("--brand"))).toBe(
    "#14b8a6",
  );
  await page.getByRole("link", { name: "Rate limits" }).click();
  await page.getByRole("cell", { name: "Free" }).waitFor();
});

test("a card shows each direction's fields, rules in words, roles, headers and subtypes", async () => {
  const page = await open("#/endpoints/post-orders");
  const order = card(page, "POST /orders");
  const [request, response] = await order.locator(".columns").all();
  await eventually(() => request.locator(".field-name").allTextContents()).toEqual([
    "Idempotency-Key",
    "lines",
    "payment",
    "giftMessage",
  ]);
  expect(await response.locator(".field-name").allTextContents()).toEqual(
    expect.arrayContaining(["Location", "id", "total"]),
  );
  expect(await order.innerText()).toMatch(/CUSTOMER.*Since 1\.2.*2–40 characters.*unknown \(org\.money\.Money\)/s);
  expect(await response.getByText("integer · int64").getAttribute("title")).toBe("long");
  await button(request, "payment").click();
  await request.getByRole("tab", { name: "transfer" }).click();
  await request.getByText("iban", { exact: true }).waitFor();
  await response.getByRole("tab", { name: "400" }).click();
  await response.getByText('"detail"').waitFor();
  await button(order, "Expand all").click();
  expect(await order.locator('.disclosure[aria-expanded="false"]').count()).toBe(0);
  await button(order, "Collapse all").click();
  expect(await order.locator('.disclosure[aria-expanded="true"]').count()).toBe(0);
});

test("other kinds of card: a cycle, a deprecation, a remote call and a client", async () => {
  const page = await open();
  await card(page, "GET /pets/categories").getByText("recursive").waitFor();
  await card(page, "GET /orders/statistics").getByText("Use the reports service.").waitFor();
  await card(page, "RPC StockService.reserve").getByText("boolean reserve(OrderLine line)").waitFor();
  await card(page, "GET /rates").getByText("Called by this project").waitFor();
  expect(await page.locator(".chapter").last().textContent()).toBe("APIs this project callsRates");
});

test("an inferred error shows its code, and why it is there", async () => {
  const page = await open("#/endpoints/get-orders-id");
  await card(page, "GET /orders/{id}").getByText("40401").waitFor();
  await page.getByRole("button", { name: "Why is this here?" }).click();
  expect(await page.getByRole("dialog").innerText()).toMatch(
    /OrderController\.findOrder.*Orders\.require.*Orders\.java:31/s,
  );
});

test("a link to a field opens the way to it, and survives a reload and Back", async () => {
  const hash = "#/endpoints/post-orders/201/payment/transfer/iban";
  const page = await open(hash);
  const target = page.locator("[data-target]").getByText("iban");
  await expectInView(target);
  await page.reload();
  await expectInView(target);
  await page.getByRole("link", { name: "Transfer", exact: true }).click();
  await page.getByRole("heading", { name: "Transfer" }).waitFor();
  await page.goBack();
  await expectInView(target);
  expect(await hashOf(page)).toBe(hash);
  await page.evaluate(() => (location.hash = "#/endpoints/gone"));
  await page.getByRole("heading", { name: "This link leads nowhere" }).waitFor();
});

test("the path, the links, the example and the Markdown can be copied", async () => {
  const page = await open("#/endpoints/get-orders-id");
  const order = card(page, "GET /orders/{id}");
  const copies = async (item) => {
    await button(order, "Copy").click();
    await page.getByRole("menuitem", { name: item }).click();
  };
  await copies("Copy path");
  await eventually(() => clipboard(page)).toBe("/orders/{id}");
  await copies("Copy link");
  await eventually(() => clipboard(page)).toMatch(/^file:.*#\/endpoints\/get-orders-id$/);
  await copies("Copy as Markdown");
  await eventually(() => clipboard(page)).toMatch(
    /^## Find one order\n.*GET \/api\/orders\/\{id\}.*giftMessage.*No such order/s,
  );
  expect(await clipboard(page)).not.toContain("](#");
  await button(order, "Copy example").click();
  await eventually(() => clipboard(page)).toMatch(/^\{\n.*"giftMessage": "Enjoy"/s);
  await order.getByRole("link", { name: "Copy link to lines" }).click();
  await eventually(() => clipboard(page)).toMatch(/get-orders-id\/200\/lines$/);
});

test("search, a card and its request panel work by keyboard alone", async () => {
  const page = await open();
  await page.keyboard.press("Control+k");
  await page.keyboard.type("post ord");
  const options = page.getByRole("option");
  await eventually(() => options.first().textContent()).toMatch(/^POST \/orders /);
  expect(await options.first().locator("mark").first().textContent()).toBe("ord");
  await page.keyboard.press("Control+a");
  await page.keyboard.type("/api/orders/42");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  expect(await hashOf(page)).toBe("#/endpoints/delete-orders-id");
  await expectInView(card(page, "DELETE /orders/{id}"));
  await eventually(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe("DELETE /orders/{id}");

  const focused = () => page.evaluate(() => document.activeElement.textContent.trim());
  for (let tabs = 0; tabs < 12 && (await focused()) !== "curl"; tabs++) await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await card(page, "DELETE /orders/{id}").getByRole("tabpanel", { name: "HTTPie" }).waitFor();
  for (let tabs = 0; tabs < 12 && (await focused()) !== "Try it"; tabs++) await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await eventually(focused).toBe("Try it");
});

test("the search's menus filter it", async () => {
  const page = await open();
  await page.keyboard.press("/");
  await button(page, "Role").click();
  await page.getByRole("menuitemradio", { name: "ADMIN" }).click();
  await eventually(() => page.getByRole("option").allTextContents()).toEqual([
    expect.stringContaining("DELETE /orders/{id}"),
  ]);
  expect(await page.getByRole("combobox").inputValue()).toBe("role:ADMIN ");
  await page.keyboard.type("zzzz");
  await page.getByText("Nothing found").waitFor();
});

test("a type's page lists its users, and its diagram leads to its neighbours", async () => {
  const page = await open("#/types");
  await page.getByLabel("Filter types").fill("pay");
  await page.getByRole("link", { name: /^Payment/ }).click();
  await page
    .getByRole("main")
    .getByRole("link", { name: /^POST \/ ?orders/ })
    .waitFor();
  const diagram = page.getByRole("group", { name: "Related types" });
  expect(await diagram.getByRole("link").allTextContents()).toEqual(["Order", "Card", "Transfer"]);
  await diagram.getByRole("link", { name: "Order" }).click();
  await page.getByRole("link", { name: "Shop errors" }).click();
  await page.getByRole("cell", { name: "OUT_OF_STOCK" }).waitFor();
});

test("the picker narrows the page to a service, and a link outside it still works", async () => {
  const page = await open();
  await page.getByRole("button", { name: "Whole project" }).click();
  await page.getByRole("menuitemradio", { name: "billing" }).click();
  await eventually(() => page.getByRole("article").count()).toBe(1);
  expect(await page.getByRole("article").getAttribute("aria-label")).toBe("POST /invoices");
  await page.evaluate(() => (location.hash = "#/endpoints/get-orders-id"));
  await expectInView(card(page, "GET /orders/{id}"));
});

test("findings can be filtered, and missing types are listed by package", async () => {
  const page = await open("#/quality");
  await page.getByText("iban has no description.").waitFor();
  expect(await page.locator(".scores").innerText()).toMatch(/64.*90%.*25%.*56%/s);
  await button(page, "Level").click();
  await page.getByRole("menuitemradio", { name: "Error" }).click();
  await eventually(() => page.locator(".finding p").allTextContents()).toEqual(["Also mapped by listAll."]);
  await page.getByRole("link", { name: "Diagnostics" }).click();
  await eventually(() => page.locator(".packages").textContent()).toBe("org.moneyMoney");
});

test("changes are listed, copied as Markdown and marked on the cards", async () => {
  const page = await open("#/changes");
  await button(page, "Copy as Markdown").click();
  await eventually(() => clipboard(page)).toMatch(/Breaking.*Order\.discount/s);
  await page.getByRole("link", { name: "GET /orders/{id}", exact: true }).last().click();
  await card(page, "GET /orders/{id}").getByText("Changed").waitFor();
  await card(page, "POST /invoices").getByText("New", { exact: true }).waitFor();
  expect(
    await page
      .getByRole("article")
      .getByText(/^(New|Changed)$/)
      .count(),
  ).toBe(2);
});

test("headings come in Chinese by setting, and the theme is remembered", async () => {
  const page = await open("", { model: { ...petshop, info: { ...petshop.info, language: "zh" } } });
  await page.getByText("9 个接口").waitFor();
  await card(page, "GET /orders/{id}").getByRole("heading", { name: "路径参数" }).waitFor();
  await button(page, "切换到深色主题").click();
  await page.reload();
  await button(page, "切换到浅色主题").waitFor();
  expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
});

test("3,000 endpoints are windowed, the address follows the scrolling, and a dense cycle expands within bounds", async () => {
  const page = await open("#/endpoints/get-things-2500", { model: crowded(3000) });
  await expectInView(card(page, "GET /things/2500"));
  expect(await page.getByRole("article").count()).toBeLessThan(12);
  expect(await page.getByRole("navigation").getByRole("link").count()).toBeLessThan(80);
  await button(card(page, "GET /things/2500"), "Expand all").click();
  expect(await card(page, "GET /things/2500").locator(".field").count()).toBeLessThanOrEqual(600);
  await page.mouse.wheel(0, 20_000);
  await eventually(() => hashOf(page)).toMatch(/(things-25(?!00)\d\d|group25[1-9])$/);
});

test("printing lays out every card, subtype and type, and then gives the page back", async () => {
  const many = crowded(50);
  const model = {
    ...petshop,
    groups: [...petshop.groups, ...many.groups],
    operations: [...petshop.operations, ...many.operations],
  };
  const page = await open("#/endpoints/get-things-30", { model });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await page.getByRole("article").count()).toBe(60);
  expect(await card(page, "POST /orders").innerText()).toMatch(/quantity.*cardNumber.*iban/s);
  expect(await page.getByRole("main").innerText()).toMatch(
    /Sixty calls.*shop\.Transfer.*OUT_OF_STOCK.*Order\.discount/s,
  );
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expectInView(card(page, "GET /things/30"));
  const pages = (await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g);
  expect(pages.length).toBeGreaterThan(15);
});
