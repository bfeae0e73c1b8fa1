import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findSchema } from "../../src/model";
import { analyzeFolder, operationOf, routesOf } from "../support/analyze";
import { FIXTURES } from "../support/sources";

const project = (name) => analyzeFolder(join(FIXTURES, "tools", name));
const named = (fields) => Object.fromEntries(fields.map((field) => [field.name, field]));
const propertiesOf = (model, id) => named(findSchema(model, id).properties);
const responseOf = (operation, status) => operation.responses.find((one) => one.status === status);
const groupOf = (model, operation) => model.groups.find((group) => group.id === operation.groupId);
const messages = (model, code) => model.diagnostics.filter((one) => one.code === code).map((one) => one.message);
const statusTexts = (operation) =>
  Object.fromEntries(
    operation.responses.map(({ status, description, causes = [] }) => [
      status,
      [description, ...causes.map((cause) => cause.message)].filter(Boolean),
    ]),
  );

describe("Miredot", () => {
  const model = project("miredot");
  const list = operationOf(model, "GET /hats");

  test("takes the title, base URL, introduction, filter and checks from the pom", () => {
    expect(model.info).toMatchObject({
      title: "Hats 2.1",
      servers: [{ url: "https://hats.example" }],
      description: "# Welcome\n\nAll our **hats**.",
    });
    expect(routesOf(model)).toEqual(["DELETE /hats/{id}", "GET /hats", "GET /hats/best", "PUT /hats/{id}"]);
    expect(model.checkLevels).toContainEqual({ name: "missing-return-doc", value: "error" });
    expect(messages(model, "settings-imported")[0]).toContain("no effect: licence, ");
    expect(JSON.stringify(model)).not.toContain("made-up");
  });

  test("reads its tags", () => {
    expect(list).toMatchObject({
      summary: "All hats",
      description: "Lists hats. Newest first.",
      labels: ["search", "catalogue"],
      authors: ["Milliners"],
      parameters: [{ name: "X-Shop", in: "header", description: "The shop to ask" }],
    });
    expect(list.attributes).toBeUndefined();
    expect(responseOf(list, "200").headers).toMatchObject([{ name: "X-Total", description: "How many there are" }]);
  });

  test("a tag suppresses a general status rule, unless it is sticky", () => {
    expect(statusTexts(list)).toEqual({ 200: [], 500: ["Disk full"], 503: ["Stocktaking", "Closed"] });
  });

  test("applies rules by verb and by exception, with the text of @throws first", () => {
    expect(statusTexts(operationOf(model, "PUT /hats/{id}"))).toEqual({
      200: [],
      410: ["It was sold"],
      412: ["Bad input"],
      500: ["Oops"],
      503: ["Closed"],
    });
    expect(statusTexts(operationOf(model, "DELETE /hats/{id}"))[410]).toEqual(["Gone for good"]);
  });

  test("documents the types that annotations and tags name", () => {
    const replace = operationOf(model, "PUT /hats/{id}");
    expect(responseOf(list, "200").contents[0].type).toMatchObject({ kind: "list", item: { id: "Hat" } });
    expect(replace.body.contents[0].type.id).toBe("Hat");
    expect(responseOf(replace, "200").contents[0].type.id).toBe("Hat");
    expect(responseOf(operationOf(model, "GET /hats/best"), "200").contents[0].type.id).toBe("Hat");
    expect(responseOf(operationOf(model, "DELETE /hats/{id}"), "200").contents).toEqual([]);
  });

  test("replaces types, and reports a malformed replacement", () => {
    const hat = propertiesOf(model, "Hat");
    expect(Object.keys(hat)).toEqual(["name", "made", "shops"]);
    expect(hat.made.type.label).toBe("millis since 1970");
    expect(hat.shops.type).toMatchObject({ kind: "map", value: { kind: "list", item: { name: "string" } } });
    expect(model.diagnostics).toContainEqual(
      expect.objectContaining({ code: "setting-unusable", origin: { file: "pom.xml", line: 25 } }),
    );
  });
});

