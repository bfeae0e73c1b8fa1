import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { analyze } from "../../src/analysis";
import { checkQuality } from "../../src/checks";
import { rules } from "../../src/checks/rules";
import { sourceFiles } from "../support/sources";

const SPRING = `import org.springframework.web.bind.annotation.*; import org.springframework.http.*;
  import org.springframework.security.access.prepost.*; import com.fasterxml.jackson.annotation.*;
  import io.swagger.v3.oas.annotations.*; import io.swagger.v3.oas.annotations.responses.*; import java.util.*;`;
const spring = (members, types = "class Hat { int size; }") =>
  `${SPRING}\n@RestController class Shop {\n${members.replaceAll("} @", "}\n@")}\n}\n${types}`;
const jaxRs = (members) => `import jakarta.ws.rs.*; @Path("/hats") public class Shop {\n${members}\n}`;
const returning = (type) => spring('@GetMapping("/hats/1") Hat get() {}', type);
const secured = (name) => `@PreAuthorize("hasRole('A')") @GetMapping("/${name}") void ${name}() {}`;

/** For each rule: sources on which it fires, and then sources on which it must not. */
const CASES = {
  "duplicate-route": [
    spring('@GetMapping("/hats/{id}") void a() {} @GetMapping("/hats/{name}") void b() {}'),
    spring('@GetMapping("/hats") void a() {} @GetMapping(path = "/hats", params = "all") void b() {}'),
    spring('@GetMapping("/hats/{id:[0-9]+}") void a() {} @GetMapping("/hats/{name:[a-z]+}") void b() {}'),
    spring('@GetMapping("/hats") Hat a() {} @GetMapping(path = "/hats", produces = "text/csv") String b() {}'),
    spring('@GetMapping("/hats") void a() {} @RequestMapping("/hats") void b() {}'),
    spring('@PutMapping(path = "/hats", consumes = "a/b") void a() {} @PutMapping("/hats") void b() {}'),
    spring(
      '@GetMapping("/hats") void a() {}',
      '@org.springframework.context.annotation.Profile("demo") @RestController class Demo { @GetMapping("/hats") void a() {} }',
    ),
  ],
  "missing-path-variable": [
    spring('@GetMapping("/hats/{id}") void get(@PathVariable long hatId) {}'),
    spring('@GetMapping("/hats/{id}") void get(@PathVariable long id) {}'),
    spring('@GetMapping({"/hats", "/hats/{id}"}) void get(@PathVariable(required = false) Long id) {}'),
  ],
  "several-bodies": [
    spring('@PostMapping("/hats") void add(@RequestBody Hat a, @RequestBody Hat b) {}'),
    spring('@PostMapping("/hats") void add(@RequestBody Hat a, @RequestParam int b) {}'),
  ],
  "invalid-path": [
    spring('@GetMapping("/hats/{id") void get() {}'),
    spring('@GetMapping("/hats/{id:[0-9]{3}}") void get() {} @GetMapping("/${unset}/hats") void all() {}'),
  ],
  "stray-param-tag": [
    spring('/** Lists.\n * @param count how many */ @GetMapping("/hats") void list(@RequestParam int size) {}'),
    spring('/** Lists.\n * @param size how many */ @GetMapping("/hats") void list(@RequestParam int size) {}'),
  ],
  contradiction: [
    spring(
      '@ApiResponse(responseCode = "201") @PostMapping("/hats") ResponseEntity<Hat> add() { return ResponseEntity.ok(new Hat()); }',
    ),
    spring(
      '@ApiResponse(responseCode = "200") @PostMapping("/hats") ResponseEntity<Hat> add() { return ResponseEntity.ok(new Hat()); }',
    ),
  ],
  "missing-consumes": [
    jaxRs("@POST public void add(String hat) {}"),
    jaxRs('@POST @Consumes("text/plain") public void add(String hat) {}'),
    spring('@PostMapping("/hats") void add(@RequestBody Hat hat) {}'),
  ],
  "missing-produces": [
    jaxRs("@GET public String get() {}"),
    jaxRs('@GET @Produces("text/plain") public String get() {} @DELETE public void remove() {}'),
  ],
  "unmapped-exception": [
    spring('@GetMapping("/hats") void get() throws Gone {}', "class Gone extends Exception {}"),
    spring(
      '@GetMapping("/hats") void get() throws Gone {}',
      "@ResponseStatus(HttpStatus.GONE) class Gone extends Exception {}",
    ),
    spring('@GetMapping("/hats") void get() throws java.io.IOException {}'),
    spring('@GetMapping("/hats") void get() throws Gone {}', "class Gone extends org.absent.Failure {}"),
    spring(
      '@GetMapping("/hats") void get() throws Gone {} @ExceptionHandler ResponseEntity<?> on(Gone e) { return ResponseEntity.status(e.status).build(); }',
      "class Gone extends Exception { int status; }",
    ),
  ],
  "unresolved-type": [
    returning("class Hat { public org.absent.Brim brim; }"),
    returning("class Hat { public UUID id; }"),
  ],
  "unreadable-code": [returning("class Hat { public int = = size; }"), returning("class Hat { public int size; }")],
  "overlapping-route": [
    spring(
      '@GetMapping("/{shop}/hats") void a(@PathVariable String shop) {} @GetMapping("/sale/{kind}") void b(@PathVariable String kind) {}',
    ),
    spring(
      '@GetMapping("/{shop}/hats") void a(@PathVariable long shop) {} @GetMapping("/sale/{kind}") void b(@PathVariable String kind) {}',
    ),
    spring(
      '@GetMapping("/{shop}/hats") void a(@PathVariable String shop) {} @GetMapping("/_by/{kind}") void b(@PathVariable String kind) {}',
    ),
    spring('@GetMapping("/users/me") void a() {} @GetMapping("/users/{name}") void b(@PathVariable String name) {}'),
  ],
  "missing-description": [
    spring('@GetMapping("/hats") void list() {}'),
    spring('/** Lists. */ @GetMapping("/hats") void list() {}'),
  ],
  "missing-summary": [
    spring('@Operation(description = "Lists.") @GetMapping("/hats") void list() {}'),
    spring('@Operation(summary = "Lists") @GetMapping("/hats") void list() {}'),
    spring('@GetMapping("/hats") void list() {}'),
  ],
  "missing-parameter-doc": [
    spring('@GetMapping("/hats") void list(@RequestParam int size) {}'),
    spring('/** @param size how many */ @GetMapping("/hats") void list(@RequestParam int size) {}'),
  ],
  "missing-return-doc": [
    spring('/** Gets. */ @GetMapping("/hats/1") Hat get() {}'),
    spring('/** Gets.\n * @return the hat */ @GetMapping("/hats/1") Hat get() {}'),
    spring('@Operation(summary = "Gets") @GetMapping("/hats/1") Hat get() {}'),
    spring('/** Drops. */ @DeleteMapping("/hats/1") void drop() {}'),
  ],
  "missing-exception-doc": [
    spring('/** Gets. */ @GetMapping("/hats") void get() throws Gone {}', "class Gone extends Exception {}"),
    spring(
      '/** Gets.\n * @throws Gone when sold */ @GetMapping("/hats") void get() throws Gone {}',
      "class Gone extends Exception {}",
    ),
  ],
  "missing-field-doc": [
    returning("class Hat { public int size; }"),
    returning("class Hat { /** In cm. */ public int size; }"),
  ],
  "missing-author": [
    spring('@GetMapping("/hats") void list() {}'),
    spring('/** @author The hat team */ @GetMapping("/hats") void list() {}'),
  ],
  "exposed-entity": [
    returning("@jakarta.persistence.Entity class Hat { public int size; }"),
    spring(
      '@PostMapping("/hats") void add(@RequestBody Hat hat) {}',
      "@jakarta.persistence.Entity class Hat { public int size; }",
    ),
  ],
  "secret-in-response": [
    returning("class Hat { public Owner owner; } class Owner { public String passwordHash; }"),
    returning("class Hat { @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) public String password; }"),
    returning("class Hat { public boolean hasPassword; public String passwordHint; public String secretary; }"),
    spring('@PostMapping("/keys") Key issue() {}', "class Key { public String clientSecret; }"),
  ],
  "unsecured-endpoint": [
    spring(`${secured("a")} ${secured("b")} @GetMapping("/c") void c() {}`),
    spring(`${secured("a")} ${secured("b")} @jakarta.annotation.security.PermitAll @GetMapping("/c") void c() {}`),
    spring(`${secured("a")} ${secured("b")} @PostMapping("/login") void c() {}`),
    spring(`${secured("a")} @GetMapping("/b") void b() {} @GetMapping("/c") void c() {}`),
    spring(`${secured("a")} ${secured("b")}`.replaceAll("Get", "Put") + ' @GetMapping("/c") void c() {}'),
  ],
  "get-with-body": [
    spring('@GetMapping("/hats") void find(@RequestBody Hat like) {}'),
    spring('@RequestMapping("/hats") void find(@RequestBody Hat like) {}'),
  ],
  "get-that-changes": [
    spring('@GetMapping("/hats/1") void deleteHat() {}'),
    spring('@GetMapping("/report") void createReport() {} @GetMapping("/settings") void settings() {}'),
  ],
  "unpaged-list": [
    spring('@GetMapping("/hats") List<Hat> list() {}'),
    spring('@GetMapping("/hats") List<Hat> list(@RequestParam(required = false) Integer pageSize) {}'),
    spring('@GetMapping("/colours") List<String> list() {}'),
  ],
  "verb-in-path": [
    spring('@PostMapping("/hats/deleteAll") void drop() {}'),
    spring('@PostMapping("/hats/{delete}/cancel") void drop() {} @GetMapping("/addresses/updates") void list() {}'),
  ],
  "singular-collection": [
    spring('@PostMapping("/hat") void add() {} @GetMapping("/hat/{id}") void get() {}'),
    spring(
      '@PostMapping("/hats") void add() {} @GetMapping("/hats/{id}") void get() {} @PostMapping("/cart") void cart() {}',
    ),
    spring('@PostMapping("/hats/worn") void add() {} @GetMapping("/hats/worn/{id}") void get() {}'),
  ],
  "mixed-naming": [
    returning("class Hat { public int headSize, brimWidth, crown_height; }"),
    returning("class Hat { public int headSize, brimWidth, crown, expires_in; }"),
  ],
};

