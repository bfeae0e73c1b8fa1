import axe from "axe-core";
import { expect, test } from "vitest";
import { card, eventually, expectInView, withExportedPage } from "../viewer/exported-page";

const open = withExportedPage();
const PAGES = [
  "types",
  "types/Order",
  "pages/Rate%20limits",
  "dictionaries",
  "quality",
  "changes",
  "diagnostics",
  "gone",
];

async function goTo(page, place) {
  await page.evaluate((hash) => (location.hash = hash), `#/${place}`);
  await eventually(() => page.evaluate(() => document.activeElement.closest(".item") !== null)).toBe(true);
}

async function violations(page) {
  const result = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return result.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

test.each(["light", "dark"])("axe finds nothing in the %s theme", async (colorScheme) => {
  const page = await open("#/endpoints/post-orders/body/payment/card/cardNumber", {
    colorScheme,
    reducedMotion: "reduce",
  });
  await page.evaluate(axe.source);
  await card(page, "GET /rates").waitFor();
  expect(await violations(page)).toEqual([]);
  await card(page, "POST /orders").getByRole("button", { name: "Try it" }).click();
  await page.getByLabel("Base URL").fill("nowhere");
  await page.getByRole("button", { name: "Send" }).click();
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  for (const place of PAGES) {
    await goTo(page, place);
    expect([place, await violations(page)]).toEqual([place, []]);
  }
  await page.keyboard.press("Control+k");
  await page.keyboard.type("order");
  expect(await violations(page)).toEqual([]);
});

test("at 375 px nothing sticks out, and the navigation is a drawer", async () => {
  const page = await open("", { viewport: { width: 375, height: 700 } });
  const tooWide = () =>
    page.evaluate(() =>
      [...document.querySelectorAll(".item *, .viewer-header *")]
        .filter((element) => element.getBoundingClientRect().right > innerWidth)
        .map((element) => element.outerHTML.slice(0, 100)),
    );
  await page.getByRole("button", { name: "Contents" }).click();
  await page.getByRole("navigation").getByRole("link", { name: "Place an order" }).click();
  await expectInView(card(page, "POST /orders"));
  expect(await page.getByRole("navigation").count()).toBe(0);
  expect(await tooWide()).toEqual([]);
  for (const place of PAGES) {
    await goTo(page, place);
    expect([place, await tooWide()]).toEqual([place, []]);
  }
  await page.evaluate(axe.source);
  expect(await violations(page)).toEqual([]);
});

test("nothing moves for a reader who asks for reduced motion", async () => {
  const page = await open("", { reducedMotion: "reduce" });
  const durations = await page.evaluate(() =>
    [...document.querySelectorAll("*")].map((one) => getComputedStyle(one).transitionDuration),
  );
  expect(new Set(durations)).toEqual(new Set(["0s"]));
});