describe("smart-doc", () => {
  const model = project("smart-doc");
  const search = operationOf(model, "GET /api/teas/search");
  const add = operationOf(model, "POST /api/teas");

  test("filters, prefixes and groups", () => {
    expect(routesOf(model)).toEqual([
      "GET /api/teas/open/prices",
      "GET /api/teas/open/wrapped",
      "GET /api/teas/search",
      "POST /api/teas",
      "RPC StockService.count",
    ]);
    expect(groupOf(model, search)).toMatchObject({ name: "茶叶管理", section: "Shop front" });
    expect(groupOf(model, add).name).toBe("Stock");
    expect(model.info).toMatchObject({ title: "Tea house", revisions: [{ version: "1.0", date: "2020-01-01" }] });
  });

  test("reads titles, examples and extensions", () => {
    expect(search).toMatchObject({
      summary: "Find teas. Quickly",
      description: "Searches by name.",
      since: "1.2",
      extensions: [{ name: "x-limits", value: { perMinute: 60 } }],
    });
    expect(search.attributes).toBeUndefined();
    expect(named(search.parameters).size).toMatchObject({ description: "Page size", example: 20 });
    expect(add.body).toMatchObject({ description: "The new one", contents: [{ type: { id: "Tea" } }] });
    expect(responseOf(add, "200").contents[0].examples).toEqual([{ value: { id: 1 } }]);
  });

  test("drops, replaces and adds parameters, and shows no token", () => {
    expect(Object.keys(named(search.parameters))).toEqual(["size", "page", "Authorization", "X-Shop"]);
    expect(named(search.parameters)["X-Shop"]).toMatchObject({ example: 7, since: "1.1", type: { name: "integer" } });
    expect(named(search.parameters).Authorization).toMatchObject({ description: "Your token", required: true });
    expect(operationOf(model, "GET /api/teas/open/prices").parameters).toEqual([]);
    expect(JSON.stringify(model)).not.toMatch(/made-up|torna/);
  });

  test("wraps a result once, and no download", () => {
    const typeOf = (route) => responseOf(operationOf(model, route), "200").contents[0].type;
    expect(typeOf("GET /api/teas/search").id).toBe("ReplyOfTea");
    expect(typeOf("GET /api/teas/open/wrapped").id).toBe("ReplyOfString");
    expect(typeOf("GET /api/teas/open/prices").name).toBe("binary");
    expect(typeOf("POST /api/teas").kind).toBe("any");
  });

  test("reads fields' tags, and links them to dictionaries", () => {
    const tea = propertiesOf(model, "Tea");
    expect(tea.name).toMatchObject({ required: true, example: "Sencha", description: "Its name" });
    expect(tea.kindName.type.constraints.enum).toEqual(["GREEN", "BLACK"]);
    expect([tea.kind.dictionaryId, tea.kindCode.dictionaryId, tea.name.dictionaryId]).toEqual([
      "kind",
      "kind",
      undefined,
    ]);
    expect(tea.note).toBeDefined();
    expect(tea.cost.only).toBe("request");
  });

  test("makes tables of enums' constructor arguments", () => {
    expect(
      model.dictionaries.map(({ kind, title, entries }) => [
        kind,
        title,
        entries.map((one) => `${one.code} ${one.text}`),
      ]),
    ).toEqual([
      ["data", "Kinds", ["1 Green", "2 Black"]],
      ["errors", "Stock failures", ["4001 Sold out"]],
      ["errors", "Error codes", ["E0 Unknown"]],
    ]);
    expect(messages(model, "setting-unusable")).toEqual([expect.stringContaining("valuesResolverClass")]);
  });

  test("documents a tagged Dubbo service", () => {
    const count = operationOf(model, "RPC StockService.count");
    expect(count.parameters).toMatchObject([{ name: "name", in: "argument", example: "Sencha" }]);
    expect(count.details.map(({ value }) => value)).toEqual([
      "tea.rpc.StockService",
      "tri",
      "2.0",
      "https://tea.example/tea.rpc.StockService",
    ]);
  });
});

