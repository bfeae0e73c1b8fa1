import { describe, expect, test } from "vitest";
import { annotationProse } from "../../src/dialects";
import { parseProse, plainText } from "../../src/prose";
import { analyzeSources } from "../support/analyze";

const IMPORTS = "package shop; import org.springframework.web.bind.annotation.*;";

function operation(comment, settings = {}) {
  const source = `${IMPORTS}
    class Order { static final int LIMIT = 5 * 10; }
    @RestController class Orders {
      static final String NAME = "all";
      ${comment}
      @GetMapping("/orders") Order find(@RequestParam int size) { return new Order(); }
    }`;
  return analyzeSources(source, settings).operations[0];
}

const asComment = (text) => `/**\n * ${text.replaceAll("\n", "\n * ")}\n */`;
const prose = (text) => operation(asComment(`${text}\n@title T`)).description;

describe("a doc comment", () => {
  test.each([
    ["wrapped\nlines\n\nand a paragraph", "wrapped lines\n\nand a paragraph"],
    ["One<p>Two</p><P>Three", "One\n\nTwo\n\nThree"],
    ["a<br>b<br/><br/>c", "a  \nb\n\nc"],
    ["<b>bold </b>and <em>slanted</em>", "**bold** and *slanted*"],
    ["{@code Map<String, int[]> m = {}} and {@literal <b>}", "`Map<String, int[]> m = {}` and \\<b>"],
    [
      "{@link Order}, {@link #find(int) this} and {@link java.util.List}",
      "[`Order`](java:shop.Order), [this](java:shop.Orders#find) and `List`",
    ],
    ["Up to {@value Order#LIMIT} of {@value #NAME}", 'Up to `50` of `"all"`'],
    ["<ul>\n<li>one\n<li>two<ol><li>inner</ol></ul>", "- one\n- two\n\n  1. inner"],
    ["Either:\n- one\n- two", "Either:\n- one\n- two"],
    ["A range of 1\n- 5 items", "A range of 1 - 5 items"],
    ["<pre>{@code\n  @Valid\n    a < b\n}</pre>", "```\n@Valid\n  a < b\n```"],
    ["<table><tr><th>A<th>B<tr><td>a|b<td>2</table>", "| A | B |\n| --- | --- |\n| a\\|b | 2 |"],
    [
      '<a href="https://x.example/a b">docs</a> at https://x.example/_a_',
      "[docs](https://x.example/a%20b) at https://x.example/_a_",
    ],
    ["Use `size` &amp; snake_case", "Use `size` & snake_case"],
    [
      "Text\n@see Order\n@see <a href='https://x.example'>more</a>",
      "Text\n\nSee [`Order`](java:shop.Order), [more](https://x.example)",
    ],
  ])("%j", (written, expected) => expect(prose(written)).toBe(expected));

  test.each([
    "2 * 3 * 4 and *.java or **.xml",
    "_id and __proto__",
    "List<String>, Pair<A, B>, Box<B> and <your key>",
    "# not a heading",
    "1. not a list",
    "> not a quote",
    "[a](b) and ~x~ and C:\\dir\\*",
    "{@code unclosed",
  ])("keeps %j as text", (text) => expect(plainText(prose(text))).toBe(text));

  test("lets no script, handler or image through", () => {
    const text = prose(
      '<script>alert(1)</script><a href="javascript:alert(1)" onclick="x()">a</a> <img src="x.png" alt="b">',
    );
    expect(text).toBe("a b");
  });

  test("keeps bold text bold beside punctuation", () => {
    expect(parseProse(prose("<b>注意：</b>文字"))[0].children[0].kind).toBe("strong");
  });

  test("may be Markdown", () => {
    const found = operation(
      "/// Finds *all*.\n///\n/// - an [Order]\n/// - `List<Order>` or a[0]\n///\n/// @param size how **many**",
    );
    expect(found).toMatchObject({
      summary: "Finds all.",
      description: "- an [`Order`](java:shop.Order)\n- `List<Order>` or a[0]",
      parameters: [{ description: "how **many**" }],
    });
  });

  test("gives tags to parameters, results and deprecation, whatever its line ends", () => {
    const comment = asComment(
      "Finds.\n@param size - how\n  many\n@param gone x\n@return an order\n@deprecated use {@code v2}",
    );
    expect(operation(`${comment.replaceAll("\n", "\r\n")} @Deprecated`)).toMatchObject({
      parameters: [{ description: "how many" }],
      responses: [{ description: "an order" }],
      deprecated: { reason: "use `v2`" },
      handler: { strayParamTags: ["gone"] },
    });
  });
});

describe("the summary", () => {
  test.each([
    ["Finds orders. Slowly.", "Finds orders.", "Slowly."],
    ["Finds v1.2 orders, e.g. Old ones", "Finds v1.2 orders, e.g. Old ones", undefined],
    ["Finds {@code a. B} and snake_case\n<p>More", "Finds a. B and snake_case", "More"],
    ["查询订单。支持分页", "查询订单。", "支持分页"],
    ["查询订单\n支持分页", "查询订单", "支持分页"],
    ["{@return the order}", "Returns the order.", undefined],
    ["@Description: 查询", "查询", undefined],
  ])("of %j", (text, summary, description) => {
    const found = operation(asComment(text));
    expect([found.summary, found.description]).toEqual([summary, description]);
  });

  test("gives way to an annotation, which leaves the comment whole", () => {
    const found = operation('/** One. Two. */ @io.swagger.v3.oas.annotations.Operation(summary = "Told")');
    expect([found.summary, found.description]).toEqual(["Told", "One. Two."]);
  });
});

