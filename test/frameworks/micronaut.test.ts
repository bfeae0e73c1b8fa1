import { expect, test } from "vitest";
import { routesOf } from "../support/analyze";
import { analyzeWith, bodyOf, MICRONAUT, parametersOf, properties, responsesOf } from "./support";

const IMPORTS = `${MICRONAUT} import jakarta.annotation.Nullable; import io.micronaut.data.model.Pageable; import io.micronaut.http.multipart.*;`;
const controller = (members, rest = "", others = {}) =>
  analyzeWith(IMPORTS, `@Controller("/hats") class Hats { ${members} } record Hat(String name) {} ${rest}`, others);
const only = (...given) => controller(...given).operations[0];

test("URI templates", () => {
  const model = controller(
    `@Get("{/id}{?size,filter*}") void a(@Nullable Long id, @Nullable Integer size, Hat filter) {}
     @Get(uris = {"/code/{code:4}", "/files/{+code}"}) void b(String code) {}`,
    "",
    properties("micronaut.server.context-path=/shop"),
  );
  expect(routesOf(model)).toEqual(["GET /hats", "GET /hats/code/{code}", "GET /hats/files/{code}", "GET /hats/{id}"]);
  expect(parametersOf(model.operations[0])).toEqual(["query:size", "query:name"]);
  expect(model.services[0].basePath).toBe("/shop");
});

test("an argument with no annotation comes from the query, or from the body where there is one", () => {
  const { operations } = controller(
    "@Get void a(int size, HttpRequest<?> request) {} @Post void b(String name, int size) {}",
  );
  expect(parametersOf(operations[0])).toEqual(["query:size!"]);
  expect(operations.map(bodyOf)).toEqual([undefined, "application/json {name: string, size: integer}"]);
});

test("@RequestBean and Pageable", () => {
  const bean =
    'record Search(@PathVariable long id, @QueryValue(defaultValue = "5") int most, @Header String xShop) {}';
  const operation = only('@Get("/{id}") void a(@RequestBean Search search, Pageable page) {}', bean);
  expect(parametersOf(operation)).toEqual([
    "path:id!",
    "query:most",
    "header:X-Shop!",
    "query:page",
    "query:size",
    "query:sort",
  ]);
});

test("bodies, parts, statuses and HttpResponse", () => {
  const { operations } = controller(`
    @Post @Status(HttpStatus.CREATED) String a(@Body Hat hat) { return ""; }
    @Put(consumes = MediaType.MULTIPART_FORM_DATA) HttpResponse<Hat> b(CompletedFileUpload scan, @Part String title) { return s.b(); }`);
  expect(operations.map(bodyOf)).toEqual(["application/json Hat", "multipart/form-data {scan: binary, title: string}"]);
  expect(operations.map(responsesOf)).toEqual([["201 application/json string"], ["200 application/json Hat"]]);
});
