import { describe, expect, test } from "vitest";
import { highlight, parseQuery, queryText, Search } from "../../src/search";
import { crowded, field, object, petshop, scalar } from "../viewer/petshop";

const search = new Search(petshop);
const found = (query, among = search) => among.find(query).entries.map(({ target }) => target.join("/"));

describe("the first hit", () => {
  test.each([
    ["post ord", "endpoints/post-orders"],
    ["GET /orders", "endpoints/get-orders"],
    ["/orders/{id}", "endpoints/get-orders-id"],
    ["delete order", "endpoints/delete-orders-id"],
    ["create order", "endpoints/post-orders"],
    ["how do I cancel an order", "endpoints/delete-orders-id"],
    ["upload pet photo quickly", "endpoints/post-pets-id-photo"],
    // Typos
    ["cancle order", "endpoints/delete-orders-id"],
    ["statistcs", "endpoints/get-orders-statistics"],
    ["uplaod", "endpoints/post-pets-id-photo"],
    ["invoises", "endpoints/post-invoices"],
    // Abbreviations
    ["pet cats", "endpoints/get-pets-categories"],
    ["gos", "endpoints/get-orders-statistics"],
    ["gift msg", "types/Order/giftMessage"],
    ["qty", "types/OrderLine/quantity"],
    // Pasted addresses
    ["https://shop.example/api/orders/42?verbose=1", "endpoints/get-orders-id"],
    ["localhost:8080/api/orders/statistics", "endpoints/get-orders-statistics"],
    ['10.0.0.7 - - [10/Mar/2025:09:30:00 +0000] "DELETE /api/orders/42 HTTP/1.1" 204', "endpoints/delete-orders-id"],
    ["curl -X POST 'https://shop.example/gateway/api/pets/7/photo'", "endpoints/post-pets-id-photo"],
    ["/orders/stat", "endpoints/get-orders-statistics"],
    // Java names
    ["placeOrder", "endpoints/post-orders"],
    ["categorytree", "endpoints/get-pets-categories"],
    ["StockService.reserve", "endpoints/rpc-stockservice-reserve"],
    // Types, fields, parameters, values, codes and prose
    ["OrderLine", "types/OrderLine"],
    ["Order", "types/Order"],
    ["iban", "types/Transfer/iban"],
    ["page_size", "endpoints/get-orders/query/pageSize"],
    ["idempotency", "endpoints/post-orders/header/Idempotency-Key"],
    ["SHIPPED", "types/OrderStatus/SHIPPED"],
    ["40902", "dictionaries/errors/40902"],
    ["OUT_OF_STOCK", "dictionaries/errors/40902"],
    ["charged", "endpoints/post-orders"],
    ["throttling", "pages/Rate limits"],
    // Chinese
    ["宠物", "endpoints/get-pets-categories"],
    ["发票创建", "endpoints/post-invoices"],
    ["库存不足", "dictionaries/errors/40902"],
  ])("of %s is %s", (query, expected) => {
    expect(found(query)[0]).toBe(expected);
  });
});

test.each([
  ["method:delete", ["endpoints/delete-orders-id"]],
  ["order role:CUSTOMER method:POST", ["endpoints/post-orders"]],
  ["group:pets", ["endpoints/get-pets-categories", "endpoints/post-pets-id-photo"]],
  ["is:deprecated", ["endpoints/get-orders-statistics"]],
  ["statistics is:current", []],
  ["team:catalogue", ["endpoints/get-pets-categories"]],
  ["role:nobody", []],
])("the filters of %s", (query, expected) => {
  expect(found(query)).toEqual(expected);
});

test("an error code also leads to the endpoints that answer with it", () => {
  expect(found("40401")).toEqual(["dictionaries/errors/40401", "endpoints/get-orders-id/404"]);
});

test("a filter with a space survives being written into the query", () => {
  const query = { text: "list", filters: [{ name: "group", value: "Back office" }] };
  expect(parseQuery(queryText(query), search.facets)).toEqual(query);
});

test.each(["", "   ", "zzzzqqq", "(((", "\\", "%E0%A4%A", "\ud800", "x".repeat(50_000)])(
  "%#: nonsense finds nothing",
  (query) => {
    expect(found(query)).toEqual([]);
  },
);

test("a field's short caption counts for more than a message that mentions it", () => {
  const schemas = [object("Shelf", [field("stock", scalar("integer"), { description: "库存" })])];
  expect(found("库存", new Search({ ...petshop, schemas }))).toEqual([
    "types/Shelf/stock",
    "dictionaries/errors/40902",
  ]);
});

test("names that objects have are ordinary", () => {
  const schemas = [object("Odd", [field("__proto__", scalar("string")), field("constructor", scalar("string"))])];
  const odd = new Search({ ...petshop, schemas });
  expect(found("__proto__", odd)[0]).toBe("types/Odd/__proto__");
  expect(found("constructor", odd)[0]).toBe("types/Odd/constructor");
});

test("a large project gives a short list and the whole count, however much was indexed beforehand", () => {
  const large = new Search(crowded(3000));
  expect(large.prepare(100)).toBe(true);
  expect(large.find("things")).toMatchObject({ total: 3000, entries: { length: 40 } });
  expect(found("/things/2999", large)[0]).toBe("endpoints/get-things-2999");
});

test("highlighting marks what matched and keeps the text whole", () => {
  const marks = (text, query) =>
    highlight(text, search.find(query).terms)
      .map((one) => (one.isMatch ? `[${one.text}]` : one.text))
      .join("");
  expect(marks("/orders/{id}", "post ord")).toBe("/[ord]ers/{id}");
  expect(marks("Cancel an order", "cancle")).toBe("[Cancel] an order");
  expect(marks("查询宠物分类", "宠物")).toBe("查询[宠物]分类");
});