describe("wsdoc", () => {
  const model = project("wsdoc");

  test("mounts each class, and gathers APIs by id", () => {
    expect(routesOf(model)).toEqual([
      "GET /lifts/v2/queues",
      "GET /slopes/v1/reports",
      "GET /staff/rota",
      "POST /slopes/v1/reports",
    ]);
    expect(model.apis).toContainEqual({
      id: "slopes",
      title: "Slopes",
      version: "v1",
      description: "All about slopes.",
    });
    expect(operationOf(model, "GET /staff/rota").apiId).toBeUndefined();
  });

  test("unites scopes, and replaces traits and authorization scopes", () => {
    expect(operationOf(model, "GET /slopes/v1/reports")).toMatchObject({
      audiences: ["public"],
      traits: ["stable", "public"],
      access: { scopes: ["slopes:read"] },
      responses: [{ contents: [{ type: { id: "Report" } }] }],
    });
    expect(operationOf(model, "POST /slopes/v1/reports")).toMatchObject({
      audiences: ["public", "partner"],
      traits: ["experimental", "slow", "public", "partner"],
      access: { scopes: ["slopes:write", "admin"] },
    });
  });
});

describe("Lazydoc", () => {
  const model = project("lazydoc");
  const find = operationOf(model, "GET /bikes/{id}");

  test("reads the sibling class, pairing methods by their parameter types", () => {
    expect(routesOf(model)).toEqual(["GET /bikes/{id}", "POST /bikes"]);
    expect(find).toMatchObject({
      name: "findBike",
      summary: "Finds a bike.",
      description: "Even a stolen one.",
      parameters: [{ name: "id", description: "Its number" }],
    });
    expect(operationOf(model, "POST /bikes")).toMatchObject({
      summary: "Add",
      body: { description: "The new bike", contents: [{ type: { id: "Bike" } }] },
    });
    expect(groupOf(model, find)).toMatchObject({
      name: "Bikes",
      section: "Fleet",
      description: "Our bikes\n\nWear a helmet.",
    });
    expect(messages(model, "tag-unusable")).toEqual([expect.stringContaining("dd.MM.yyyy")]);
  });

  test("lists the errors of the method, the domain and the exception handlers", () => {
    expect(statusTexts(find)).toEqual({
      200: ["The bike"],
      401: ["Not signed in"],
      404: ["No such bike"],
      409: ["The fleet is locked"],
    });
    expect(responseOf(operationOf(model, "POST /bikes"), "401")).toBeUndefined();
  });

  test("describes properties and constants", () => {
    expect(propertiesOf(model, "Bike")).toMatchObject({
      frame: { description: "Frame number", required: true, only: "response", example: "F-100" },
      colours: { example: ["red", "blue"] },
      stock: { description: "Keys: a shop\n\nValues: its stock" },
    });
    expect(findSchema(model, "Gearing").values[0].description).toBe("One speed");
  });
});

