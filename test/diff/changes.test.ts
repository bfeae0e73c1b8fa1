import { Lexer } from "marked";
import { describe, expect, test } from "vitest";
import { analyze } from "../../src/analysis";
import { changesAsMarkdown, compareModels } from "../../src/diff";
import { sourceFiles } from "../support/sources";

const IMPORTS = `import org.springframework.web.bind.annotation.*; import org.springframework.http.*; import java.util.*;
  import jakarta.validation.*; import jakarta.validation.constraints.*; import jakarta.annotation.security.*;
  import org.springframework.security.access.prepost.*; import com.fasterxml.jackson.annotation.*;`;

const api = (members, types = "") => `${IMPORTS}\n@RestController class Shop {\n${members}\n}\n${types}`;
const sent = (fields, types = "") =>
  api('@PostMapping("/hats") void add(@Valid @RequestBody Hat hat) {}', `class Hat { ${fields} }\n${types}`);
const received = (fields, types = "") => api('@GetMapping("/hats") Hat get() {}', `class Hat { ${fields} }\n${types}`);
const taking = (parameters) => api(`@PostMapping("/hats") void add(${parameters}) {}`);
const marked = (annotations) => api(`${annotations} @GetMapping("/hats") String get() {}`);
const producing = (types) => api(`@GetMapping(path = "/hats", produces = {${types}}) String get() {}`);
const colours = (names) => `enum Colour { ${names} }`;
const shapes = (...names) => `@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({${names.map((name) => `@JsonSubTypes.Type(value = ${name}.class, name = "${name}")`)}})
  interface Shape {} class Round implements Shape {} class Flat implements Shape {}`;

const modelOf = (source) => analyze(sourceFiles(source), {});
const reportOf = (before, after) => compareModels(modelOf(before), modelOf(after), { from: "1", to: "2" });
const verdicts = (before, after) => reportOf(before, after).changes.map(({ impact, kind }) => `${impact} ${kind}`);

