import { describe, expect, test } from "vitest";
import {
  baseUrls,
  bodyChoices,
  checkJsonText,
  checkTypedText,
  exampleDraft,
  exampleRequest,
  snippets,
} from "../../src/requests";
import { causeOfSilence, indentJson } from "../../src/viewer/try/send";
import { answer, content, field, list, object, operation, petshop, ref, scalar } from "../viewer/petshop";

const byId = (id) => petshop.operations.find((one) => one.id === id);
const get = (path, rest) => exampleRequest(petshop, operation("GET", path, "orders", "call", rest));
const text = scalar("string");

describe("the example request", () => {
  test("has the base path and what is required, and leaves out what is optional", () => {
    expect(exampleRequest(petshop, byId("get-orders-id"))).toEqual({
      method: "GET",
      url: "http://localhost:8080/api/orders/42",
      headers: [],
    });
    expect(exampleRequest(petshop, byId("get-orders")).url).toBe("http://localhost:8080/api/orders");
    expect(exampleRequest(petshop, byId("post-invoices")).url).toBe("http://localhost:8081/invoices");
  });

  test("has a placeholder for credentials, and a body that fits its schema", () => {
    const { headers, body } = exampleRequest(petshop, byId("post-orders"));
    expect(headers).toContainEqual({ name: "Authorization", value: "Bearer YOUR_TOKEN" });
    expect(JSON.parse(body.text)).not.toHaveProperty("id");
    expect(checkJsonText(petshop, ref("Order"), body.text)).toEqual([]);
  });

  test("meets the conditions of its mapping", () => {
    const conditions = [
      { in: "query", text: "type=csv" },
      { in: "header", text: "X-Version=2" },
      { in: "query", text: "draft!=1" },
    ];
    expect(get("/a", { conditions })).toMatchObject({
      url: "http://localhost:8080/api/a?type=csv",
      headers: [{ name: "X-Version", value: "2" }],
    });
  });

  test("writes lists, maps, matrix parameters and a path that takes the rest", () => {
    const parameters = [
      field("rest", text, { in: "path", example: "a b/c" }),
      field("lang", text, { in: "matrix", example: "en" }),
      field("ids", list(scalar("integer")), { in: "query", explode: false, example: [1, 2] }),
      field("filter", { kind: "map", value: text }, { in: "query", example: { colour: "red" } }),
    ];
    expect(get("/文件/{rest}", { template: "/文件/{*rest}", parameters }).url).toBe(
      "http://localhost:8080/api/%E6%96%87%E4%BB%B6/a%20b/c;lang=en?ids=1%2C2&colour=red",
    );
  });

  test("asks for a media type only where the server would not choose it anyway", () => {
    const accept = (...types) =>
      get("/a", { responses: [{ ...answer("200"), contents: content(text, ...types) }] }).headers[0]?.value;
    expect([accept("application/json"), accept("text/csv"), accept("application/xml", "application/json")]).toEqual([
      undefined,
      "text/csv",
      "application/json",
    ]);
  });

  test("offers JSON first, and each other media type", () => {
    const body = { required: true, contents: content(ref("Order"), "application/xml", "application/json") };
    const one = operation("PUT", "/a", "orders", "call", { body });
    expect(bodyChoices(petshop, one).map(({ mediaType }) => mediaType)).toEqual([
      "application/json",
      "application/xml",
    ]);
    expect(exampleDraft(petshop, one).body.text).toMatch(/^\{/);
  });

  test.each([
    ["httpie", "http DELETE http://localhost:8080/api/orders/42 \\\n  'Authorization:Bearer YOUR_TOKEN'"],
    ["java", '.method("DELETE", HttpRequest.BodyPublishers.noBody())'],
    ["python", 'requests.delete(\n    "http://localhost:8080/api/orders/42",'],
  ])("is written for %s", (id, expected) => {
    expect(snippets.find((one) => one.id === id).write(exampleRequest(petshop, byId("delete-orders-id")))).toContain(
      expected,
    );
  });
});

test.each([
  ["https://shop.example/", "https://shop.example/api"],
  ["https://shop.example/api", "https://shop.example/api"],
  ["http://api", "http://api/api"],
  ["shop.example:9000", "http://shop.example:9000/api"],
  ["/gateway", "http://localhost:8080/gateway/api"],
])("the server %s is reached at %s", (url, expected) => {
  expect(baseUrls({ ...petshop, info: { ...petshop.info, servers: [{ url }] } }, petshop.services[0])).toEqual([
    expected,
  ]);
});

describe("checking", () => {
  const problems = (json, model = petshop, id = "Order") =>
    checkJsonText(model, ref(id), json).map(({ path, kind }) => `${path} ${kind}`);

  test.each([
    ['{"lines": [], "id": "ignored"}', []],
    ["{", [" not-json"]],
    ["[]", [" wrong-type"]],
    ["{}", ["lines missing"]],
    [
      '{"lines": [{"quantity": 0}, {"quantity": 1.5}]}',
      ["lines[0].quantity broken-rule", "lines[1].quantity wrong-type"],
    ],
    ['{"lines": [], "giftMessage": "x", "__proto__": 1}', ["giftMessage broken-rule", "__proto__ unknown-field"]],
    ['{"lines": [], "payment": {"method": "transfer"}}', ["payment.iban missing"]],
    ['{"lines": [], "payment": {"method": "cash"}}', ["payment no-variant"]],
  ])("the body %s", (json, expected) => {
    expect(problems(json)).toEqual(expected);
  });

  test("ends on an alias of itself, and passes a pattern that only Java reads", () => {
    const loop = { kind: "alias", id: "Loop", javaName: "Loop", type: ref("Loop") };
    const word = object("Word", [
      field("text", scalar("string", { constraints: { pattern: "\\p{javaLowerCase}++" } })),
    ]);
    const model = { ...petshop, schemas: [loop, word] };
    expect([...problems("1", model, "Loop"), ...problems('{"text": "a"}', model, "Word")]).toEqual([]);
  });

  test("reads a parameter's text by its type", () => {
    const kinds = (type, typed) => checkTypedText(petshop, type, typed).map(({ kind }) => kind);
    expect(kinds(text, "12")).toEqual([]);
    expect(kinds(list(scalar("integer")), "1, x")).toEqual(["wrong-type"]);
    expect(kinds(ref("OrderStatus"), "LOST")).toEqual(["broken-rule"]);
  });
});

test("a failure from an HTTPS page to plain HTTP is put down to mixed content, except on loopback", () => {
  const cause = (page, url) => causeOfSilence(page, new URL(url));
  expect(cause("https:", "http://shop.example")).toBe("mixed-content");
  expect([cause("https:", "http://localhost:8080"), cause("file:", "http://shop.example")]).toEqual([
    "network",
    "network",
  ]);
});

test("a response is indented without touching its values", () => {
  expect(indentJson('{"id":9007199254740993,"a, b":["{ }"],"c":{}}')).toBe(
    '{\n  "id": 9007199254740993,\n  "a, b": [\n    "{ }"\n  ],\n  "c": {}\n}',
  );
});
