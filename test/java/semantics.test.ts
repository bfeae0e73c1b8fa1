import { describe, expect, test } from "vitest";
import { declaredType, isNamed, openJava, SyntaxCache, typeText } from "../../src/java";
import { sourceFiles } from "../support/sources";

function open(sources) {
  const diagnostics = [];
  const java = openJava(sourceFiles(sources), (one) => diagnostics.push(one));
  const fieldTypes = (name) => java.findType(name).fields.map((field) => java.resolve(field.type));
  return {
    java,
    diagnostics,
    fieldTypes,
    qualified: (name) => fieldTypes(name).map((type) => typeText(type, "qualified")),
  };
}

describe("names", () => {
  test("resolve in javac's order", () => {
    const { qualified } = open({
      "a/Use.java": `package a; import b.Single; import c.*; import static c.Holder.*; import java.util.*;
        class Use extends Base { Own w; Inherited x; Single y; Sibling z; Wild v; Held u; Hidden t; String s; Holder.Held r; static class Own {} }`,
      "a/Base.java": "package a; class Base { interface Inherited {} } class Hidden {}",
      "a/Single.java": "package a; class Single {}",
      "a/Sibling.java": "package a; class Sibling {}",
      "b/Single.java": "package b; public class Single {}",
      "c/Sibling.java": "package c; public class Sibling {}",
      "c/Wild.java": "package c; public class Wild {}",
      "c/Holder.java": "package c; public class Holder { public static class Held {} }",
    });
    expect(qualified("a.Use")).toEqual([
      "a.Use.Own",
      "a.Base.Inherited",
      "b.Single",
      "a.Sibling",
      "c.Wild",
      "c.Holder.Held",
      "a.Hidden",
      "java.lang.String",
      "c.Holder.Held",
    ]);
  });

  test("of two modules with one class, the nearer wins", () => {
    const { fieldTypes } = open({
      "one/src/p/Dto.java": "package p; class Dto {}",
      "two/src/p/Dto.java": "package p; class Dto {}",
      "two/src/p/Use.java": "package p; class Use { Dto dto; }",
    });
    expect(fieldTypes("p.Use")[0].declaration.scope.unit.path).toBe("two/src/p/Dto.java");
  });

  test("a library type matches through its imports, and by simple name only in a fragment", () => {
    const isSpringPage = (head) =>
      isNamed(
        open({ "A.java": `${head} class A { Page p; }` }).fieldTypes(head.includes("package") ? "p.A" : "A")[0],
        "org.spring.Page",
      );
    expect(isSpringPage("package p; import org.spring.*;")).toBe(true);
    expect(isSpringPage("package p; import org.other.Page; import org.spring.*;")).toBe(false);
    expect(isSpringPage("package p; import org.other.*;")).toBe(false);
    expect(isSpringPage("")).toBe(true);
  });

  test("a class's own nested type does not hide the annotation on it", () => {
    const { java } = open({ "R.java": "package p; import lombok.Data; @Data class R { static class Data {} }" });
    expect(java.annotation(java.findType("p.R"), "lombok.Data")).toBeDefined();
  });
});

describe("inheritance", () => {
  const sources = `interface Api<K> { K find(K key); } abstract class Crud<E, I> implements Api<I> { java.util.List<E> all; public I find(I key) { return key; } }
    class Orders extends Crud<String, Long> { public Long find(Long key) { return key; } void find(int other) {} }`;

  test("carries type arguments to inherited members", () => {
    const { java } = open(sources);
    const orders = declaredType(java.findType("Orders"));
    const [{ member, bindings }] = java.fieldsOf(orders);
    expect(typeText(java.resolve(member.type, bindings))).toBe("List<String>");
    expect(java.methodsOf(orders).map((one) => one.overridden.map((far) => far.member.owner.name))).toEqual([
      ["Crud", "Api"],
      [],
    ]);
    expect(java.subtypesOf(java.findType("Api")).map((type) => type.name)).toEqual(["Crud", "Orders"]);
  });

  test("an inner class shares the arguments of its outer class, and a static one does not", () => {
    const { java, fieldTypes } = open(
      "class U { Box<Long> b; } class Box<T> { Lid lid; Tag tag; class Lid { T t; } static class Tag {} }",
    );
    const typesIn = (type) => java.fieldsOf(type).map(({ member, bindings }) => java.resolve(member.type, bindings));
    const [lid, tag] = typesIn(fieldTypes("U")[0]);
    expect([typesIn(lid)[0], tag].map((type) => typeText(type))).toEqual(["Long", "Tag"]);
  });

  test("cycles end", () => {
    const { java, qualified } = open(
      "class A extends B { X x; } class B extends A {} class N<T extends N<T>> { T t; }",
    );
    expect(java.ancestry(declaredType(java.findType("A"))).map((type) => type.name)).toEqual(["A", "B"]);
    expect(java.superclassOf(declaredType(java.findType("A")))).toBeUndefined();
    expect([...qualified("A"), ...qualified("N")]).toEqual(["X", "T"]);
  });
});

