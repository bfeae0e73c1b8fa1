import { readdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { analyze } from "../../src/analysis";
import { FIXTURES, readFolder } from "../support/sources";
import { openApiFaults } from "./support/consumers";
import { exportAs, MODELS, ROOT, SAMPLE, scratchFolder } from "./support/exports";
import { answer, AWKWARD, field, json, modelOf, operation, shopModel, string } from "./support/shop";
import { compile, runOpenApiTypeScript } from "./support/typescript";

const VERSIONS = ["openapi", "openapi-3.0", "swagger-2"];
const documentOf = async (model, id = "openapi") => JSON.parse((await exportAs(id, model)).text);

/** Each folder within an area of the fixtures is a project, and so is an area that holds Java itself. */
function javaProjects() {
  const isJava = (name) => name.endsWith(".java");
  const foldersIn = (folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => join(folder, name));
  return foldersIn(FIXTURES)
    .flatMap((area) => (readdirSync(area).some(isJava) ? [area, ...foldersIn(area)] : foldersIn(area)))
    .filter((folder) => readdirSync(folder, { recursive: true }).some(isJava));
}

describe("an independent validator", () => {
  test.each([SAMPLE, ...javaProjects()].map((folder) => relative(ROOT, folder)))("accepts %s", async (folder) => {
    expect(await openApiFaults(await documentOf(analyze(readFolder(join(ROOT, folder)), {})))).toEqual([]);
  });

  test.each(MODELS)("accepts every version of %s", async (_, load) => {
    const model = load();
    for (const id of VERSIONS) expect([id, ...(await openApiFaults(await documentOf(model, id)))]).toEqual([id]);
  });

  test("refuses a path variable with no parameter", async () => {
    const document = await documentOf(shopModel());
    delete document.paths["/orders/{id}"].get.parameters;
    expect(await openApiFaults(document)).not.toEqual([]);
  });
});

test.each(MODELS)("openapi-typescript's output compiles for %s", async (_, load) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "api.json"), (await exportAs("openapi", load())).text);
  await runOpenApiTypeScript(folder, "api.json", "api.ts");
  await expect(compile(folder, "api.ts")).resolves.toBeUndefined();
});

test("YAML says the same as JSON, also to a reader of YAML 1.1", async () => {
  const model = shopModel(AWKWARD);
  const { text } = await exportAs("openapi", model, { yaml: true });
  for (const version of ["1.1", "1.2"]) expect(parse(text, { version })).toEqual(await documentOf(model));
});

describe("schemas", () => {
  test("3.1 has one component per type, with one-way properties and a discriminator", async () => {
    const { schemas } = (await documentOf(shopModel())).components;
    expect(schemas.Order.properties).toMatchObject({
      id: { readOnly: true },
      pin: { writeOnly: true },
      note: { type: ["string", "null"] },
      total: { exclusiveMinimum: 0 },
      payment: { anyOf: [{ $ref: "#/components/schemas/Payment" }, { type: "null" }] },
    });
    expect(Object.keys(schemas.Order.properties)).toContain("__proto__");
    expect(schemas.Payment.oneOf).toHaveLength(2);
    expect(schemas.Payment.discriminator.mapping.card).toBe("#/components/schemas/Card");
    expect(schemas.u8ba2u5355u884c.title).toBe("订单行");
  });

  test("3.0 has its own words for null, bounds and what stands beside a reference", async () => {
    expect((await documentOf(shopModel(), "openapi-3.0")).components.schemas.Order.properties).toMatchObject({
      note: { type: "string", nullable: true, example: "urgent" },
      total: { minimum: 0, exclusiveMinimum: true },
      state: { allOf: [{ $ref: "#/components/schemas/State" }], description: "Where it stands." },
    });
  });

  test("a type with no source claims no shape", async () => {
    const { schema } = (await documentOf(shopModel())).paths["/files"].post.responses[200].content["application/json"];
    expect(schema).toEqual({ "x-unknown-type": "lib.Receipt", description: expect.stringContaining("Unknown type") });
  });
});

