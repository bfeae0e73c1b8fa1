import { describe, expect, test } from "vitest";
import { echoing, pomWith } from "../support/shapes";

const BOOT = pomWith("org.springframework.boot:spring-boot-starter-web:3.4.0");
const ORDER = "class A { public Long orderId; public Date sentAt; }";
const shapeWith = (files, settings) => echoing("A", { "pom.xml": BOOT, "A.java": ORDER, ...files }, settings).response;
const configured = (code) => ({
  "Config.java": `import com.fasterxml.jackson.databind.*; import com.fasterxml.jackson.databind.module.*; ${code}`,
});

describe("project-wide choices", () => {
  test.each([
    ["spring.jackson.property-naming-strategy=SNAKE_CASE", "{order_id: integer, sent_at: string}"],
    ["quarkus.jackson.property-naming-strategy=KEBAB_CASE", "{order-id: integer, sent-at: string}"],
    ["micronaut.serde.property-naming-strategy=UPPER_CAMEL_CASE", "{OrderId: integer, SentAt: string}"],
    ["spring.jackson.serialization.WRITE_DATES_AS_TIMESTAMPS=true", "{orderId: integer, sentAt: integer}"],
    ["spring.jackson.visibility.field=none", "{}"],
  ])("%s", (line, shape) => expect(shapeWith({ "src/main/resources/application.properties": line })).toBe(shape));

  test.each([
    [
      "a customizer",
      "class C { @Bean Jackson2ObjectMapperBuilderCustomizer c() { return b -> b.serializerByType(Long.class, ToStringSerializer.instance); } }",
      "{orderId: string, sentAt: string}",
    ],
    [
      "a mapper of one's own, with Jackson's defaults",
      "class C { @Bean ObjectMapper objectMapper() { return new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE); } }",
      "{order_id: integer, sent_at: integer}",
    ],
    [
      "a mapper for another use",
      "class C { @Bean ObjectMapper redisMapper() { return new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE); } }",
      "{orderId: integer, sentAt: string}",
    ],
    [
      "a mix-in",
      "class C implements ObjectMapperCustomizer { public void customize(ObjectMapper m) { m.addMixIn(A.class, M.class); } } abstract class M { @JsonIgnore Date sentAt; }",
      "{orderId: integer}",
    ],
    [
      "a mapper class in a converter",
      "class C { public void extendMessageConverters(List<Object> all) { all.add(new MappingJackson2HttpMessageConverter(new M())); } } class M extends ObjectMapper { M() { registerModule(new SimpleModule().addSerializer(Long.class, ToStringSerializer.instance)); } }",
      "{orderId: string, sentAt: string}",
    ],
    [
      "a shared mapper",
      "class C { @Bean ObjectMapper objectMapper() { return J.MAPPER; } } class J { static final ObjectMapper MAPPER = new ObjectMapper(); static { MAPPER.disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS); } }",
      "{orderId: integer, sentAt: string}",
    ],
  ])("%s", (_, code, shape) => expect(shapeWith(configured(code))).toBe(shape));

  test("Dropwizard keeps timestamps and has its own naming annotation", () => {
    const files = { "pom.xml": pomWith("io.dropwizard:dropwizard-core"), "A.java": `@JsonSnakeCase ${ORDER}` };
    expect(shapeWith(files)).toBe("{order_id: integer, sent_at: integer}");
  });

  test("Jackson 3 sorts, keeps capitals, writes enums by toString and leaves final fields alone", () => {
    const source =
      'class A { public final int z = 1; public String getURL() {} public E e; } enum E { X; public String toString() { return "x"; } }';
    const shapes = echoing("A", {
      "pom.xml": pomWith("org.springframework.boot:spring-boot-starter-webmvc:4.0.0"),
      "A.java": source,
    });
    expect([shapes.response, shapes.request]).toEqual(["{URL: string, e: 'x', z: integer}", "{e: 'x'}"]);
  });

  test("another library's annotations mean nothing to Spring Boot's Jackson, until its converter is installed", () => {
    const files = { "A.java": 'class A { @JSONField(name = "id") public int orderId; }' };
    const converter =
      "import com.alibaba.fastjson.support.spring.*; class C { @Bean HttpMessageConverters c() { return new HttpMessageConverters(new FastJsonHttpMessageConverter()); } }";
    expect(shapeWith(files)).toBe("{orderId: integer}");
    expect(shapeWith({ ...files, "C.java": converter })).toBe("{id: integer}");
  });
});

describe("other serializers, known by their annotations", () => {
  test.each([
    [
      "Gson",
      'class A { @SerializedName("b") private int a; transient int t; byte[] raw; public int getC() {} E e; } enum E { @SerializedName("x") X }',
      "{b: integer, raw: [integer], e: 'x'}",
      undefined,
    ],
    [
      "Fastjson",
      '@Data class A { @JSONField(name = "z") int a; @JSONField(serialize = false) int pin; Date at; @JSONField(format = "yyyy-MM-dd") Date on; }',
      "{at: integer, on: string, z: integer}",
      "{at: integer, on: string, pin: integer, z: integer}",
    ],
    [
      "JSON-B",
      'class A { @JsonbTransient public int t; private int b; @JsonbProperty("out") public int getB() {} public void setB(int b) {} public int a; }',
      "{a: integer, out: integer}",
      "{a: integer, b: integer}",
    ],
    [
      "JSON-B's subtypes",
      '@JsonbTypeInfo(key = "k", value = {@JsonbSubtype(alias = "b", type = B.class), @JsonbSubtype(alias = "c", type = C.class)}) interface A {} class B implements A {} class C implements A {}',
      "{k: 'b'} or {k: 'c'}",
      undefined,
    ],
    [
      "Micronaut Serde",
      "import io.micronaut.serde.annotation.Serdeable; @Serdeable(naming = SnakeCaseStrategy.class) record A(int orderId) {}",
      "{order_id: integer}",
      undefined,
    ],
  ])("%s", (_, source, response, request) => {
    const shapes = echoing("A", source);
    expect([shapes.response, shapes.request]).toEqual([response, request ?? response]);
  });
});