describe.each([
  // What changes, before, after, the verdict, and the verdict on the way back.
  [
    "an endpoint",
    marked(""),
    api('@GetMapping("/hats") String get() {} @PutMapping("/hats") void put() {}'),
    "compatible endpoint-added",
    "breaking endpoint-removed",
  ],
  [
    "a response field",
    received("public int a;"),
    received("public int a; public String b;"),
    "compatible optional-added",
    "breaking removed",
  ],
  [
    "an optional request field",
    sent("public int a;"),
    sent("public int a; public String b;"),
    "compatible optional-added",
    "notable removed",
  ],
  [
    "a required request field",
    sent("public int a;"),
    sent("public int a; @NotNull public String b;"),
    "breaking required-added",
    "notable removed",
  ],
  [
    "an optional parameter",
    taking(""),
    taking("@RequestParam(required = false) String q"),
    "compatible optional-added",
    "notable removed",
  ],
  ["a required parameter", taking(""), taking("@RequestHeader String q"), "breaking required-added", "notable removed"],
  ["a body", taking(""), taking("@RequestBody String text"), "breaking required-added", "notable removed"],
  [
    "a need in a request",
    sent("public String a;"),
    sent("@NotNull public String a;"),
    "breaking became-required",
    "compatible became-optional",
  ],
  [
    "a promise in a response",
    received("public String a;"),
    received("@NotNull public String a;"),
    "compatible became-required",
    "notable became-optional",
  ],
  ["a type", received("public int a;"), received("public String a;"), "breaking type-changed", "breaking type-changed"],
  [
    "an item's type",
    received("public List<Boolean> a;"),
    received("public List<String> a;"),
    "breaking type-changed",
    "breaking type-changed",
  ],
  [
    "a map's values",
    received("public Map<String, Boolean> a;"),
    received("public Map<String, String> a;"),
    "breaking type-changed",
    "breaking type-changed",
  ],
  [
    "one to many",
    received("public Hat a;"),
    received("public List<Hat> a;"),
    "breaking type-changed",
    "breaking type-changed",
  ],
  [
    "a number's width in a request",
    sent("public int a;"),
    sent("public long a;"),
    "compatible type-widened",
    "breaking type-narrowed",
  ],
  [
    "a number's width in a response",
    received("public int a;"),
    received("public long a;"),
    "breaking type-widened",
    "compatible type-narrowed",
  ],
  [
    "a type with no source",
    received("public String a;"),
    received("public org.absent.Brim a;"),
    "notable type-unknown",
    "notable type-unknown",
  ],
  [
    "a limit in a request",
    sent("@Size(max = 9) public String a;"),
    sent("@Size(max = 5) public String a;"),
    "breaking constraint-tighter",
    "compatible constraint-looser",
  ],
  [
    "a limit in a response",
    received("public int a;"),
    received("@Min(1) public int a;"),
    "compatible constraint-tighter",
    "notable constraint-looser",
  ],
  [
    "a pattern",
    sent("public String a;"),
    sent('@Pattern(regexp = "x+") public String a;'),
    "breaking constraint-tighter",
    "compatible constraint-looser",
  ],
  [
    "an enum value in a request",
    sent("public Colour a;", colours("RED")),
    sent("public Colour a;", colours("RED, TAN")),
    "compatible value-added",
    "breaking value-removed",
  ],
  [
    "an enum value in a response",
    received("public Colour a;", colours("RED")),
    received("public Colour a;", colours("RED, TAN")),
    "notable value-added",
    "compatible value-removed",
  ],
  [
    "text to an enum",
    sent("public String a;"),
    sent("public Colour a;", colours("RED")),
    "breaking constraint-tighter",
    "compatible constraint-looser",
  ],
  [
    "a subtype",
    sent("public Shape a;", shapes("Round")),
    sent("public Shape a;", shapes("Round", "Flat")),
    "compatible value-added",
    "breaking value-removed",
  ],
  [
    "a default",
    taking('@RequestParam(defaultValue = "1") int a'),
    taking('@RequestParam(defaultValue = "2") int a'),
    "notable default-changed",
    "notable default-changed",
  ],
  [
    "the success status",
    marked(""),
    marked("@ResponseStatus(HttpStatus.CREATED)"),
    "breaking success-status-changed",
    "breaking success-status-changed",
  ],
  [
    "a second success",
    marked("/** @statuscode 200 Now */"),
    marked("/** @statuscode 200 Now\n * @statuscode 202 Later */"),
    "notable success-status-added",
    "breaking success-status-changed",
  ],
  [
    "an error status",
    marked(""),
    marked("/** @statuscode 409 Taken */"),
    "compatible error-status-added",
    "compatible error-status-removed",
  ],
  [
    "the media type",
    producing('"text/csv"'),
    producing('"text/html"'),
    "breaking media-type-removed",
    "breaking media-type-removed",
  ],
  [
    "a second media type",
    producing('"text/csv"'),
    producing('"text/csv", "text/html"'),
    "compatible media-type-added",
    "breaking media-type-removed",
  ],
  ["a first role", marked(""), marked('@RolesAllowed("A")'), "breaking access-stricter", "compatible access-looser"],
  [
    "fewer roles",
    marked('@RolesAllowed({"A", "B"})'),
    marked('@RolesAllowed("A")'),
    "breaking access-stricter",
    "compatible access-looser",
  ],
  [
    "another role",
    marked('@RolesAllowed("A")'),
    marked('@RolesAllowed("B")'),
    "breaking access-stricter",
    "breaking access-stricter",
  ],
  ["denial", marked('@RolesAllowed("A")'), marked("@DenyAll"), "breaking access-stricter", "compatible access-looser"],
  [
    "a rule",
    marked('@PreAuthorize("#a == 1")'),
    marked('@PreAuthorize("#a == 2")'),
    "notable access-changed",
    "notable access-changed",
  ],
  [
    "every method to one",
    api('@RequestMapping("/hats") void run() {}'),
    api('@PutMapping("/hats") void run() {}'),
    "breaking methods-removed",
    [],
  ],
  ["deprecation", marked(""), marked("@Deprecated"), "notable deprecated", []],
])("%s", (_, before, after, forward, backward) => {
  test("is judged both ways", () => {
    expect([verdicts(before, after), verdicts(after, before)]).toEqual([[forward].flat(), [backward].flat()]);
  });

  test("is not seen where nothing changed", () => {
    expect(verdicts(after, `\n\n${after}`)).toEqual([]);
  });
});

