import { describe, expect, test } from "vitest";
import { analyzeWith, responsesOf, SPRING } from "../frameworks/support";
import { analyzeSources } from "../support/analyze";

const IMPORTS = `${SPRING} import io.swagger.v3.oas.annotations.responses.ApiResponse;`;
const handler = (code, settings = {}) =>
  analyzeWith(IMPORTS, `@RestController class Hats { ${code} } record Hat(String name) {}`, {}, settings).operations[0];

describe("responses", () => {
  const CREATES = `@PostMapping ResponseEntity<?> add(@RequestParam boolean taken) {
    if (taken) return ResponseEntity.status(409).build();
    return ResponseEntity.status(201).body(new Hat("fez"));
  }`;

  test("inferred statuses and bodies carry their evidence, and there is no 200 where none can occur", () => {
    const operation = handler(CREATES);
    expect(responsesOf(operation)).toEqual(["201 application/json Hat", "409"]);
    expect(operation.responses.map((one) => [one.basis, Boolean(one.evidence)])).toEqual([
      ["inferred", true],
      ["inferred", true],
    ]);
  });

  test("with inference off, the signature stands alone", () => {
    expect(responsesOf(handler(CREATES, { inference: false }))).toEqual(["200 application/json any"]);
  });

  test("a declared status that the code never gives stays, as a contradiction", () => {
    const operation = handler(`@ApiResponse(responseCode = "200") ${CREATES}`);
    expect(operation.responses.map((one) => one.status)).toEqual(["200", "201", "409"]);
    expect(operation.handler.contradictions).toEqual(["Status 200 is documented, but the code answers 201."]);
  });

  test("a return whose body is not known stays beside those that are", () => {
    const operation = handler(`@GetMapping ResponseEntity<?> find(@RequestParam boolean own) {
      return own ? ResponseEntity.ok(new Hat("fez")) : ResponseEntity.ok(remote.find());
    }`);
    expect(responsesOf(operation)).toEqual(["200 application/json Hat | any"]);
  });

  test("an exact signature is not second-guessed", () => {
    expect(responsesOf(handler('@GetMapping List<Hat> all() { return List.of(new Hat("fez")); }'))).toEqual([
      "200 application/json Hat[]",
    ]);
  });
});

test("the handler's faults are recorded for the quality report", () => {
  const { handler: info } = handler(`
    /** @param gone no such parameter */
    @PostMapping("/hats") void add(@PathVariable long id, @RequestBody Hat a, @RequestBody Hat b) throws IOException {}`);
  expect(info).toMatchObject({
    className: "shop.Hats",
    returnType: "void",
    strayParamTags: ["gone"],
    strayPathVariables: ["id"],
    extraBodies: ["b"],
    exceptions: [{ name: expect.stringMatching(/IOException$/) }],
    declaresConsumes: false,
  });
});

describe("services", () => {
  const pom = (name, uses) =>
    `<project><artifactId>${name}</artifactId><dependencies>${uses ? `<dependency><groupId>g</groupId><artifactId>${uses}</artifactId></dependency>` : ""}</dependencies></project>`;
  const module = (name, { path = "/health", isApplication = true, uses = "" } = {}) => ({
    [`${name}/pom.xml`]: pom(name, uses),
    [`${name}/src/main/java/shop/${name}/Api.java`]: `package shop.${name}; ${SPRING}
      import org.springframework.boot.autoconfigure.SpringBootApplication;
      ${isApplication ? "@SpringBootApplication" : ""} @RestController class Api { @GetMapping("${path}") void a() {} }`,
  });
  const served = (sources) => analyzeSources(sources).operations.map((one) => `${one.serviceId} ${one.path}`);

  test("equal routes of two applications do not collide", () => {
    const sources = { ...module("hats"), ...module("caps") };
    expect(served(sources)).toEqual(["caps /health", "hats /health"]);
    expect(new Set(analyzeSources(sources).operations.map((one) => one.id)).size).toBe(2);
  });

  test("a library's controllers belong to the application that depends on it", () => {
    const library = module("felt", { path: "/felt", isApplication: false });
    expect(served({ ...module("hats", { uses: "felt" }), ...module("caps"), ...library })).toContain("hats /felt");
  });

  test("a @SpringBootConfiguration class is an application only if it has a main method", () => {
    const withCaps = (members) => ({
      ...module("hats"),
      ...module("caps", { path: "/caps", isApplication: false }),
      "caps/src/main/java/shop/caps/Boot.java": `package shop.caps; @org.springframework.boot.SpringBootConfiguration class Boot { ${members} }`,
    });
    expect(analyzeSources(withCaps("public static void main(String[] args) {}")).services).toHaveLength(2);
    expect(analyzeSources(withCaps("")).services).toHaveLength(1);
  });

  test("a module that nothing depends on belongs to the one application that would scan it", () => {
    const felt = {
      "felt/pom.xml": pom("felt"),
      "felt/src/main/java/shop/hats/felt/Felt.java": `package shop.hats.felt; ${SPRING}
        @RestController class Felt { @GetMapping("/felt") void a() {} }`,
    };
    expect(served({ ...module("hats"), ...module("caps"), ...felt })).toContain("hats /felt");
  });

  test("modules with no application are one service until their routes collide", () => {
    const count = (path) =>
      analyzeSources({ ...module("a", { isApplication: false }), ...module("b", { path, isApplication: false }) })
        .services.length;
    expect([count("/other"), count("/health")]).toEqual([1, 2]);
  });

  test("the order of files does not matter", () => {
    const sources = { ...module("hats"), ...module("caps") };
    const reversed = Object.fromEntries(Object.entries(sources).reverse());
    expect(JSON.stringify(analyzeSources(reversed))).toBe(JSON.stringify(analyzeSources(sources)));
  });
});

test("Java with no endpoints gives an empty model", () => {
  expect(analyzeSources("class Plain { int x( }")).toMatchObject({ operations: [], schemas: [], javaFileCount: 1 });
});

test("a group from the settings that is one whole controller takes its description", () => {
  const code = `/** About pets. */ @RestController class A { @GetMapping("/pets") void a() {} }
    /** About both. */ @RestController class B { @GetMapping("/x") void x() {} @GetMapping("/y") void y() {} }`;
  const { groups } = analyzeSources(code, { groupByPathSegment: 0 });
  expect(groups.map((one) => [one.name, one.description])).toEqual([
    ["pets", "About pets."],
    ["x", undefined],
    ["y", undefined],
  ]);
});

test("a declared example stands once, however many errors share its body", () => {
  const operation = handler(`@ApiResponse(responseCode = "409", content = @io.swagger.v3.oas.annotations.media.Content(
      examples = @io.swagger.v3.oas.annotations.media.ExampleObject("{}")))
    @GetMapping void find(@RequestParam int size) {
      if (size < 0) throw new Clash("small");
      if (size > 9) throw new Clash("large");
    }
    static class Clash extends RuntimeException { Clash(String text) { super(text); } }
    @ExceptionHandler(Clash.class) @ResponseStatus(HttpStatus.CONFLICT) Hat clash() { return null; }`);
  const { causes, contents } = operation.responses.find(({ status }) => status === "409");
  expect([causes.length, contents[0].examples.length]).toEqual([2, 1]);
});
