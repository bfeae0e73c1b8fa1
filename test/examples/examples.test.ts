import { describe, expect, test } from "vitest";
import { exampleOf, xmlExampleOf } from "../../src/examples";
import { echoing } from "../support/shapes";

const A = { kind: "ref", id: "A" };
const exampleIn = (source, settings, direction = "response") =>
  exampleOf(echoing("A", source, settings).model, A, direction);

test("values follow the names", () => {
  const source =
    "class A { public String contactEmail, phone, homepageUrl; public BigDecimal unitPrice; public long id; }";
  expect(exampleIn(source)).toEqual({
    contactEmail: "ada@example.com",
    phone: "+12025550143",
    homepageUrl: "https://example.com/items/42",
    unitPrice: 19.99,
    id: 42,
  });
});

test("a Chinese project, or a field described in Chinese, gets Chinese values", () => {
  expect(exampleIn("class A { public String mobile, realName; }", { language: "zh" })).toEqual({
    mobile: "13800138000",
    realName: "张三",
  });
  expect(exampleIn("class A { /** 手机号 */ public String mobile; }")).toEqual({ mobile: "13800138000" });
});

test("dates follow their pattern", () => {
  const source =
    "class A { @JsonFormat(pattern = \"dd.MM.yy 'at' HH:mm\") public Date a; public LocalDateTime b; public Instant c; }";
  expect(exampleIn(source)).toEqual({ a: "14.03.25 at 09:30", b: "2025-03-14T09:30:00", c: "2025-03-14T09:30:00Z" });
});

test("an example in the source wins", () => {
  expect(
    exampleIn(
      'class A { @Schema(example = "7") public int id; @ApiModelProperty(example = "a, b") public List<String> tags; }',
    ),
  ).toEqual({ id: 7, tags: ["a", "b"] });
});

test("each direction shows its own properties, and cycles end", () => {
  const source = "class A { public A next; public List<A> all; public int getSize() {} }";
  expect([exampleIn(source, {}, "request"), exampleIn(source)]).toEqual([{ all: [] }, { all: [], size: 20 }]);
});

test("a text made from a pattern is the same every time", () => {
  const source = 'class A { @Pattern(regexp = "[A-Z]{3}-[0-9]{4}") public String plate; }';
  expect(exampleIn(source).plate).toMatch(/^[A-Z]{3}-\d{4}$/);
  expect(exampleIn(source)).toEqual(exampleIn(source));
});

test("demands without end get a bounded answer", () => {
  const source = `class A { @NotNull public A a, b; @Size(min = 2000000000) public List<String> many;
    @Pattern(regexp = "(a{9999}){9999}") @Size(min = 2000000000) public String text; }`;
  expect(JSON.stringify(exampleIn(source)).length).toBeLessThan(1_000_000);
});

describe("XML", () => {
  const xmlOf = (source) => {
    const controller =
      '@RestController class Echo { @GetMapping(value = "/a", produces = "application/xml") A get(); }';
    return xmlExampleOf(echoing("A", { "Echo.java": controller, "A.java": source }).model, A, "response")
      .split("\n")
      .slice(1)
      .map((line) => line.trim())
      .join("");
  };

  test("JAXB gives names, attributes, wrappers and text", () => {
    const source = `@XmlRootElement(name = "order", namespace = "urn:shop") @XmlAccessorType(XmlAccessType.FIELD) class A {
      @XmlAttribute private int id; @XmlTransient private int secret; private List<Integer> n;
      @XmlElementWrapper(name = "lines") @XmlElement(name = "line") private List<B> all; }
      class B { @XmlValue @Schema(example = "a < b") String text; }`;
    expect(xmlOf(source)).toBe('<order xmlns="urn:shop" id="42"><n>1</n><lines><line>a &lt; b</line></lines></order>');
  });

  test("Jackson wraps lists", () => {
    expect(xmlOf("class A { public List<Integer> n; }")).toBe("<A><n><n>1</n></n></A>");
  });
});
