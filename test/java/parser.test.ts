import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expressionText, syntaxDiagnostics } from "../../src/java";
import { parseUnit } from "../../src/java/parser/units";
import { FIXTURES } from "../support/sources";

const file = (text) => ({ path: "A.java", text });
const typeOf = (text) => parseUnit(file(text)).types[0];
const methodNames = (text) => typeOf(text).methods.map((method) => method.name);
const statements = (body) => typeOf(`class A { void m() { ${body} } }`).methods[0].body().statements;
const expression = (text) => typeOf(`class A { Object x = ${text}; }`).fields[0].initializer();
const messages = (text) => syntaxDiagnostics(file(text)).map((one) => one.message);

test("reads every form of Java 8 to 25 without a problem", () => {
  expect(messages(readFileSync(`${FIXTURES}/syntax/Everything.java`, "utf8"))).toEqual([]);
  expect(messages("import module java.base;\nvoid main() { IO.println(1); }")).toEqual([]);
  expect(messages("class A extends B { A(int x) { if (x < 0) throw new Error(); super(x); } }")).toEqual([]);
});

describe("expressions", () => {
  const grouped = (one) =>
    one.kind === "binary" ? `(${one.operands.map(grouped).join(` ${one.operator} `)})` : expressionText(one);

  test.for([
    ["a + b * c - d", "((a + (b * c)) - d)"],
    ["a || b && c == d << 1 >>> 2", "(a || (b && (c == ((d << 1) >>> 2))))"],
    ["(a + b) * -c", "((a + b) * -c)"],
    ['a.<B, C>f(x < y, z > 1).g("s")', 'a.f(x < y, z > 1).g("s")'],
    ["f(new HashMap<A, B>(1), int[].class)", "f(new HashMap(1), int[].class)"],
  ])("%s", ([text, expected]) => expect(grouped(expression(text))).toBe(expected));

  test.for([
    ["1_000L", 1000],
    ["0xFFFFFFFF", -1],
    ["017", 15],
    ["0b101", 5],
    ["1.5e2f", 150],
    ["0x1.8p1", 3],
    ["'\\u0041'", "A"],
    ['"a\\tb\\\\n\\101"', "a\tb\\nA"],
    ['"""\n    one \\\n    two\n      three\\s\n    """', "one two\n  three \n"],
  ])("the literal %s", ([text, value]) => expect(expression(text).value).toBe(value));
});

test("statements keep their structure", () => {
  const [branch, attempt, choice] = statements(`
    if (a) return 1; else if (b) { throw e; } else c();
    try (var r = f()) { } catch (X | Y e) { } finally { }
    switch (k) { case A, B -> g(); case String s when s.isEmpty() -> { } default -> throw e; }`);
  expect(branch).toMatchObject({
    whenTrue: { kind: "return" },
    whenFalse: { kind: "if", whenFalse: { kind: "expression" } },
  });
  expect(attempt).toMatchObject({
    resources: [{ name: "r" }],
    catches: [{ name: "e", types: [{ name: "X" }, { name: "Y" }] }],
  });
  expect(choice.cases).toMatchObject([
    { labels: [{ name: "A" }, { name: "B" }] },
    { bindings: [{ name: "s" }] },
    { isDefault: true },
  ]);
});

test("comments belong to the right declaration", () => {
  const type = typeOf(`class A {
    int a; // of a
    // above b
    int b;
    /** Old. */ /** Of c. */ @X int c;
    @X /** Of d. */ int d;
    /// Markdown
    /// lines
    int e;
    // far away

    int f;
    enum E { ONE, // first
      TWO; // last
    }
  }`);
  expect(type.fields.map((field) => field.comments)).toEqual([
    { trailing: "// of a" },
    { leading: ["// above b"] },
    { doc: "/** Of c. */" },
    { doc: "/** Of d. */" },
    { doc: "/// Markdown\n/// lines" },
    {},
  ]);
  expect(type.nested[0].constants.map((one) => one.comments)).toEqual([
    { trailing: "// first" },
    { trailing: "// last" },
  ]);
});