describe("constants", () => {
  const valueOf = (text) => {
    const { java } = open({
      "p/A.java": `package p; import static q.K.*; import q.K; import org.springframework.http.*;
        class A implements I { static final Object X = ${text}; static final String P = Q, Q = P; }`,
      "p/I.java": 'package p; interface I { String BASE = "/v" + 1; }',
      "q/K.java": `package q; @lombok.experimental.FieldNameConstants public class K { public static final double HALF = 1 / 2.0, ONE = 1; public static final String ID = "{id}";
        public static final Code GONE = new Code(410, "Gone"); record Code(int code, String text) {}
        public enum E { A(1, "x"), B(2) { String label() { return "own"; } };
          final int n; final String s; E(int n) { this(n * 10, "none"); } E(int number, String s) { n = number; this.s = s; }
          String label() { return s + ":" + name().toLowerCase(); } } }`,
    });
    return java.evaluate(java.findType("p.A").fields[0].initializer());
  };

  test.for([
    ['BASE + "/" + ID', "/v1/{id}"],
    ['1 + 2 + "a" + 7 / 2 + K.HALF + ONE', "3a30.51.0"],
    ["(int) 2.9 << 2 > 7 ? 'y' : 'n'", "y"],
    ["Integer.MAX_VALUE", 2147483647],
    ["MediaType.APPLICATION_PROBLEM_JSON_VALUE", "application/problem+json"],
    ["HttpHeaders.IF_NONE_MATCH", "If-None-Match"],
    ["E.A.label()", "x:a"],
    ["E.B.label()", "own"],
    ["E.B.n", 20],
    ["K.Fields.colour", "colour"],
    ["GONE.code()", 410],
  ])("%s", ([text, value]) => expect(valueOf(text).value).toBe(value));

  test("what is not known is never made up", () => {
    expect(valueOf('BASE + "/" + Missing.PART')).toEqual({ kind: "unknown", partial: "/v1/{PART}" });
    expect(valueOf("HttpStatus.OK")).toMatchObject({ kind: "symbol", name: "OK" });
    expect(valueOf("DateTimeFormat.ISO.DATE")).toMatchObject({ kind: "symbol", name: "DATE" });
    expect(valueOf("P")).not.toHaveProperty("value");
  });
});

test("annotations are found through containers and the project's own annotations", () => {
  const { java, diagnostics } = open(`@Lib @interface Inner { String path() default "/d"; } @Inner @interface Outer {}
    @Outer @Many({@One("a"), @One(Nowhere.B)}) class A {}`);
  const type = java.findType("A");
  expect(java.typesAnnotated("x.Lib").map((one) => one.name)).toEqual(["Inner", "Outer", "A"]);
  expect(java.annotationPath(type, "x.Lib")[1].string("path")).toBe("/d");
  expect(java.annotations(type, "x.One").map((view) => view.string("value"))).toEqual(["a", "{B}"]);
  expect(diagnostics).toMatchObject([{ code: "constant-unknown", subject: "Nowhere.B", origin: { line: 2 } }]);
});

test("files are parsed on demand, and again only when they change", () => {
  const cache = new SyntaxCache();
  const sources = {
    "A.java": "package p; @Get class A { B b; }",
    "B.java": "package p; class B {}",
    "C.java": "package p; class C {}",
  };
  const run = (given) => {
    const java = openJava(sourceFiles(given), () => {}, cache);
    java.resolve(java.typesUsing("Get")[0].fields[0].type);
    return cache.parsedCount;
  };
  expect(run(sources)).toBe(2);
  expect(run({ ...sources, "B.java": "package p; class B { int x; }" })).toBe(3);
});

test("an annotation of the project is found whatever stands between its keyword and its name", () => {
  const { java } = open({
    "a/Own.java": "package a; import x.One; @One @ interface /* mine */\n Own {}",
    "a/Use.java": "package a; @a.Own class Use {}",
  });
  expect(java.annotationPath(java.findType("a.Use"), "x.One").map(({ type }) => type.name)).toEqual(["a.Own", "x.One"]);
});

test("a generic type keeps its arguments in its ancestry, and passes on only those that it writes", () => {
  const { java, fieldTypes } = open({
    "a/Use.java": `package a; class Use { Plain<String> a; Passing<String> b; }
      class Plain<T> extends Base {} class Passing<T> extends Base implements Holder<T> {} class Base {} interface Holder<T> {}`,
  });
  expect(fieldTypes("a.Use").map((type) => java.ancestry(type).map((one) => typeText(one)))).toEqual([
    ["Plain<String>", "Base"],
    ["Passing<String>", "Base", "Holder<String>"],
  ]);
});
