import { describe, expect, test } from "vitest";
import { operationOf, routesOf } from "../support/analyze";
import { outline } from "../support/shapes";
import { analyzeWith, bodyOf, JAX_RS, MICRONAUT, parametersOf, responsesOf, SPRING } from "./support";

const only = (model) => model.operations[0];

describe("Spring", () => {
  const served = (method, more = "", settings = {}) =>
    analyzeWith(SPRING, `${more} @RestController class A { ${method} }`, {}, settings);

  test("a method's path replaces the wildcard that ends its class's", () => {
    const code = `@RestController @RequestMapping("/a/*") class A { @GetMapping("b") void b() {} @PutMapping void c() {} }`;
    expect(routesOf(analyzeWith(SPRING, code))).toEqual(["GET /a/b", "PUT /a/*"]);
  });

  test.each([
    ["@RequestParam Map<String, MultipartFile> files", "multipart/form-data map"],
    [
      "@RequestBody org.springframework.util.MultiValueMap<String, String> form",
      "application/x-www-form-urlencoded map",
    ],
  ])("%s", (argument, body) => expect(bodyOf(only(served(`@PostMapping void a(${argument}) {}`)))).toBe(body));

  test.each([
    ["Filter filter", ["query:pId"]],
    ["@ModelAttribute(binding = false) Filter filter", []],
    ["@RequestParam OptionalInt size", ["query:size"]],
  ])("%s", (argument, parameters) => {
    const model = served(`@GetMapping void a(${argument}) {}`, "@lombok.Data class Filter { Long pId; }");
    expect(parametersOf(only(model))).toEqual(parameters);
  });

  test.each([
    ["@RequestParam @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) Date on", (one) => one.type.format, "date"],
    ["@RequestParam(defaultValue = Missing.SORT) String sort", (one) => one.default, undefined],
    ["@RequestParam @jakarta.annotation.Nullable String sort", (one) => one.type.nullable, undefined],
    ["@RequestHeader MediaType accept", (one) => one.type.name, "string"],
  ])("%s", (argument, read, expected) => {
    const model = served(`@GetMapping void a(${argument}) {}`, "import org.springframework.format.annotation.*;");
    expect(read(only(model).parameters[0])).toBe(expected);
  });

  test.each([
    ["", "'LARGE'"],
    ["class Config { Converter<String, Size> sizes() { return Size::of; } }", "'l'"],
  ])("an enum's factory counts only with a converter: %s", (converter, values) => {
    const size = `enum Size { LARGE("l"); @com.fasterxml.jackson.annotation.JsonValue final String code;
      Size(String code) { this.code = code; } static Size of(String code) { return LARGE; } }`;
    const model = served("@GetMapping void a(@RequestParam Size size) {}", size + converter);
    expect(outline(model, only(model).parameters[0].type, "request")).toBe(values);
  });

  test("a composed annotation passes on its namesakes", () => {
    const composed = "@io.swagger.v3.oas.annotations.Operation @interface Doc { boolean hidden() default false; }";
    const model = served(
      `@Doc @GetMapping("/a") void a() {} @Doc(hidden = true) @GetMapping("/b") void b() {}`,
      composed,
    );
    expect(routesOf(model)).toEqual(["GET /a"]);
  });

  test("a reference keeps its name when stray brackets follow it", () => {
    const model = served("/** Finds.\n * @see Code#message() ()\n */ @GetMapping void a() {}");
    expect(only(model).description).toBe("See `Code.message()`");
  });
});

describe("JAX-RS", () => {
  test("a method with its own verb inherits constraints, and no routes or bindings", () => {
    const model = analyzeWith(
      JAX_RS,
      `interface Api { @GET @Path("old") void a(@QueryParam("q") @jakarta.validation.constraints.Size(max = 3) String q); }
       @Path("r") class R implements Api { @POST public void a(String q) {} }`,
    );
    const operation = operationOf(model, "POST /r");
    expect(parametersOf(operation)).toEqual([]);
    expect(operation.body.contents[0].type.constraints).toEqual({ maxLength: 3 });
  });

  test("the caller is not a body, and Dropwizard's parameter types are scalars", () => {
    const code = `class User {} @Path("r") class R {
      @GET public void a(@CurrentUser User user, @QueryParam("n") io.dropwizard.jersey.params.IntParam n) {} }`;
    const { body, parameters } = only(analyzeWith(JAX_RS, code));
    expect([body, parameters[0].type.name]).toEqual([undefined, "integer"]);
  });

  test("XML and JSON each have their own serializer's members", () => {
    const model = analyzeWith(
      `${JAX_RS} import jakarta.xml.bind.annotation.*;`,
      `@XmlAccessorType(XmlAccessType.FIELD) class Item { String code; public int getSize() { return 1; } }
       @Path("r") class R { @GET @Produces({"application/xml", "application/json"}) public Item a() { return item; } }`,
    );
    const contents = only(model).responses[0].contents;
    expect(contents.map((one) => `${one.mediaTypes} ${outline(model, one.type, "response")}`)).toEqual([
      "application/xml {code: string}",
      "application/json {size: integer}",
    ]);
  });

  test("implicit parameters may name their class, or be repeated", () => {
    const model = analyzeWith(
      `${JAX_RS} import io.swagger.annotations.*;`,
      `class Item { public int size; } @Path("r") class R { @POST @ApiImplicitParams({
        @ApiImplicitParam(name = "item", paramType = "body", dataType = "shop.Item"),
        @ApiImplicitParam(name = "id", paramType = "query", dataType = "long", allowMultiple = true)}) public void a() {} }`,
    );
    expect(bodyOf(only(model))).toBe("application/json Item");
    expect(outline(model, only(model).parameters[0].type, "request")).toBe("[integer]");
  });
});

test("Micronaut's @SingleResult is not an array", () => {
  const code = `@Controller class A {
    @Get @io.micronaut.core.async.annotation.SingleResult org.reactivestreams.Publisher<Long> a() { return count; } }`;
  expect(responsesOf(only(analyzeWith(MICRONAUT, code)))).toEqual(["200 application/json integer"]);
});
