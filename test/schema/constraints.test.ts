import { describe, expect, test } from "vitest";
import { echoing } from "../support/shapes";

const propertyOf = (field, more = "") => echoing("A", `class A { ${field}; } ${more}`).property("A", "a");

describe("validation", () => {
  test.each([
    ["@NotBlank @Size(max = 9) public String a", { minLength: 1, maxLength: 9, pattern: "\\S" }],
    ["@NotEmpty public Map<String, Long> a", { minProperties: 1 }],
    [
      "@Size.List({@Size(min = 1), @Size(min = 2, max = 3)}) public Set<String> a",
      { minItems: 2, maxItems: 3, uniqueItems: true },
    ],
    ['@DecimalMin(value = "0.5", inclusive = false) @Max(7) public double a', { exclusiveMinimum: 0.5, maximum: 7 }],
    ["@Range(max = 5) public int a", { minimum: 0, maximum: 5 }],
    ["@Min(1) @Max(Long.MAX_VALUE) public long a", { minimum: 1 }],
    ["@Past public LocalDate a", { notes: ["in the past"] }],
    ['@Pattern(regexp = "\\\\p{Alpha}+\\\\@") public String a', { pattern: "[A-Za-z]+@" }],
    ['@Pattern(regexp = "(?i)a++") public String a', { notes: ["matches (?i)a++"] }],
    ["@Size(max = 3, groups = A.class) public String a", undefined],
  ])("%s", (field, constraints) => expect(propertyOf(field).type.constraints).toEqual(constraints));

  test("constraints on type arguments hold when the getter does not repeat them", () => {
    const { type } = propertyOf("private List<@Email String> a; public List<String> getA() {}");
    expect(type.item.format).toBe("email");
  });

  test("a composed constraint has its parts, with overridden attributes", () => {
    const composed = `@NotNull @Size(min = 2) @Constraint(validatedBy = {}) @interface Code {
      @OverridesAttribute(constraint = Size.class, name = "max") int longest() default 5; }`;
    expect(propertyOf("@Code(longest = 8) public String a", composed)).toMatchObject({
      required: true,
      type: { constraints: { minLength: 2, maxLength: 8 } },
    });
  });

  test("nullability annotations of any library count", () => {
    expect(propertyOf("@org.jspecify.annotations.Nullable public String a").type.nullable).toBe(true);
    expect(propertyOf("@lombok.NonNull public String a").required).toBe(true);
  });

  test.each([
    ["public int a = 2 * 10", 20],
    ["public Boolean a = Boolean.TRUE", true],
    ["public E a = E.X", "x"],
    ["public long a = System.currentTimeMillis()", undefined],
  ])("the default of %s", (field, value) =>
    expect(propertyOf(field, 'enum E { @JsonProperty("x") X }').default).toBe(value),
  );
});

describe("documentation annotations", () => {
  test.each([
    [
      '@Schema(description = "Size", example = "3", minimum = "1", requiredMode = REQUIRED) public int a',
      { description: "Size", example: 3, required: true, type: { constraints: { minimum: 1 } } },
    ],
    [
      '@Schema(allowableValues = {"1", "2"}, accessMode = READ_ONLY) public List<Integer> a',
      { only: "response", type: { item: { constraints: { enum: [1, 2] } } } },
    ],
    [
      '@Schema(type = "string", format = "money") public B a',
      { type: { kind: "scalar", name: "string", format: "money" } },
    ],
    ["@Schema(implementation = B.class) public List<Object> a", { type: { kind: "list", item: { id: "B" } } }],
    [
      '@ArraySchema(maxItems = 2, schema = @Schema(maxLength = 3, example = "abc")) public List<String> a',
      { example: ["abc"], type: { constraints: { maxItems: 2 }, item: { constraints: { maxLength: 3 } } } },
    ],
    [
      "@org.eclipse.microprofile.openapi.annotations.media.Schema(type = SchemaType.ARRAY, implementation = B.class) public Object a",
      { type: { item: { id: "B" } } },
    ],
    [
      '@ApiModelProperty(value = "Size", allowableValues = "range[1, 5)", required = true) public int a',
      { description: "Size", required: true, type: { constraints: { minimum: 1, exclusiveMaximum: 5 } } },
    ],
    ['@Schema(name = "用户名") public String a', { name: "a", description: "用户名" }],
    [
      '/** Comment. */ private int a; @Schema(description = "Annotation") public int getA() {}',
      { description: "Annotation" },
    ],
  ])("%s", (field, property) => expect(propertyOf(field, "class B {}")).toMatchObject(property));

  test("a hidden property and its type are left out", () => {
    const shapes = echoing("A", "class A { @Schema(hidden = true) public B a; @Hidden public int b; } class B {}");
    expect([shapes.response, shapes.ids]).toEqual(["{}", ["A"]]);
  });

  test("a documented name wins, and the serializer's is told", () => {
    const { property } = echoing("A", '@Schema(name = "Order") class A { @Schema(name = "b") public int a; }');
    expect(property("Order", "b").caveat).toBe("The serializer calls it a.");
  });

  test("a class may list its variants", () => {
    const source = `@Schema(discriminatorProperty = "k", discriminatorMapping = {@DiscriminatorMapping(value = "b", schema = B.class),
      @DiscriminatorMapping(value = "c", schema = C.class)}) interface A {} record B(String k) implements A {} record C(String k) implements A {}`;
    expect(echoing("A", source).schema("A")).toMatchObject({
      discriminator: "k",
      variants: [{ tag: "b" }, { tag: "c" }],
    });
  });
});
