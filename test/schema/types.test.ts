import { describe, expect, test } from "vitest";
import { echoing } from "../support/shapes";

const codesOf = ({ model }) => model.diagnostics.map(({ code }) => code);

describe("library types", () => {
  test.each([
    ["java.util.Optional<java.util.UUID>", "string"],
    ["com.google.common.collect.Multimap<String, Long>", "{*: [integer]}"],
    ["io.vavr.collection.Seq<org.joda.time.DateTime>", "[string]"],
    ["com.fasterxml.jackson.databind.node.ObjectNode", "{*: any}"],
    ["java.time.DayOfWeek[]", "['MONDAY'|'TUESDAY'|'WEDNESDAY'|'THURSDAY'|'FRIDAY'|'SATURDAY'|'SUNDAY']"],
    [
      "com.baomidou.mybatisplus.core.metadata.IPage<String>",
      "{records: [string], total: integer, size: integer, current: integer, pages: integer}",
    ],
    [
      "org.springframework.data.web.PagedModel<Long>",
      "{content: [integer], page: {size: integer, number: integer, totalElements: integer, totalPages: integer}}",
    ],
    [
      "org.springframework.http.ProblemDetail",
      "{type: string, title: string, status: integer, detail: string, instance: string, *: any}",
    ],
  ])("%s", (type, shape) => expect(echoing("A", `class A { public ${type} a; }`).response).toBe(`{a: ${shape}}`));

  test("a library's base class gives its properties, under the subclass's annotations", () => {
    const source =
      '@JsonIgnoreProperties("new") class A extends org.springframework.data.jpa.domain.AbstractPersistable<Long> { public int n; }';
    expect(echoing("A", source).response).toBe("{id: integer, n: integer}");
  });

  test("an entity model holds its content's properties and its links", () => {
    expect(echoing("org.springframework.hateoas.EntityModel<A>", "record A(int n) {}").response).toMatch(
      /^\{n: integer, _links: \{\*: \{href/,
    );
  });
});

test("a type and a parent with no source are named and reported", () => {
  const shapes = echoing("A", "import lib.Base; import lib.Money; class A extends Base { public Money price; }");
  expect(shapes.property("A", "price").type).toMatchObject({ kind: "unknown", qualifiedName: "lib.Money" });
  expect(shapes.schema("A").unknownParents).toEqual(["lib.Base"]);
  expect(codesOf(shapes).sort()).toEqual(["parent-not-found", "type-not-found"]);
});

describe("names", () => {
  test("generic types are named after their arguments", () => {
    const source =
      "class A { public Box<List<A>> a; public Box<?> b; public Box<Object> c; public Box<? extends A> d; public Box<A> e; public Box<int[]> f; } class Box<T> { public T t; }";
    expect(echoing("A", source).ids).toEqual(["A", "Box", "BoxOfA", "BoxOfArrayOfInt", "BoxOfListOfA"]);
  });

  test("classes with one simple name stay apart, as arguments too", () => {
    const { ids } = echoing("A", {
      "A.java":
        "class A { public Box<shop.billing.Address> a; public Box<shop.post.Address> b; } class Box<T> { public T t; }",
      "b/Address.java": "package shop.billing; public class Address {}",
      "p/Address.java": "package shop.post; public class Address {}",
    });
    expect(ids).toEqual(["A", "BoxOfBillingAddress", "BoxOfPostAddress", "billing.Address", "post.Address"]);
  });

  test("a nested class is named after its outer class only beside a namesake", () => {
    const source =
      "class A { public B.X x; public B.Y y; public Y z; } class B { static class X {} static class Y {} } class Y {}";
    expect(echoing("A", source).ids).toEqual(["A", "B.Y", "X", "Y"]);
  });

  test("a wrapper around a map with literal keys is named after the keys", () => {
    const controller = `@RestController class Echo { @GetMapping("/t") Box<Map<String, Object>> get() {
      Map<String, Object> map = new HashMap<>(); map.put("token", "t"); map.put("expires_in", 1); return new Box<>(map); } }`;
    const shapes = echoing(
      "A",
      { "Echo.java": controller, "Box.java": "record Box<T>(T data) {}" },
      { inference: true },
    );
    expect([shapes.ids, shapes.response]).toEqual([
      ["BoxOfTokenAndExpiresIn"],
      "{data: {token: string, expires_in: integer}}",
    ]);
  });

  test("a view makes a second schema only of the types that it changes", () => {
    const controller =
      '@RestController class Echo { @GetMapping("/a") A all(); @GetMapping("/b") @JsonView(V.class) A brief(); }';
    const types =
      "interface V {} class A { @JsonView(V.class) public B b; public int n; } @JsonView(V.class) class B { public int m; }";
    expect(echoing("A", { "Echo.java": controller, "A.java": types }).ids).toEqual(["A", "A_V", "B"]);
  });
});

describe("types that never end", () => {
  test("a list of itself gets a name", () => {
    expect(echoing("Tree", "class Tree extends ArrayList<Tree> {}").response).toBe("[[Tree]]");
  });

  test.each([
    "class Nest<T> { public Nest<List<T>> next; }",
    "class Nest<T> { public Nest<Map<T, T>> next; }",
    "class Nest<T> { public Nest<List<T>> a; public Nest<Set<T>> b; public Nest<T[]> c; }",
    "class Nest<T> extends ArrayList<Nest<List<T>>> {}",
  ])("%s stops at a limit that is reported", (source) => {
    const shapes = echoing("Nest<String>", source);
    expect(codesOf(shapes)).toContain("generic-limit");
    expect(shapes.ids.length).toBeLessThanOrEqual(250);
  });

  test("a chain of a thousand classes needs no deep stack", () => {
    const files = Array.from({ length: 1000 }, (_, index) => [
      `C${index}.java`,
      `class C${index} { public C${(index + 1) % 1000} next; }`,
    ]);
    expect(echoing("C0", Object.fromEntries(files)).ids).toHaveLength(1000);
  });
});
