import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { exporters, narrow } from "../../src/export";
import { FIXTURES } from "../support/sources";
import { exportAs } from "./support/exports";
import { AWKWARD, modelOf, shopModel } from "./support/shop";

// The HTML file needs a build of the viewer, and has its tests beside the viewer's.
const IDS = exporters.map(({ id }) => id).filter((id) => id !== "html");

test.each(IDS)("%s gives the same bytes on another day, under a safe file name", async (id) => {
  const first = await exportAs(id, shopModel(AWKWARD));
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2040-06-01") });
  const second = await exportAs(id, shopModel(AWKWARD)).finally(() => vi.useRealTimers());
  expect(second).toEqual(first);
  for (const { path } of first.files) expect(path).toMatch(/^[\p{L}\d][\p{L}\d_$./-]*$/u);
});

test.each(IDS.filter((id) => id !== "mxinfo"))("%s takes a model with no operations", async (id) => {
  expect((await exportAs(id, modelOf({}))).text.length).toBeGreaterThan(0);
});

test.each(["openapi", "openapi-3.0", "swagger-2", "postman", "http", "jmeter", "raml", "typescript"])(
  "%s reports what it leaves out",
  async (id) => {
    expect((await exportAs(id, shopModel())).omissions.slice(0, 2)).toEqual([
      "Operations that are not HTTP are left out: RPC Stock.count, SEND /app/chat, OPERATION Oven.bake and 1 more.",
      "APIs that the project only calls are left out: GET /rates.",
    ]);
  },
);

test.each(IDS.filter((id) => id !== "mxinfo"))("%s takes a model that the first release exported", async (id) => {
  const model = JSON.parse(readFileSync(join(FIXTURES, "intake/version-1/model.json"), "utf8"));
  expect((await exportAs(id, model)).text.length).toBeGreaterThan((await exportAs(id, modelOf({}))).text.length);
});

test("the model is exported whole", async () => {
  expect(JSON.parse((await exportAs("model", shopModel(AWKWARD))).text)).toEqual(shopModel(AWKWARD));
});

describe("narrowing", () => {
  const ids = (items) => items.map(({ id }) => id);

  test("keeps only the types and dictionaries that the chosen operations use, and the error codes", () => {
    const model = narrow(shopModel(), { group: "Files" });
    expect(model.operations.map(({ name }) => name)).toEqual(["upload", "search"]);
    expect([ids(model.groups), ids(model.schemas), ids(model.dictionaries)]).toEqual([["files"], ["Tree"], ["faults"]]);
  });

  test("to an audience drops the endpoints that have none", () => {
    expect(narrow(shopModel(), { audience: "public", service: "shop" }).operations.map(({ name }) => name)).toEqual([
      "find",
    ]);
  });

  test("to an API takes its title and version", () => {
    expect(narrow(shopModel(), { api: "storefront" }).info).toMatchObject({ title: "Storefront", version: "3" });
  });

  test("names the choices when one is wrong", () => {
    expect(() => narrow(shopModel(), { group: "pets" })).toThrow(
      'There is no group "pets". Choose from: orders, files, inside.',
    );
    expect(() => narrow(shopModel(), { group: "files", audience: "public" })).toThrow("No endpoint belongs to");
  });
});