test("a method inherits what its comment leaves out", () => {
  const { operations } = analyzeSources(`${IMPORTS}
    interface Api {
      /** Finds one.
       * @param id its number
       * @return the name */
      @GetMapping("/a") String find(@RequestParam("id") int id);
    }
    @RestController class Impl implements Api {
      /** {@inheritDoc} Cached.
       * @return {@inheritDoc}, trimmed */
      public String find(int key) { return ""; }
    }`);
  expect(operations).toMatchObject([
    {
      summary: "Finds one.",
      description: "Cached.",
      parameters: [{ description: "its number" }],
      responses: [{ description: "the name, trimmed" }],
    },
  ]);
});

test("a record's @param and a getter's @return describe properties", () => {
  const { schemas } = analyzeSources(`${IMPORTS}
    /** A line.
     * @param count how many */
    record Line(int count, Item item) {}
    class Item { /** @return its name */ public String getName() { return ""; } }
    @RestController class Lines { @GetMapping("/l") Line get() { return line; } }`);
  expect(schemas.map(({ properties }) => properties[0].description)).toEqual(["its name", "how many"]);
});

test("ordinary comments can be switched off", () => {
  expect(operation("// Finds orders").summary).toBe("Finds orders");
  expect(operation("// Finds orders", { ordinaryComments: false }).summary).toBeUndefined();
});

describe("other tags", () => {
  const comment = asComment(
    '@cache region=hats ttl="5 min"\n@team:owner Pay\n@@Audit("hats", level=2)\n@@.size Range(1, 9)\n@@.return Cached()',
  );

  test("are attributes, with their named parameters", () => {
    const found = operation(comment);
    expect(found.description).toBeUndefined();
    expect(found.attributes).toEqual([
      {
        name: "cache",
        value: 'region=hats ttl="5 min"',
        parameters: [
          { name: "region", value: "hats" },
          { name: "ttl", value: "5 min" },
        ],
      },
      { name: "team:owner", value: "Pay" },
      { name: "Audit", value: '"hats", level=2', parameters: [{ name: "level", value: "2" }] },
      { name: "return.Cached", value: "" },
    ]);
    expect(found.parameters[0].attributes).toEqual([{ name: "Range", value: "1, 9" }]);
  });

  test("are shown as settings say", () => {
    const { attributes } = operation(comment, {
      attributes: { cache: "hidden", "team:owner": "filter", Audit: "label" },
    });
    expect(attributes.map(({ name, display }) => [name, display])).toEqual([
      ["team:owner", "filter"],
      ["Audit", "label"],
      ["return.Cached", undefined],
    ]);
  });

  test("pass to subtypes when their class is inheritable", () => {
    const { schemas } = analyzeSources(`${IMPORTS}
      /** @@org.apache.commons.attributes.Inheritable() */ class Audit {}
      /** @@Audit()
       * @@Local() */ class Base {}
      class Item extends Base { public int id; }
      @RestController class Items { @GetMapping("/i") Item get() { return item; } }`);
    expect(schemas[0].attributes).toEqual([{ name: "Audit", value: "" }]);
  });
});

test.each([
  ["**Markdown** stays\n\n- a\n- b", "**Markdown** stays\n\n- a\n- b"],
  ["    indented\n    block", "indented\nblock"],
  ["a<br>*b* `<b>` List<String>", "a  \n*b* `<b>` List<String>"],
  ["<b>x</b>\n```xml\n<p>&amp;</p>\n```", "**x**\n```xml\n<p>&amp;</p>\n```"],
])("an annotation's text %j", (text, expected) => expect(annotationProse(text)).toBe(expected));

test("@hidden, {@snippet}, @page and @group", () => {
  expect(operation("/** @hidden */")).toBeUndefined();
  expect(prose("Use:\n{@snippet lang=java :\n  find(1);\n}")).toBe("Use:\n\n```\nfind(1);\n```");
  expect(operation(asComment("@page /index.html\n@group Pages"))).toMatchObject({
    groupId: "pages",
    attributes: [{ name: "page", value: "/index.html" }],
    responses: [{ contents: [{ mediaTypes: ["text/html"] }] }],
  });
});

test("@restApi makes a client an API of the project", () => {
  const client = (comment) => `${IMPORTS} ${comment} @org.springframework.cloud.openfeign.FeignClient("a")
    interface Client { @GetMapping("/a") String get(); }`;
  expect(["", "/** @restApi */"].map((comment) => analyzeSources(client(comment)).operations[0].isCalled)).toEqual([
    true,
    undefined,
  ]);
});

test("a fragment's @ReturnType is Miredot's or wsdoc's by its shape", () => {
  const { operations } =
    analyzeSources(`@GET @Path("/a") @ReturnType("java.lang.Integer") Response a() { return reply; }
    @GET @Path("/b") @ReturnType(Boolean.class) Response b() { return reply; }`);
  expect(operations.map(({ responses }) => responses[0].contents[0].type.name)).toEqual(["integer", "boolean"]);
});
