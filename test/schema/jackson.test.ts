import { describe, expect, test } from "vitest";
import { echoing } from "../support/shapes";

describe("a class A is written and read as Jackson would", () => {
  test.each([
    ["private fields alone", "class A { private int a; public int b; }", "{b: integer}"],
    ["leading capitals", "class A { public String getURL() {} public void setURL(String u) {} }", "{url: string}"],
    [
      "auto-detection",
      "@JsonAutoDetect(fieldVisibility = Visibility.ANY, getterVisibility = Visibility.NONE) class A { private int a; public int getB() {} }",
      "{a: integer}",
    ],
    ["an ignored getter", "class A { public int a, b; @JsonIgnore public int getA() {} }", "{b: integer}"],
    ["an ignored type", "@JsonIgnoreType class S {} class A { public S s; public int b; }", "{b: integer}"],
    ["included properties", '@JsonIncludeProperties("b") class A { public int a, b; }', "{b: integer}"],
    [
      "ignoring at a property",
      'class A { @JsonIgnoreProperties("x") public List<B> some; public B all; } class B { public int x, y; }',
      "{some: [{y: integer}], all: {x: integer, y: integer}}",
    ],
    [
      "an order",
      '@JsonPropertyOrder(value = "z", alphabetic = true) class A { public int b, a, z; }',
      "{z: integer, a: integer, b: integer}",
    ],
    [
      "a back reference",
      "class A { @JsonManagedReference public List<B> parts; } class B { @JsonBackReference public A whole; public int n; }",
      "{parts: [{n: integer}]}",
    ],
    [
      "an id in an object's place",
      '@JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id") class B { public long id; } class A { @JsonIdentityReference(alwaysAsId = true) public List<B> parts; }',
      "{parts: [integer]}",
    ],
    [
      "a generated id",
      "@JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class) class A { public int n; }",
      "{@id: integer, n: integer}",
    ],
    [
      "any getter",
      "class A { public int a; @JsonAnyGetter public Map<String, Long> rest() {} }",
      "{a: integer, *: integer}",
    ],
    [
      "a bundle",
      "@JacksonAnnotationsInside @JsonIgnore @interface Secret {} class A { @Secret public int a; public int b; }",
      "{b: integer}",
    ],
    [
      "stock serializers",
      "class A { @JsonSerialize(using = ToStringSerializer.class) public long a; @JsonSerialize(contentUsing = ToStringSerializer.class) public List<Long> b; }",
      "{a: string, b: [string]}",
    ],
    [
      "as",
      "class A { @JsonSerialize(as = B.class) public C c; } class B { public int b; } class C extends B { public int c; }",
      "{c: {b: integer}}",
    ],
    [
      "shapes",
      "class A { @JsonFormat(shape = Shape.STRING) public BigDecimal a; @JsonFormat(shape = Shape.NUMBER) public Date b; @JsonRawValue public String c; }",
      "{a: string, b: integer, c: any}",
    ],
    [
      "nested unwrapping",
      'class A { @JsonUnwrapped(prefix = "a_") public B b; } class B { @JsonUnwrapped(suffix = "_z") public C c; } class C { public int n; }',
      "{a_n_z: integer}",
    ],
    ["a class that unwraps itself", "class A { public int n; @JsonUnwrapped public A a; }", "{n: integer}"],
    ["a delegating creator", "class A { @JsonCreator A(List<String> all) {} }", "[string]"],
    [
      "a serializer that writes a scalar",
      "@JsonSerialize(using = W.class) class A { public int n; } class W extends JsonSerializer<A> { public void serialize(A a, JsonGenerator g, SerializerProvider p) { g.writeString(a.toString()); } }",
      "string",
    ],
    [
      "a serializer that picks properties",
      '@JsonSerialize(using = W.class) class A { public long n; public int m; } class W extends JsonSerializer<A> { public void serialize(A a, JsonGenerator g, SerializerProvider p) { g.writeStartObject(); g.writeNumberField("n", a.n); g.writeEndObject(); } }',
      "{n: integer}",
    ],
    ["a file in a document", "class A { public File report; }", "{report: string}"],
    [
      "names that JavaScript reserves",
      "class A { public int __proto__, constructor; }",
      "{__proto__: integer, constructor: integer}",
    ],
  ])("%s", (_, source, shape) => {
    const { request, response } = echoing("A", source);
    expect({ request, response }).toEqual({ request: shape, response: shape });
  });

  test.each([
    [
      "a creator",
      'class A { @JsonCreator A(@JsonProperty("in") int a) {} public int getB() {} }',
      "{in: integer}",
      "{b: integer}",
    ],
    [
      "a builder",
      "@JsonDeserialize(builder = A.B.class) class A { public int getN() {} static class B { B withM(int m) {} } }",
      "{m: integer}",
      "{n: integer}",
    ],
    [
      "a collection without a setter",
      "class A { public List<String> getTags() {} public int getN() {} }",
      "{tags: [string]}",
      "{tags: [string], n: integer}",
    ],
    [
      "a name for each direction",
      'class A { @JsonProperty("out") public int getN() {} @JsonProperty("in") public void setN(int n) {} }',
      "{in: integer}",
      "{out: integer}",
    ],
  ])("%s makes the directions differ", (_, source, request, response) => {
    const shapes = echoing("A", source);
    expect([shapes.request, shapes.response]).toEqual([request, response]);
  });
});

