import { expect, test } from "vitest";
import { echoing } from "../support/shapes";

test.each([
  ["@Data", "@Data class A { boolean isOpen; Boolean isShut; static int n; }", "{isShut: boolean, open: boolean}"],
  ["@Value", "@Value class A { int a; String b; }", "{a: integer, b: string}"],
  ["a prefix", '@Data @Accessors(prefix = "m") class A { private int mSize; private int other; }', "{size: integer}"],
  [
    "fluent accessors",
    "@Data @Accessors(fluent = true) class A { private int a; @JsonProperty private int b; }",
    "{b: integer}",
  ],
  ["@FieldDefaults", "@FieldDefaults(level = AccessLevel.PUBLIC) class A { int a; private int b; }", "{a: integer}"],
  ["onMethod", '@Setter class A { @Getter(onMethod_ = @JsonProperty("b")) private int a; }', "{b: integer}"],
  ["@Jacksonized", '@Getter @Builder @Jacksonized class A { @JsonProperty("b") private final int a; }', "{b: integer}"],
  [
    "Immutables",
    "@Value.Immutable interface A { int size(); Optional<String> getNote(); default int twice() { return 2; } }",
    "{size: integer, note: string}",
  ],
  [
    "AutoValue",
    '@AutoValue abstract class A { @JsonProperty("n") abstract int size(); @JsonCreator static A of(@JsonProperty("n") int size) {} }',
    "{n: integer}",
  ],
])("%s", (_, source, shape) => {
  const { request, response } = echoing("A", source);
  expect({ request, response }).toEqual({ request: shape, response: shape });
});

test("@Delegate adds the delegate's getters with its type arguments", () => {
  const source = `class A { @Delegate(excludes = X.class) private B<Long> b; } interface X { int getSkipped(); }
    class B<T> { public T getValue() {} public int getSkipped() {} }`;
  expect(echoing("A", source).response).toBe("{value: integer}");
});

test("two classes that delegate to each other end", () => {
  expect(
    echoing("A", "class A { @Delegate private B b; public int n; } class B { @Delegate private A a; }").response,
  ).toBe("{n: integer}");
});

test("lombok.config holds for its folder and below, until one stops bubbling", () => {
  const files = { "lombok.config": "lombok.accessors.prefix += m", "a/A.java": "@Data class A { private int mSize; }" };
  expect(echoing("A", files).response).toBe("{size: integer}");
  expect(echoing("A", { ...files, "a/lombok.config": "config.stopBubbling = true" }).response).toBe("{msize: integer}");
});

test("a class that Immutables generates is documented from its source", () => {
  const files = { "A.java": "package p; @org.immutables.value.Value.Immutable public interface A { int size(); }" };
  expect(echoing("p.ImmutableA", files).response).toBe("{size: integer}");
});