describe("settings", () => {
  test("serializer, naming and visibility", () => {
    const files = { "A.java": "class A { private int htmlURL; }" };
    expect(shapeWith(files, { serializer: "gson", naming: "snake_case" })).toBe("{html_u_r_l: integer}");
    expect(shapeWith(files, { visibility: { field: "any" }, naming: "snake_case" })).toBe("{html_url: integer}");
  });

  test.each([
    [[{ source: "long", target: "an id", kind: "literal" }], "{n: an id, index: {}}"],
    [
      [{ source: "shop.Index<V>", target: "java.util.Map<String, java.util.Set<V>>" }],
      "{n: integer, index: {*: [boolean]}}",
    ],
    [[{ source: "shop.Index", target: "java.util.List" }], "{n: integer, index: [boolean]}"],
    [
      [
        { source: "shop.Index", target: "java.util.List" },
        { source: "java.util.List", target: "shop.Index" },
      ],
      "{n: integer, index: {}}",
    ],
  ])("type replacements %j", (typeReplacements, shape) => {
    const files = {
      "A.java": "class A { public long n; public shop.Index<Boolean> index; }",
      "Index.java": "package shop; public class Index<T> {}",
    };
    expect(shapeWith(files, { typeReplacements })).toBe(shape);
  });

  test("a malformed replacement is reported", () => {
    const { model } = echoing("A", ORDER, { typeReplacements: [{ source: "A", target: "List<" }] });
    expect(model.diagnostics.map(({ code }) => code)).toEqual(["type-replacement-invalid"]);
  });

  test("field overrides may hold for one direction", () => {
    const fieldOverrides = [
      { owner: "A", name: "orderId", only: "request", rename: "id" },
      { name: "sentAt", only: "request", hidden: true },
      { name: "sentAt", description: "When", required: true },
    ];
    const shapes = echoing("A", ORDER, { fieldOverrides });
    expect([shapes.request, shapes.response]).toEqual(["{id: integer}", "{orderId: integer, sentAt: string}"]);
    expect(shapes.property("A", "sentAt")).toMatchObject({ description: "When", required: true });
  });

  test("suffixes are cut from names, unless two types would then share one", () => {
    const source = "class HatVO { public CapVO a; public CapDTO b; } class CapVO {} class CapDTO {}";
    expect(echoing("HatVO", source, { typeNameSuffixes: ["VO", "DTO"] }).ids).toEqual(["CapDTO", "CapVO", "Hat"]);
  });
});

test("a root name wraps only the direction that is switched on", () => {
  const { request, response } = echoing("A", {
    "A.java": `@JsonRootName("user") class A { public int id; }`,
    "src/main/resources/application.properties": "spring.jackson.deserialization.UNWRAP_ROOT_VALUE=true",
  });
  expect([request, response]).toEqual(["{user: {id: integer}}", "{id: integer}"]);
});

test.each([
  ["3.4.0", "string"],
  ["4.0.0", "integer"],
])("a year under Spring Boot %s is a %s", (version, type) => {
  const pom = pomWith(`org.springframework.boot:spring-boot-starter-web:${version}`);
  expect(shapeWith({ "pom.xml": pom, "A.java": "class A { public java.time.Year y; }" })).toBe(`{y: ${type}}`);
});

test("Jersey's Jackson provider takes JAXB's access type and enum values", () => {
  const pom = pomWith("org.glassfish.jersey.media:jersey-media-json-jackson");
  const code = `@XmlAccessorType(XmlAccessType.FIELD) class A { private E e; public int getN() { return 1; } }
    enum E { @XmlEnumValue("on") ON }`;
  expect(shapeWith({ "pom.xml": pom, "A.java": code })).toBe("{e: 'on'}");
});

test.each([
  ["fastjson2", "PrettyFormat", "{at: string, id: integer, raw: [integer]}"],
  ["fastjson2", "WriteByteArrayAsBase64, WriteLongAsString", "{at: string, id: string, raw: string}"],
  ["fastjson", "WriteDateUseDateFormat", "{at: string, id: integer, raw: string}"],
])("%s with %s", (library, features, shape) => {
  const setter = library === "fastjson" ? "setSerializerFeatures" : "setWriterFeatures";
  const config = `import com.alibaba.${library}.support.spring.*; class C { @Bean HttpMessageConverters c() {
    config.${setter}(${features}); return new HttpMessageConverters(new FastJsonHttpMessageConverter()); } }`;
  const code = "class A { public Date at; public long id; public byte[] raw; }";
  expect(shapeWith({ "A.java": code, "C.java": config })).toBe(shape);
});

test("Jackson 3 writes a month as its number", () => {
  const files = { "A.java": "class A { public java.time.Month m; }" };
  expect(shapeWith(files, { serializer: "jackson3" })).toBe("{m: integer}");
});
