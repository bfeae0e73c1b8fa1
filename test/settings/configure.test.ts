import { expect, test } from "vitest";
import { analyzeSources, operationOf, routesOf } from "../support/analyze";

const SOURCES = {
  "docs/errors.md": "# Errors",
  "docs/logo.png": "data:image/png;base64,AAAA",
  "src/main/resources/application.properties": "server.servlet.context-path=/shop",
  "src/main/java/shop/Orders.java": `package shop; import org.springframework.web.bind.annotation.*;
    @interface ApiVersion { int value(); }
    @interface Needs { Role[] value(); }
    @interface Beta {}
    /** Roles. */ enum Role { /** Sells. */ CLERK, OWNER }
    class Order { public Role by; }
    class Request<T> { public T payload; }
    @ResponseStatus(code = org.springframework.http.HttpStatus.GONE, reason = "Sold") class Gone extends Exception {}
    @ApiVersion(1) @RestController class Orders {
      @GetMapping("/v{version}/orders") Order list() throws Gone { return order; }
      @ApiVersion(2) @Needs({Role.CLERK, Role.OWNER}) @PostMapping("/v{version:\\\\d+}/orders") void add(@RequestBody Order order) {}
      @Beta @GetMapping("/drafts") void drafts(@RequestHeader("x-shop") String shop) {}
    }`,
  "src/main/java/shop/admin/Users.java": `package shop.admin; import org.springframework.web.bind.annotation.*;
    @RestController class Users { @GetMapping("/admin/users/{id}") String find(@PathVariable long id) { return ""; } }`,
};
const model = (settings) => analyzeSources(SOURCES, settings);
const names = (settings) => model(settings).operations.map((one) => one.name);

test.each([
  [{ include: { packages: ["shop.admin"] } }, ["find"]],
  [{ include: { packages: ["shop.adm"] } }, []],
  [{ include: { packages: ["shop.*"] } }, ["list", "add", "drafts"]],
  [{ include: { packages: ["Orders.add", "/.*Users/"] } }, ["add", "find"]],
  [{ include: { packages: ["shop.**"], paths: ["/admin/**"] } }, ["find"]],
  [{ exclude: { annotations: ["shop.Beta"], paths: ["regex:/v.*"] } }, ["find"]],
  [{ annotationRules: [{ annotation: "Beta", means: "hidden" }] }, ["list", "add", "find"]],
])("%j", (settings, expected) => expect(names(settings)).toEqual(expected));

test("a malformed pattern is reported, and matches nothing", () => {
  const { operations, diagnostics } = model({ exclude: { packages: ["/(/"] } });
  expect(operations).toHaveLength(4);
  expect(diagnostics).toMatchObject([{ code: "pattern-invalid", subject: "/(/" }]);
});

test("the project's annotations fill a path variable and mean roles", () => {
  const found = model({
    annotationRules: [
      { annotation: "ApiVersion", means: "path-variable", variable: "version" },
      { annotation: "shop.Needs", means: "role" },
    ],
  });
  expect(operationOf(found, "GET /v1/orders").parameters).toEqual([]);
  expect(operationOf(found, "POST /v2/orders").access.roles).toEqual(["CLERK", "OWNER"]);
});

test("groups are made, ordered and described", () => {
  const { groups, operations } = model({
    groups: [
      { name: "Users", description: "People" },
      { name: "Early", annotations: ["Beta"] },
    ],
  });
  expect(groups).toMatchObject([{ name: "Users", description: "People" }, { id: "early" }, { name: "Orders" }]);
  expect(operations.map((one) => one.groupId)).toEqual(["users", "early", "orders", "orders"]);
});

test("APIs, audiences, traits and scopes go to what they select", () => {
  const admin = { packages: ["shop.admin"] };
  const found = model({
    apis: [{ id: "admin", title: "Back office", mount: "/office", ...admin }, { id: "unused" }],
    audiences: [{ name: "private", ...admin }],
    traits: [{ name: "experimental", annotations: ["Beta"] }],
    authorizationScopes: [{ name: "users:read", paths: ["/admin/*/*"] }],
  });
  expect(found.apis).toEqual([{ id: "admin", title: "Back office" }]);
  expect(operationOf(found, "GET /office/admin/users/{id}")).toMatchObject({
    apiId: "admin",
    audiences: ["private"],
    access: { scopes: ["users:read"] },
  });
  expect(found.operations.filter((one) => one.traits).map((one) => one.name)).toEqual(["drafts"]);
});

test("a global parameter describes one that is declared, and adds no path variable", () => {
  const globalParameters = [
    { name: "X-Shop", in: "header", description: "Which shop" },
    { name: "tenant", in: "path" },
  ];
  expect(operationOf(model({ globalParameters }), "GET /drafts").parameters).toMatchObject([
    { name: "x-shop", required: true, description: "Which shop" },
  ]);
});

test("an exception's own status suppresses a general rule", () => {
  const { responses } = model({ statusRules: [{ status: 410, message: "General" }] }).operations[0];
  expect(responses.find((one) => one.status === "410").causes.map((cause) => cause.message)).toEqual(["Sold"]);
});

test("a request envelope wraps bodies, and one with no source is reported", () => {
  const found = model({ requestEnvelope: "shop.Request", responseEnvelope: "lib.Reply" });
  expect(found.operations[1].body.contents[0].type.id).toBe("RequestOfOrder");
  expect(found.operations[0].responses[0].contents[0].type.id).toBe("Order");
  expect(found.diagnostics).toMatchObject([{ code: "setting-unusable", subject: "responseEnvelope" }]);
});

test("the context path is not doubled by a prefix or a base URL", () => {
  const prefixed = model({ pathPrefix: "shop/" });
  expect([prefixed.services[0].basePath, routesOf(prefixed)[1]]).toEqual(["", "GET /shop/drafts"]);
  expect(model({ servers: [{ url: "https://shop/shop/" }, { url: "https://shop" }] }).info.servers).toEqual([
    { url: "https://shop" },
    { url: "https://shop" },
  ]);
});

test("pages and the logo come from the project's files", () => {
  const { info, diagnostics } = model({
    pages: [
      { title: "Errors", file: "docs/errors.md" },
      { title: "Limits", text: "Few<br>calls" },
    ],
    logo: "docs/logo.png",
    introductionFile: "missing.md",
  });
  expect(info.pages).toEqual([
    { title: "Errors", text: "# Errors" },
    { title: "Limits", text: "Few  \ncalls" },
  ]);
  expect(info.logo).toBe("data:image/png;base64,AAAA");
  expect(diagnostics).toMatchObject([{ code: "setting-unusable", subject: "introductionFile" }]);
});

test("a dictionary falls back to constants' names and comments", () => {
  expect(model({ dictionaries: [{ enum: "shop.Role" }] }).dictionaries).toMatchObject([
    {
      title: "Roles",
      entries: [
        { code: "CLERK", text: "Sells." },
        { code: "OWNER", text: "" },
      ],
    },
  ]);
});
