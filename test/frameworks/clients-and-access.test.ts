import { expect, test } from "vitest";
import { servedOperations } from "../../src/model";
import { analyzeSources, routesOf } from "../support/analyze";
import { analyzeWith, bodyOf, JAX_RS, MICRONAUT, parametersOf, SPRING } from "./support";

const SERVER = { "Own.java": `${SPRING} @RestController class Own { @GetMapping("/own") void a() {} }` };

test.each([
  [
    "Spring Cloud OpenFeign",
    `${SPRING} import org.springframework.cloud.openfeign.FeignClient;`,
    '@FeignClient(name = "hats", path = "/hats") interface Hats { @PutMapping("/{id}") void put(@PathVariable long id, Hat hat); }',
  ],
  [
    "Feign",
    "import feign.*;",
    'interface Hats { @RequestLine("PUT /hats/{id}") void put(@Param("id") long id, Hat hat); }',
  ],
  [
    "@HttpExchange",
    `${SPRING} import org.springframework.web.service.annotation.*;`,
    '@HttpExchange("https://hats.example/hats") interface Hats { @PutExchange("/{id}") void put(@PathVariable long id, @RequestBody Hat hat); }',
  ],
  [
    "MicroProfile",
    `${JAX_RS} import org.eclipse.microprofile.rest.client.inject.*;`,
    '@RegisterRestClient @Path("hats") interface Hats { @PUT @Path("{id}") void put(@PathParam("id") long id, Hat hat); }',
  ],
  [
    "Micronaut",
    `${MICRONAUT} import io.micronaut.http.client.annotation.Client;`,
    '@Client("/hats") interface Hats { @Put("/{id}") void put(long id, @Body Hat hat); }',
  ],
])("a %s client is called, not served", (_name, imports, code) => {
  const model = analyzeWith(imports, `${code} record Hat(String name) {}`, SERVER);
  const called = model.operations.filter((one) => one.isCalled);
  expect(called.map((one) => [one.method, one.path, parametersOf(one), bodyOf(one)])).toEqual([
    ["PUT", "/hats/{id}", ["path:id!"], "application/json Hat"],
  ]);
  expect(servedOperations(model).map((one) => one.path)).toEqual(["/own"]);
});

test("Feign's query and header templates", () => {
  const [operation] = analyzeWith(
    "import feign.*;",
    'interface Hats { @Headers("X-Shop: {shop}") @RequestLine("GET /hats?per_page={size}") void all(@Param("size") int size, @Param("shop") String shop); }',
  ).operations;
  expect([operation.path, parametersOf(operation)]).toEqual(["/hats", ["query:per_page", "header:X-Shop"]]);
});

test.each([
  ['@RolesAllowed({"A", "B"})', { level: "authenticated", roles: ["A", "B"] }],
  ["@PermitAll", { level: "public" }],
  ["@DenyAll", { level: "denied" }],
  ['@Secured("ROLE_A")', { level: "authenticated", roles: ["ROLE_A"] }],
  [`@PreAuthorize("hasAnyRole('A', 'B') or hasAuthority('C')")`, { level: "authenticated", roles: ["A", "B", "C"] }],
  [
    `@PreAuthorize("hasRole('A') and hasRole('B')")`,
    { level: "authenticated", roles: ["A", "B"], needsAllRoles: true },
  ],
  [`@PreAuthorize("@ss.hasPermission('hat:read')")`, { level: "authenticated", roles: ["hat:read"] }],
  [`@PreAuthorize("hasRole('A') or #id == 1")`, { expression: "hasRole('A') or #id == 1" }],
  ['@RequiresPermissions({"a", "b"})', { level: "authenticated", roles: ["a", "b"], needsAllRoles: true }],
  ["", { level: "authenticated", roles: ["CLASS"] }],
])("access of %s", (annotation, access) => {
  const model = analyzeSources(
    `@RestController @Secured("CLASS") class Hats { @GetMapping ${annotation} void a() {} }`,
  );
  expect(model.operations[0].access).toEqual(access);
});

test("a setting makes the project's own annotation a mapping", () => {
  const model = analyzeWith(
    "",
    `@interface Action { String url(); } record Hat(String name) {}
     @Action(url = "/hats") class Hats { @Action(url = "{id}") public void save(long id, Hat hat, String note) {} }`,
    {},
    { annotationRules: [{ annotation: "Action", means: "mapping", attribute: "url", method: "post" }] },
  );
  expect(routesOf(model)).toEqual(["POST /hats/{id}"]);
  expect([parametersOf(model.operations[0]), bodyOf(model.operations[0])]).toEqual([
    ["path:id!", "query:note"],
    "application/json Hat",
  ]);
});