describe("apidoc-generator", () => {
  const model = project("apidoc-generator");

  test("documents the configured interfaces from ordinary comments", () => {
    expect(model.operations).toMatchObject([
      {
        path: "LoanService.lend",
        summary: "Lends a book.",
        parameters: [
          { name: "isbn", description: "the book" },
          { name: "days", description: "how long" },
        ],
        responses: [{ status: "result", description: "the loan" }],
      },
    ]);
    expect(model.groups[0].description).toBe("Lending books");
  });

  test("a trailing comment stays on its line, and code, notes and headings describe nothing", () => {
    expect(findSchema(model, "Loan").properties.map((one) => one.description)).toEqual([
      "the book",
      undefined,
      "when it is due, at noon",
      "who has it",
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test("JAXRS-Analyzer", () => {
  const model = project("jaxrs-analyzer");
  const find = operationOf(model, "GET /v1/maps");
  expect(routesOf(model)).toEqual(["GET /v1/maps", "GET /v1/maps/tiles"]);
  expect(model.groups.map((group) => group.name)).toEqual(["maps"]);
  expect(model.info.servers).toEqual([{ url: "http://maps.example" }, { url: "https://maps.example" }]);
  expect(statusTexts(find)).toMatchObject({ 401: ["Not signed in"], 404: ["No such map"] });
  expect(find.parameters).toMatchObject([{ name: "lang", description: "The language of labels." }]);
  expect(messages(model, "tag-unusable")).toEqual(["@response was skipped: it must start with a status code."]);
});

describe("Enunciate", () => {
  const model = project("enunciate");

  test("reads enunciate.xml", () => {
    expect(routesOf(model)).toEqual(["GET /boats", "POST /boats", "PUT /boats"]);
    expect(model.info).toMatchObject({
      title: "Boats",
      version: "3.0",
      description: "Hire a **boat**.",
      contact: { email: "office@boats.example" },
      license: { name: "MIT" },
      terms: "© The Harbour",
    });
  });

  test("reads its tags", () => {
    const list = operationOf(model, "GET /boats");
    expect(list).toMatchObject({ name: "listBoats", parameters: [{ name: "X-Harbour", in: "header" }] });
    expect(groupOf(model, list)).toMatchObject({ name: "Fleet", description: "Every boat" });
    expect(statusTexts(list)).toEqual({ 200: ["The free boats"], 401: ["Not signed in"] });
    expect(responseOf(list, "200")).toMatchObject({
      contents: [{ type: { item: { id: "Boat" } }, examples: [{ value: [{ name: "Swan" }] }] }],
      headers: [{ name: "Warning", description: "299 Stale list" }, { name: "ETag" }],
    });
  });

  test("reads its annotations", () => {
    const [add, replace] = ["POST /boats", "PUT /boats"].map((route) => operationOf(model, route));
    expect(add.body.contents[0].type.id).toBe("Boat");
    expect(responseOf(add, "200").contents).toEqual([]);
    expect(responseOf(add, "409")).toMatchObject({
      headers: [{ name: "Location" }],
      contents: [{ type: { id: "Boat" } }],
    });
    expect(Object.keys(named(replace.parameters))).toEqual(["X-Harbour", "force"]);
    expect(replace.body.contents[0].type.id).toBe("Boat");
    expect(findSchema(model, "Boat").properties).toMatchObject([
      { name: "name", example: "Swan" },
      { name: "id", only: "response" },
      { name: "lock", type: { format: "password" } },
      { name: "rig", type: { constraints: { enum: ["SLOOP", "KETCH"] } } },
    ]);
  });
});

test("Apiator", () => {
  const model = project("apiator");
  expect(model.info.version).toBe("4.2");
  expect(model.operations).toMatchObject([
    {
      method: "GET",
      path: "/pets/any",
      parameters: [{ name: "size", default: "small", required: false }],
      responses: [{ contents: [{ type: { kind: "union", options: [{ id: "Cat" }, { id: "Dog" }] } }] }],
    },
  ]);
  expect(propertiesOf(model, "Cat").name.required).toBe(true);
  expect(propertiesOf(model, "Dog").name).toMatchObject({ required: false, default: "Rex" });
});

test("docgenerator", () => {
  const model = project("docgenerator");
  expect(model.operations).toMatchObject([{ method: "PATCH", path: "/jobs", summary: "Changes a job." }]);
  expect(propertiesOf(model, "Job").image_name.description).toBe("What to run.");
});

test("Phoenix", () => {
  const shared = { kind: "management", topic: "Big oven", proxy: "bakery.OvenProxy" };
  expect(project("phoenix").operations).toMatchObject([
    { ...shared, member: "attribute", name: "heat", summary: "Degrees now", valueType: "int", isWritable: false },
    { ...shared, member: "attribute", name: "uRL", valueType: "java.lang.String", parameters: [] },
    {
      ...shared,
      member: "operation",
      name: "bake",
      valueType: "void",
      argumentTypes: ["java.lang.String[]", "java.util.List"],
      parameters: [{ description: "Tray labels" }, { name: "notes" }],
    },
  ]);
});
