import { parse as parseJsonc } from "jsonc-parser";
import JSZip from "jszip";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { brokenLinks, convertAsciiDoc, docBookFaults, elementsOf, xmlFaults } from "./support/consumers";
import { exportAs, MODELS } from "./support/exports";
import { AWKWARD, shopModel } from "./support/shop";

const markdown = new MarkdownIt({ html: true });
const oneLine = (text) => text.replace(/\s+/g, " ");
const named = (elements, name) => elements.filter((element) => element.name === name);

async function docxParts(model) {
  const zip = await JSZip.loadAsync((await exportAs("docx", model)).text);
  return new Map(
    await Promise.all(Object.values(zip.files).map(async (file) => [file.name, await file.async("string")])),
  );
}

/** Each format as its consumer sees it. */
const READERS = {
  markdown: async (model) => elementsOf(`<body>${markdown.render((await exportAs("markdown", model)).text)}</body>`),
  "markdown-json": async (model) =>
    elementsOf(`<body>${markdown.render((await exportAs("markdown-json", model)).text)}</body>`),
  asciidoc: async (model) => elementsOf((await convertAsciiDoc((await exportAs("asciidoc", model)).text)).html),
  docbook: async (model) => elementsOf((await exportAs("docbook", model)).text, true),
  docx: async (model) =>
    elementsOf((await docxParts(model)).get("word/document.xml").replaceAll("<w:br/>", "<w:br> </w:br>"), true),
  text: async (model) => [{ name: "text", text: (await exportAs("text", model)).text }],
};

describe.each(Object.entries(READERS))("%s", (_, read) => {
  test("carries dictionaries, error codes, roles, deprecation and what is not HTTP", async () => {
    const [{ text }] = await read(shopModel());
    const facts = [
      "North",
      "40401",
      "CLERK",
      "orders:write",
      "Orders expire by themselves",
      "long count(String sku)",
      "/topic/chat",
      "Oven.heat",
    ];
    for (const fact of [...facts, "Adds payments", "Assigned by the server", "unknown (lib.Receipt)"])
      expect(text).toContain(fact);
  });

  test("keeps awkward text as text", async () => {
    const [plain, awkward] = [await read(shopModel()), await read(shopModel(AWKWARD))];
    const leads = [
      "Shop",
      "Sells things.",
      "Orders",
      "Find one order",
      "With its lines.",
      "Free text.",
      "view",
      "North",
      "CLERK",
      "Quoted",
      "code <1>",
    ];
    for (const lead of leads) expect(oneLine(awkward[0].text)).toContain(oneLine(`${lead} ${AWKWARD}`));
    // Word has an element for each run and each line of code.
    const structure = (elements) => elements.map(({ name }) => name).filter((name) => !/^w:(r|t|br)$/.test(name));
    expect(structure(awkward)).toEqual(structure(plain));
  });

  test("has Chinese headings by setting", async () => {
    const model = shopModel();
    const [{ text }] = await read({ ...model, info: { ...model.info, language: "zh" } });
    expect(text).toMatch(/修订记录.*概述.*错误码/s);
    expect(text).not.toMatch(/Overview|Request body|Required|Deprecated/);
  });
});

describe.each(MODELS)("%s", (_, load) => {
  test("Markdown's links resolve, in one file and across a folder", async () => {
    const model = load();
    expect(brokenLinks(await READERS.markdown(model))).toEqual([]);
    expect(brokenLinks(await READERS["markdown-json"](model))).toEqual([]);
    const { files } = await exportAs("markdown", model, { split: true });
    const elements = files.flatMap(({ path, content }) =>
      elementsOf(markdown.render(content)).map(({ attributes }) => ({ path, ...attributes })),
    );
    const links = elements
      .filter(({ href }) => href && !/^(https?|mailto):/.test(href))
      .map(({ href }) => decodeURI(href));
    expect(files.length).toBeGreaterThan(model.groups.length);
    expect(links.length).toBeGreaterThan(model.operations.length);
    expect(elements.map(({ path, id }) => `${path}#${id}`)).toEqual(expect.arrayContaining(links));
  });

  test("the blocks of markdown-json parse as JSON with comments", async () => {
    const blocks = markdown
      .parse((await exportAs("markdown-json", load())).text, {})
      .filter(({ info }) => info === "js");
    const errors = [];
    for (const { content } of blocks) parseJsonc(content, errors);
    expect(blocks.length).toBeGreaterThan(1);
    expect(errors).toEqual([]);
  });

  test("Asciidoctor has no warnings, and its links resolve", async () => {
    const { html, faults } = await convertAsciiDoc((await exportAs("asciidoc", load())).text);
    expect(faults).toEqual([]);
    expect(brokenLinks(elementsOf(html))).toEqual([]);
  });

  test("DocBook fits its schema", async () => {
    expect(await docBookFaults((await exportAs("docbook", load())).text)).toEqual([]);
  });

  test("Word's parts are well-formed, and its links, styles and lists are declared", async () => {
    const parts = await docxParts(load());
    expect(await xmlFaults([...parts.values()])).toEqual([]);
    const values = (part, name, key) =>
      named(elementsOf(parts.get(`word/${part}`), true), name).flatMap(({ attributes }) => attributes[key] ?? []);
    const expectWithin = (declared, used) => expect(used.filter((one) => !declared.includes(one))).toEqual([]);
    expectWithin(
      values("document.xml", "w:bookmarkStart", "w:name"),
      values("document.xml", "w:hyperlink", "w:anchor"),
    );
    expectWithin(
      values("_rels/document.xml.rels", "Relationship", "Id"),
      values("document.xml", "w:hyperlink", "r:id"),
    );
    expectWithin(values("styles.xml", "w:style", "w:styleId"), values("document.xml", "w:pStyle", "w:val"));
    expectWithin(values("numbering.xml", "w:num", "w:numId"), values("document.xml", "w:numId", "w:val"));
    expect(values("document.xml", "w:pStyle", "w:val")).toEqual(
      expect.arrayContaining(["Title", "TOC1", "Heading1", "Heading2", "TableHead"]),
    );
  });
});

test("the consumers do notice faults", async () => {
  expect((await convertAsciiDoc("= A\n\n{missing}")).faults).not.toEqual([]);
  expect(
    await docBookFaults((await exportAs("docbook", shopModel())).text.replace("<para>", "<para><chapter/>")),
  ).not.toEqual([]);
  expect(await xmlFaults(["<a>&</a>"])).not.toEqual([]);
});

test("a request's table unfolds nested fields, and leaves out what only responses hold", async () => {
  const { text } = await exportAs("markdown", shopModel());
  const request = text.slice(text.indexOf("### Place an order"), text.indexOf("**Response 201"));
  expect(request).toContain("| `lines[].sku` | string | yes | What is bought. |");
  expect(request).toContain("| `pin` |");
  expect(request).not.toContain("| `id` |");
});

test("in markdown-json a comment follows the value's comma, or the closing bracket", async () => {
  const { text } = await exportAs("markdown-json", shopModel());
  expect(text).toMatch(/^ {2}"id": \d+, \/\/ Assigned by the server\.$/m);
  expect(text).toMatch(/^\} \/\/ The order\.$/m);
});

test("the plain listing is as kept", async () => {
  const { text } = await exportAs("text", shopModel());
  // Generated values have tests of their own.
  const listing = text.replace(
    /(?<=^ +)\{.*/gm,
    (example) => `(example with ${Object.keys(JSON.parse(example)).length} keys)`,
  );
  await expect(listing).toMatchFileSnapshot("../fixtures/export/shop.txt");
});