test("aliases, required, descriptions and date patterns are kept", () => {
  const { property } = echoing(
    "A",
    'class A { @JsonAlias("at") @JsonProperty(required = true) @JsonPropertyDescription("When") @JsonFormat(pattern = "dd.MM.yyyy") public LocalDate day; }',
  );
  expect(property("A", "day")).toMatchObject({
    aliases: ["at"],
    required: true,
    description: "When",
    type: { layout: "dd.MM.yyyy" },
  });
});

test("a serializer that cannot be understood is flagged on the field", () => {
  const { property } = echoing("A", "class A { @JsonSerialize(using = Masking.class) public String card; }");
  expect(property("A", "card").caveat).toContain("Masking");
});

test("a constructor's parameters describe a class only where a request holds it", () => {
  const source = "class A { public A(int raw, int other) {} public int getN() {} }";
  expect(echoing("A", source).request).toBe("{raw: integer, other: integer}");
  const controller = '@RestController class Echo { @GetMapping("/a") A get(); }';
  expect(echoing("A", { "Echo.java": controller, "A.java": source }).schema("A").properties).toHaveLength(1);
});

describe("polymorphism", () => {
  const pets = (
    info,
  ) => `@JsonTypeInfo(${info}) @JsonSubTypes({@Type(value = Cat.class, name = "cat"), @Type(Dog.class)}) abstract class Pet {}
    class Cat extends Pet { public int lives; } @JsonTypeName("dog") class Dog extends Pet {}`;

  test.each([
    ["use = Id.NAME", "{@type: 'cat', lives: integer} or {@type: 'dog'}"],
    ["use = Id.CLASS", "{@class: 'Cat', lives: integer} or {@class: 'Dog'}"],
    ["use = Id.NAME, include = As.WRAPPER_OBJECT", "{cat: {lives: integer}} or {dog: {}}"],
    ["use = Id.NAME, include = As.WRAPPER_ARRAY", "['cat' or {lives: integer}] or ['dog' or {}]"],
    ["use = Id.DEDUCTION", "{lives: integer} or {}"],
  ])("%s", (info, shape) => expect(echoing("Pet", pets(info)).response).toBe(shape));

  test("an external property stands beside the value", () => {
    const source = `class A { @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
      @JsonSubTypes({@Type(value = B.class, name = "b"), @Type(value = C.class, name = "c")}) public Object value; }
      class B { public int b; } class C { public int c; }`;
    expect(echoing("A", source).response).toBe("{kind: 'b'|'c', value: {b: integer} or {c: integer}}");
  });

  test("an existing property is not doubled, and a concrete base is one of its own variants", () => {
    const shapes = echoing(
      "A",
      `@JsonTypeInfo(use = Id.NAME, include = As.EXISTING_PROPERTY, property = "kind")
      @JsonSubTypes({@Type(value = A.class, name = "a"), @Type(value = B.class, name = "b")}) class A { public String kind; } class B extends A {}`,
    );
    expect(shapes.response).toBe("{kind: 'a'} or {kind: 'b'}");
    expect(shapes.ids).toEqual(["A", "ABase", "B"]);
    expect(shapes.schema("A").discriminator).toBe("kind");
  });

  test("a sealed type is one of its classes, which get its arguments", () => {
    const source =
      "sealed interface R<T> { record Ok<V>(V value) implements R<V> {} record No<V>(String why) implements R<V> {} }";
    expect(echoing("R<Long>", source).response).toBe("{value: integer} or {why: string}");
  });
});

describe("enums", () => {
  test.each([
    ["enum E { A_B, C; @JsonValue String wire() { return name().toLowerCase().replace('_', '-'); } }", "'a-b'|'c'"],
    [
      'enum E { A(1); final int n; E(int n) { this.n = n; } @JsonValue public String toString() { return "n" + n; } }',
      "'n1'",
    ],
    ["@JsonFormat(shape = Shape.NUMBER) enum E { A, B }", "0|1"],
    ["enum E { A; @JsonValue int code() { return Codes.of(this); } }", "integer"],
    [
      '@JsonFormat(shape = Shape.OBJECT) @Getter @AllArgsConstructor enum E { A(1, "a"), B(2, "b"); final int code; final String text; }',
      "{code: 1|2, text: 'a'|'b'}",
    ],
  ])("%s", (source, shape) => expect(echoing("E", source).response).toBe(shape));

  test("each value has its comment", () => {
    expect(echoing("E", "enum E { /** First. */ A, @Deprecated B }").schema("E").values).toMatchObject([
      { description: "First." },
      { deprecated: true },
    ]);
    const objects = echoing(
      "E",
      "@JsonFormat(shape = Shape.OBJECT) enum E { /** First. */ A; public int getN() { return 7; } }",
    );
    expect(objects.schema("E").description).toMatch(/7.*: First\./);
  });

  test("a query parameter takes the constants' names, whatever Jackson writes", () => {
    const controller = '@RestController class Echo { @GetMapping("/e") E get(@RequestParam E e); }';
    const { schema } = echoing("E", { "Echo.java": controller, "E.java": 'enum E { @JsonProperty("a") A }' });
    expect([schema("E").values[0].value, schema("E_Text").values[0].value]).toEqual(["a", "A"]);
  });
});

test("an Iterable with no properties, and a stream of numbers, are arrays", () => {
  const code = `class A { public Bare bare; public Sized sized; public java.util.stream.IntStream numbers; }
    class Bare implements Iterable<String> {} class Sized implements Iterable<String> { public int size; }`;
  expect(echoing("A", code).response).toBe("{bare: [string], sized: {size: integer}, numbers: [integer]}");
});

test("a bean that is read from one value says so", () => {
  const code = "class A { public int cents; @JsonCreator A(String text) {} }";
  expect(echoing("A", code).schema("A").caveat).toBe("A request gives it as one String.");
});