describe("operations", () => {
  const services = (...basePaths) =>
    basePaths.map((basePath, index) => ({ id: `s${index}`, name: `S${index}`, basePath, port: 9000 + index }));
  const inServices = (...routes) => routes.map((route, index) => operation(route, "get", { serviceId: `s${index}` }));

  test("handlers that share a route are merged, and that is reported", async () => {
    const { text, omissions } = await exportAs("openapi", shopModel());
    const { parameters, responses } = JSON.parse(text).paths["/orders/report"].get;
    expect(parameters).toEqual([
      { name: "type", in: "query", required: true, schema: { type: "string", enum: ["csv", "pdf"] } },
    ]);
    expect(Object.keys(responses[200].content)).toEqual(["text/csv", "application/pdf"]);
    expect(omissions).toContain("Handlers that share a route are merged into one operation: GET /orders/report.");
  });

  test("a parameter of only one merged handler is optional", async () => {
    const withKey = operation("GET /a", "one", { parameters: [field("key", string, { in: "query", required: true })] });
    const { paths } = await documentOf(modelOf({ operations: [withKey, operation("GET /a", "all")] }));
    expect(paths["/a"].get.parameters[0].required).toBeUndefined();
  });

  test("a shared base path stands in the servers, once", async () => {
    const withServers = (...urls) =>
      documentOf({ ...shopModel(), info: { title: "Shop", language: "en", servers: urls.map((url) => ({ url })) } });
    expect((await withServers()).servers).toEqual([{ url: "http://localhost:8080/api" }]);
    expect((await withServers("https://shop.test/api/", "/")).servers).toEqual([
      { url: "https://shop.test/api" },
      { url: "/api" },
    ]);
  });

  test("a second service has its own servers, or a prefix where the format has none", async () => {
    const model = modelOf({ services: services("/a", "/b"), operations: inServices("GET /x", "GET /y") });
    expect((await documentOf(model)).paths["/y"].get.servers).toEqual([{ url: "http://localhost:9001/b" }]);
    expect(Object.keys((await documentOf(model, "swagger-2")).paths)).toEqual(["/a/x", "/b/y"]);
  });

  test("equal routes of different services are both kept", async () => {
    const operations = inServices("GET /x", "GET /x");
    expect(Object.keys((await documentOf(modelOf({ services: services("/a", "/b"), operations }))).paths)).toEqual([
      "/a/x",
      "/b/x",
    ]);
    const { text, omissions } = await exportAs("openapi", modelOf({ services: services("", ""), operations }));
    const merged = JSON.parse(text).paths["/x"].get;
    expect(merged.servers).toHaveLength(2);
    expect(merged.description).toMatch(/S0.*S1/s);
    expect(omissions.join()).toContain("different services");
  });

  test("called APIs are left out, unless they are all there is", async () => {
    expect((await documentOf(shopModel())).paths).not.toHaveProperty(["/rates"]);
    expect(
      (await documentOf(modelOf({ operations: [operation("GET /rates", "rates", { isCalled: true })] }))).paths,
    ).toHaveProperty(["/rates"]);
  });

  test("operation ids are unique, whatever the order", async () => {
    const inPets = { handler: { className: "shop.PetController" } };
    const operations = [
      operation("GET /a", "list", { id: "get-a" }),
      operation("GET /b", "list", { id: "get-b" }),
      operation("GET /c", "list", inPets),
      operation("GET /d", "count"),
    ];
    for (const order of [operations, operations.toReversed()]) {
      const { paths } = await documentOf(modelOf({ operations: order }));
      expect(["/a", "/b", "/c", "/d"].map((path) => paths[path].get.operationId)).toEqual([
        "list_get_a",
        "list_get_b",
        "petList",
        "count",
      ]);
    }
  });

  test("path parameters are fitted to the path, and odd methods and statuses stay valid", async () => {
    const stray = field("stray", string, { in: "path" });
    const operations = [
      operation("GET /a/{id}", "a", { parameters: [stray], responses: [answer("999", json(string))] }),
      operation("PROPFIND /b", "b"),
    ];
    for (const id of VERSIONS) {
      const { text, omissions } = await exportAs(id, modelOf({ operations }));
      expect(await openApiFaults(JSON.parse(text))).toEqual([]);
      expect(omissions.join()).toContain("PROPFIND /b");
    }
  });

  test("security, roles, deprecation, dictionaries and error codes are carried", async () => {
    const { paths, info } = await documentOf(shopModel());
    expect(paths["/orders"].post).toMatchObject({
      security: [{ oauth: ["orders:write"] }],
      "x-roles": ["CLERK"],
      tags: ["Orders"],
    });
    expect(paths["/orders/{id}"]).toMatchObject({
      get: { security: [] },
      delete: { deprecated: true, security: [{ key: [] }] },
    });
    expect(paths["/orders/{id}"].get.responses[404].description).toContain("40401");
    expect(info.description).toMatch(/See Order and find\..*## Regions.*## Faults/s);
  });

  test("examples from the sources are kept, and a request body with none gets one", async () => {
    const { paths } = await documentOf(shopModel());
    expect(paths["/orders/{id}"].get.parameters[0].example).toBe(7);
    const { value } = paths["/orders"].post.requestBody.content["application/json"].examples.generated;
    expect(value.note).toBe("urgent");
    expect(value).not.toHaveProperty("id");
  });

  test("Swagger 2 reports what it cannot hold", async () => {
    const { omissions } = await exportAs("swagger-2", shopModel());
    expect(omissions).toEqual(
      expect.arrayContaining([
        "Cookie parameters are left out: GET /orders/{id}.",
        "Subtypes are only listed in x-oneOf: Payment.",
      ]),
    );
  });
});
