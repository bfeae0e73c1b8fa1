import { afterAll, beforeEach, expect, test } from "vitest";
import { startEchoServer } from "../viewer/echo-server";
import { card, withExportedPage } from "../viewer/exported-page";

const server = await startEchoServer();
const open = withExportedPage(server.url);
beforeEach(() => void server.received.splice(0));
afterAll(() => server.close());

async function tryIt(page, name, baseUrl = server.url) {
  await card(page, name).getByRole("button", { name: "Try it" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Base URL").fill(baseUrl);
  return dialog;
}

async function send(dialog) {
  await dialog.getByRole("button", { name: "Send" }).click();
  await dialog.getByRole("alert").waitFor();
  return dialog.getByRole("region", { name: "Response" }).innerText();
}

test("a body is checked, sent with a token, and answered with status, time and headers", async () => {
  const page = await open("#/endpoints/post-orders");
  const dialog = await tryIt(page, "POST /orders");
  await dialog.getByText("The body fits the schema.").waitFor();
  const body = dialog.getByRole("textbox", { name: "Request body" });
  await body.fill('{"lines": [{"quantity": 0}]}');
  await dialog.getByText("lines[0].quantity breaks a rule: ≥ 1").waitFor();
  await dialog.getByLabel("Token").fill("s3cret");
  await dialog.getByLabel("Idempotency-Key").fill("k1");
  expect(await dialog.getByRole("tabpanel", { name: "curl" }).innerText()).toMatch(
    /127\.0\.0\.1.*Bearer s3cret.*k1.*"quantity": 0/s,
  );
  expect(server.received).toEqual([]);

  expect(await send(dialog)).toMatch(/201.*Created.*\d+ ms.*"id": 9007199254740993.*x-trace\s+abc/s);
  expect(server.received).toMatchObject([
    { method: "POST", url: "/orders", headers: { authorization: "Bearer s3cret", "idempotency-key": "k1" } },
  ]);
  expect(server.received[0].body.toString()).toBe('{"lines": [{"quantity": 0}]}');

  await page.keyboard.press("Escape");
  expect(await card(page, "POST /orders").innerText()).toMatch(/127\.0\.0\.1.*YOUR_TOKEN.*k1/s);
  const kept = await page.evaluate(() =>
    JSON.stringify([location.href, localStorage, sessionStorage, document.documentElement.outerHTML]),
  );
  expect(kept).not.toContain("s3cret");
  expect(await (await tryIt(page, "DELETE /orders/{id}")).getByLabel("Token").inputValue()).toBe("s3cret");
});

test("parameters go with basic credentials or an API key", async () => {
  const dialog = await tryIt(await open("#/endpoints/get-orders"), "GET /orders");
  await dialog.getByRole("button", { name: "Values" }).click();
  await dialog.getByRole("menuitemradio", { name: "SHIPPED" }).click();
  await dialog.getByLabel("tags").fill("a&b, 茶");
  await dialog.getByRole("tab", { name: "Basic" }).click();
  await dialog.getByLabel("User name").fill("ada");
  await dialog.getByLabel("Password").fill("pw");
  await send(dialog);
  await dialog.getByRole("tab", { name: "API key" }).click();
  await dialog.getByLabel("Key", { exact: true }).fill("k");
  await send(dialog);
  expect(server.received).toMatchObject([
    { url: "/orders?status=SHIPPED&tags=a%26b&tags=%E8%8C%B6", headers: { authorization: "Basic YWRhOnB3" } },
    { headers: { "x-api-key": "k" } },
  ]);
  expect(server.received[1].headers).not.toHaveProperty("authorization");
});

test("a file is uploaded", async () => {
  const dialog = await tryIt(await open("#/endpoints/post-pets-id-photo"), "POST /pets/{id}/photo");
  await dialog
    .getByLabel("photo")
    .setInputFiles({ name: "rex.png", mimeType: "image/png", buffer: Buffer.from("woof") });
  await dialog.getByLabel("caption").fill("Rex");
  await dialog.getByText("rex.png").waitFor();
  await send(dialog);
  const form = await server.received[0].form();
  expect([form.get("photo").name, await form.get("photo").text(), form.get("caption")]).toEqual([
    "rex.png",
    "woof",
    "Rex",
  ]);
});

test("a placeholder is never sent, and each failure is explained", async () => {
  const dialog = await tryIt(await open("#/endpoints/delete-orders-id"), "DELETE /orders/{id}");
  await send(dialog);
  expect(server.received[0].headers).not.toHaveProperty("authorization");
  await dialog.getByLabel("Base URL").fill(`${server.url}/closed`);
  expect(await send(dialog)).toMatch(/CORS.*Access-Control-Allow-Origin.*curl -X DELETE.*\/closed\/orders\/42/s);
  await dialog.getByLabel("id", { exact: true }).fill("");
  expect(await send(dialog)).toContain("Fill in every path parameter");
  await dialog.getByLabel("Base URL").fill("shop");
  expect(await send(dialog)).toContain("must start with http");
});