const reportOn = (source, checks = {}) => checkQuality(analyze(sourceFiles(source), { checks }));
const findingsOf = (id, source, checks) => reportOn(source, checks).findings.filter(({ ruleId }) => ruleId === id);

test("every rule has cases", () => {
  expect([...Object.keys(CASES), "unknown-rule"].sort()).toEqual(rules.map(({ id }) => id).sort());
});

test("every rule is in the manual", () => {
  const manual = readFileSync(new URL("../../docs/quality.md", import.meta.url), "utf8");
  expect(rules.filter(({ id }) => !manual.includes(`\`${id}\``))).toEqual([]);
});

describe.each(Object.entries(CASES))("%s", (id, [firing, ...quiet]) => {
  const checks = { "missing-author": "warning" };

  test("fires once, at a line", () => {
    expect(findingsOf(id, firing, checks)).toMatchObject([{ origin: { file: "Test.java" } }]);
  });

  test.each(quiet)("is silent on case %#", (source) => {
    expect(analyze(sourceFiles(source), {}).operations).not.toEqual([]);
    expect(findingsOf(id, source, checks)).toEqual([]);
  });
});

test("a habit of the whole API is one finding", () => {
  const members = Array.from({ length: 12 }, (_, index) => `@GetMapping("/hats${index}/get") void get${index}() {}`);
  const findings = findingsOf("verb-in-path", spring(members.join("\n")));
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining("The same goes for 11 more")]);
});