test.each([
  ["a class's name", received("public Hat next;"), received("public Hat next;").replaceAll("Hat", "Cap")],
  [
    "a path variable's name",
    api('@GetMapping("/hats/{id}") void get(@PathVariable long id) {}'),
    api('@GetMapping("/hats/{key}") void find(@PathVariable long key) {}'),
  ],
  ["a field's name in Java", received("public int a;"), received('@JsonProperty("a") public int b;')],
  ["a header's case", taking('@RequestHeader("X-Key") String a'), taking('@RequestHeader("x-key") String a')],
  [
    "the order of fields and values",
    received("public int a; public Colour b;", colours("RED, TAN")),
    received("public Colour b; public int a;", colours("TAN, RED")),
  ],
  ["a list to an array", received("public List<String> a;"), received("public String[] a;")],
  ["a name kept as an alias", sent("public int a;"), sent('@JsonAlias("a") public int b;')],
  ["one limit in other words", sent("@Min(1) public int a;"), sent("@Positive public int a;")],
  ["a charset", producing('"text/csv"'), producing('"text/csv;charset=UTF-8"')],
  ["a comment", marked(""), marked("/** Gets. */")],
  [
    "a field that responses never held",
    received("public int a; public void setB(int b) {}"),
    received("public int a;"),
  ],
  [
    "a list of itself",
    received("public A a;", "class A extends ArrayList<List<A>> {}"),
    received("public List<A> a;", "class A extends ArrayList<List<A>> {}"),
  ],
])("%s is no change", (_, before, after) => {
  expect(verdicts(before, after)).toEqual([]);
});

test("a shared type's change stands once, with the endpoints that it reaches", () => {
  const members = `@GetMapping("/hats") List<Hat> list() {} @PutMapping("/boxes") void put(@RequestBody Box box) {}
    @GetMapping("/other") String other() {}`;
  const version = (fields) => api(members, `class Box { public Hat hat; }\nclass Hat { public Box box; ${fields} }`);
  const { changes, changedOperationIds } = reportOf(version("public int size;"), version(""));
  expect(changes).toMatchObject([
    { subject: "Hat.size", impact: "breaking", operations: [{ label: "GET /hats" }, { label: "PUT /boxes" }] },
  ]);
  expect(changedOperationIds).toHaveLength(2);
});

test("so does a change to a generic wrapper or a base class", () => {
  const version = (field) => ({
    "Shop.java": api('@GetMapping("/a") Page<String> a() {} @GetMapping("/b") Sheet b() {}'),
    "Page.java": `class Page<T> { public T item; ${field} }`,
    "Sheet.java": "class Sheet extends Page<Long> {}",
  });
  expect(reportOf(version("public int total;"), version("")).changes).toMatchObject([
    { subject: "Page.total", operations: [{ label: "GET /a" }, { label: "GET /b" }] },
  ]);
});

test("new endpoints are listed for badges", () => {
  const after = api('@GetMapping("/hats") String get() {} @PutMapping("/hats") void put() {}');
  expect(reportOf(marked(""), after)).toMatchObject({ newOperationIds: ["put-hats"], changedOperationIds: [] });
});

test("names stay text in Markdown", () => {
  const value = '@JsonProperty("<b>[x](y)*z*") RED';
  const markdown = changesAsMarkdown(
    reportOf(
      received('@JsonProperty("`a`\\n# b") public int a; public Colour c;', colours("TAN")),
      received("public Colour c;", colours(`TAN, ${value}`)),
    ),
  );
  const types = JSON.stringify(new Lexer().lex(markdown)).match(/(?<="type":")\w+/g);
  expect(types.filter((type) => /html|link|em|heading/.test(type) && type !== "list_item")).toEqual([
    "heading",
    "heading",
    "heading",
  ]);
});
