// Other people's parsers and validators. Each throws, or returns what it found wrong.
import { existsSync, readFileSync } from "node:fs";
import { Parser } from "htmlparser2";
import { DOCBOOK_SCHEMA } from "../../support/docbook";

export async function openApiFaults(document) {
  const { validate } = await import("@readme/openapi-parser");
  const result = await validate(structuredClone(document), { resolve: { external: false } });
  return [...(result.errors ?? []), ...result.warnings].map(({ message }) => message);
}

export async function parseRaml(text) {
  const { WebApiParser } = (await import("webapi-parser")).default;
  // Validation resolves traits away, so it gets a model of its own.
  const { results } = await WebApiParser.raml10.validate(await WebApiParser.raml10.parse(text));
  return {
    unit: await WebApiParser.raml10.parse(text),
    faults: results.map((one) => `${one.position?.start.line}: ${one.message}`),
  };
}

export async function convertAsciiDoc(text) {
  const { convert, LoggerManager, MemoryLogger } = await import("@asciidoctor/core");
  const logger = (LoggerManager.logger = new MemoryLogger());
  const html = await convert(text, {
    safe: "safe",
    standalone: true,
    attributes: { "attribute-missing": "warn", stylesheet: null },
  });
  return { html, faults: logger.getMessages().map((message) => message.getText()) };
}

/** Without a schema, it checks that the files are well-formed. */
export async function xmlFaults(texts, schema) {
  const { validateXML, memoryPages } = await import("xmllint-wasm");
  const result = await validateXML({
    xml: texts.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
    ...(schema ? { schema: [schema], extension: "relaxng" } : { normalization: "format" }),
    maxMemoryPages: memoryPages.GiB,
  });
  return result.valid ? [] : [result.rawOutput];
}

export function docBookFaults(text) {
  if (!existsSync(DOCBOOK_SCHEMA)) {
    throw new Error(
      "DocBook's schema is missing. Install docbook5-xml, or set DOCBOOK_SCHEMA to a copy of docbook.rng 5.0.",
    );
  }
  return xmlFaults([text], readFileSync(DOCBOOK_SCHEMA, "utf8"));
}

/** The elements of HTML or XML in order, each with its attributes and all the text within it. */
export function elementsOf(markup, xmlMode = false) {
  const [all, open] = [[], []];
  const handlers = {
    onopentag(name, attributes) {
      const element = { name, attributes, text: "" };
      all.push(element);
      open.push(element);
    },
    ontext: (text) => open.forEach((element) => (element.text += text)),
    onclosetag: () => open.pop(),
  };
  new Parser(handlers, { xmlMode }).end(markup);
  return all;
}

export function brokenLinks(elements) {
  const ids = new Set(elements.map(({ attributes }) => attributes.id));
  return elements
    .map(({ attributes }) => attributes.href)
    .filter((href) => href?.startsWith("#") && !ids.has(href.slice(1)));
}