describe("a broken member costs that member", () => {
  const around = (broken) =>
    `class A {\n    public void a() {}\n${broken}\n    @Get\n    public void z() {\n    }\n}\n`;

  test.for([
    "    public void m(int x, String) {}",
    "    public void m(int x {\n    }",
    "    public List<String m() {}",
    '    @Get("/x\n    public void m() {}',
    "    private String half",
    "    public vo",
    "    @",
    "    )",
    "    }",
  ])("%j", (broken) => {
    expect(methodNames(around(broken)).filter((name) => name !== "m")).toEqual(["a", "z"]);
    expect(messages(around(broken))).not.toEqual([]);
  });

  test("a body that is never closed keeps its method and the next", () => {
    const text = around("    public void m() {\n        if (x) {\n    }");
    expect(methodNames(text)).toEqual(["a", "m", "z"]);
    expect(syntaxDiagnostics(file(text))).toMatchObject([{ code: "syntax-error", origin: { line: 4, column: 16 } }]);
  });

  test("a broken statement costs that statement", () => {
    expect(statements("int = 1; return x;").map((one) => one.kind)).toEqual(["unreadable", "return"]);
  });

  test("a class cut off in the middle keeps what it has", () => {
    expect(methodNames("class A {\n  void a() {}\n  void b(@Par")).toEqual(["a"]);
  });
});

test("text from web pages and old editors reads as Java", () => {
  const text = "\ufeffclass\u00a0A { ... int caf\\u00e9; void m(...) { ... } }\x1a";
  expect(messages(text)).toEqual([]);
  expect(typeOf(text)).toMatchObject({ fields: [{ name: "café" }], methods: [{ name: "m" }] });
});

test("members with no class around them get one", () => {
  expect(typeOf("@Get int m() { return 1; }")).toMatchObject({ isImplicit: true, methods: [{ name: "m" }] });
});

describe("nesting", () => {
  const nest = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
  const inBody = (code) => `class A { void m() { ${code} } int after; }`;
  const forms = {
    annotations: (depth) => `class A { ${nest("@A(v = ", "1", ")", depth)} int x; int after; }`,
    lambdas: (depth) => inBody(nest("f(() -> { ", "g();", " });", depth)),
    parentheses: (depth) => inBody(`x = ${nest("(1 + ", "1", ")", depth)};`),
    blocks: (depth) => inBody(nest("if (a) { ", "", " }", depth)),
    branches: (depth) => inBody(nest("if (a) ", "g();", "", depth)),
    ternaries: (depth) => inBody(`x = ${nest("a ? b : ", "c", "", depth)};`),
    casts: (depth) => inBody(`x = ${nest("(A) ", "c", "", depth)};`),
    generics: (depth) => `class A { ${nest("List<", "A", ">", depth)} x; int after; }`,
    wildcards: (depth) => inBody(`${nest("List<? extends ", "A", ">", depth)} x;`),
    patterns: (depth) => inBody(`x = a instanceof ${nest("P(", "A b", ")", depth)};`),
    classes: (depth) => `class A { ${nest("class B { ", "", " }", depth)} int after; }`,
    calls: (depth) => inBody(`a${".b()".repeat(depth)};`),
  };

  test.for(Object.keys(forms))("%s 12 deep are read", (form) => expect(messages(forms[form](12))).toEqual([]));

  test.for(Object.keys(forms))("%s 5,000 deep name the limit and cost nothing else", (form) => {
    expect(messages(forms[form](5000))).toEqual([expect.stringContaining("limit")]);
    expect(typeOf(forms[form](5000)).fields.at(-1).name).toBe("after");
  });

  test("a long concatenation is flat", () => {
    expect(expression(Array(5000).fill('"a"').join(" + ")).operands).toHaveLength(5000);
  });
});
