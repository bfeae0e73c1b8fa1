import { expect, test } from "vitest";
import { analyzeSources, operationOf } from "../support/analyze";

const SOURCES = {
  "Hats.java": `package shop;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.*;
@RestController class Hats {
  Store store;
  @ApiResponse(responseCode = "404", description = "Never heard of it")
  @GetMapping("/hats") String find(@RequestParam String name, HttpServletRequest request) {
    request.getParameter("name");
    request.getParameterValues("size");
    request.getHeader("User-Agent");
    read(request, "X-Shop");
    return store.find(name);
  }
  String read(HttpServletRequest request, String header) { return request.getHeader(header); }
}`,
  "Store.java": `package shop;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
class Store {
  String find(String name) {
    if (name.isEmpty()) throw new ResponseStatusException(HttpStatus.NOT_FOUND);
    if (name.isBlank()) throw new ResponseStatusException(HttpStatus.GONE);
    return name;
  }
}`,
};

const find = (settings = {}) => operationOf(analyzeSources(SOURCES, settings), "GET /hats");

test("an inferred status has its line and the calls that lead to it", () => {
  expect(find().responses.find(({ status }) => status === "410")).toMatchObject({
    basis: "inferred",
    causes: [
      {
        evidence: {
          origin: { file: "Store.java", line: 7 },
          calls: [
            { name: "Hats.find", origin: { file: "Hats.java", line: 13 } },
            { name: "Store.find", origin: { file: "Store.java", line: 7 } },
          ],
        },
      },
    ],
  });
});

test("what the author declared wins", () => {
  const response = find().responses.find(({ status }) => status === "404");
  expect(response).toMatchObject({ basis: "declared", description: "Never heard of it" });
});

test("what is read from the request becomes a parameter, once", () => {
  const { parameters } = find();
  expect(parameters.map((one) => [one.in, one.name, one.type.kind, one.evidence?.origin.line])).toEqual([
    ["query", "name", "scalar", undefined],
    ["query", "size", "list", 10],
    ["header", "X-Shop", "scalar", 15],
  ]);
});

test("the setting turns inference off", () => {
  const { responses, parameters } = find({ inference: false });
  expect(responses.map(({ status }) => status)).toEqual(["200", "404"]);
  expect(parameters.map(({ name }) => name)).toEqual(["name"]);
});

test("a large project is read less deeply, but for its checks", () => {
  const fail = (status) => `{ throw new ResponseStatusException(HttpStatus.${status}); }`;
  const code = `@RestController class A { B b; @GetMapping("/a") void a() { b.go(); } }
    class B { C c; void go() { c.checkStock(); c.reserve(); } }
    class C { void checkStock() ${fail("GONE")} void reserve() ${fail("CONFLICT")} }`;
  const statusesAmong = (count) => {
    const others = Array.from({ length: count }, (_, index) => [`p/F${index}.java`, `package p; class F${index} {}`]);
    const model = analyzeSources({ "A.java": code, ...Object.fromEntries(others) });
    return operationOf(model, "GET /a").responses.map(({ status }) => status);
  };
  expect(statusesAmong(1)).toEqual(["200", "409", "410"]);
  expect(statusesAmong(2000)).toEqual(["200", "410"]);
});

const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

test.each([
  [
    "calls that double at each level",
    "return m0(a);",
    repeat(
      60,
      (n) =>
        `Object m${n}(Object a) { if (a == null) throw new Error(); return a.equals(1) ? m${n + 1}(() -> a) : m${n + 1}(() -> 1); }`,
    ),
  ],
  [
    "a very long chain of calls",
    "return m0(a);",
    repeat(3000, (n) => `Object m${n}(Object a) { return m${n + 1}(a); }`),
  ],
  [
    "a map with thousands of keys",
    `var map = new java.util.HashMap(); ${repeat(12_000, (n) => `map.put("k${n}", a);`)} return map;`,
    "",
  ],
  [
    "nested loops with flags",
    `${repeat(40, (n) => `int f${n} = 0; while (a != null) { f${n}++;`)} ${"}".repeat(40)} return a;`,
    "",
  ],
])("%s cost no endpoint", (_, body, methods) => {
  const model = analyzeSources(
    `@RestController class A { @GetMapping("/a") Object a(String a) { ${body} } ${methods} }`,
  );
  expect(operationOf(model, "GET /a").responses.map(({ status }) => status)).toEqual(["200"]);
});