describe("levels", () => {
  const [bare] = CASES["missing-description"];

  test("settings change a level, or turn a rule off", () => {
    expect(findingsOf("missing-description", bare, { "missing-description": "error" })[0].level).toBe("error");
    expect(findingsOf("missing-description", bare, { "missing-description": "off" })).toEqual([]);
  });

  test("a rule is not hidden by a milder one that implies it", () => {
    expect(findingsOf("missing-summary", bare, { "missing-summary": "error" })).toHaveLength(1);
  });

  test("a misspelt rule is reported", () => {
    expect(findingsOf("unknown-rule", bare, { "missing-sumary": "error" })).toHaveLength(1);
    expect(findingsOf("unknown-rule", bare, { "missing-summary": "error" })).toEqual([]);
  });

  test.each([
    ["smart-doc.json", '{ "isStrict": true }'],
    [
      "pom.xml",
      `<project><build><plugins><plugin><groupId>org.lazydoc</groupId><artifactId>lazydoc-plugin</artifactId>
       <configuration><config><breakOnUndocumented>true</breakOnUndocumented></config></configuration>
       </plugin></plugins></build></project>`,
    ],
  ])("strictness in %s makes errors", (name, text) => {
    expect(findingsOf("missing-description", { "Shop.java": bare, [name]: text })[0].level).toBe("error");
  });
});

test("coverage counts each declaration once, overall and by group", () => {
  const { coverage, groups, score } = reportOn(
    spring(
      `/** Gets.\n * @param id which\n * @return it */ @GetMapping("/hats/{id}") Hat hat(@PathVariable long id) {}
       @GetMapping("/caps") Cap cap(@RequestParam int size) {}`,
      "class Item {\n/** Unique. */ public long id;\n}\nclass Hat extends Item {}\nclass Cap extends Item { public int size; }",
    ),
  );
  const half = { documented: 1, total: 2 };
  expect(coverage).toEqual({ endpoints: half, parameters: half, fields: half, statuses: half });
  expect([groups[0].coverage, score]).toEqual([coverage, 50]);
});
