import type { Inline, ProseBlock } from "../prose";
import { columnShares, documentOf, documentOmissions, targetOf, type Section } from "./document";
import type { Write } from "./exporter";
import { fileName } from "./shared/names";
import { element, escapeXml, validUri, XML_DECLARATION, type Attributes } from "./shared/xml";

const ROLES = { strong: "strong", emphasis: undefined, struck: "strikethrough" } as const;

export const write: Write = (model) => {
  const { title, version, language, sections } = documentOf(model);
  const info = lines("info", {}, [
    element("title", {}, escapeXml(title)),
    ...(version ? [element("releaseinfo", {}, escapeXml(version))] : []),
  ]);
  const namespaces = { xmlns: "http://docbook.org/ns/docbook", "xmlns:xlink": "http://www.w3.org/1999/xlink" };
  const book = lines("book", { ...namespaces, version: "5.0", "xml:lang": language === "zh" ? "zh-CN" : "en" }, [
    info,
    ...sections.map((section) => sectionXml(section, "chapter")),
  ]);
  return {
    files: [{ path: fileName(model, "docbook.xml"), content: `${XML_DECLARATION}\n${book}\n` }],
    omissions: documentOmissions(model),
  };
};

function lines(name: string, attributes: Attributes, children: readonly string[]): string {
  return element(name, attributes, `\n${children.join("\n")}\n`);
}

function sectionXml({ id, title, blocks, sections }: Section, name: string): string {
  const content = [...blocks.map(blockXml), ...sections.map((inner) => sectionXml(inner, "section"))];
  return lines(name, { "xml:id": id }, [element("title", {}, escapeXml(title)), ...orEmptyParagraph(content)]);
}

/** The schema allows no empty section, item or quotation. */
function orEmptyParagraph(content: readonly string[]): readonly string[] {
  return content.length > 0 ? content : [element("para")];
}

function blockXml(block: ProseBlock): string {
  switch (block.kind) {
    case "paragraph":
      return paragraphs(block.children);
    case "heading":
      return element("bridgehead", {}, inlinesXml(block.children));
    case "code":
      return element("programlisting", { language: block.language }, escapeXml(block.text));
    case "list": {
      const items = block.items.map((item) => element("listitem", {}, orEmptyParagraph(item.map(blockXml)).join("")));
      return lines(block.isOrdered ? "orderedlist" : "itemizedlist", {}, items);
    }
    case "quote":
      return lines("blockquote", {}, orEmptyParagraph(block.blocks.map(blockXml)));
    case "table": {
      const [head = "", ...body] = block.rows.map((row) =>
        element("row", {}, row.map((cell) => element("entry", {}, paragraphs(cell))).join("")),
      );
      const columns = columnShares(block.rows).map((share) => element("colspec", { colwidth: `${share}*` }));
      const parts =
        body.length > 0 ? [element("thead", {}, head), lines("tbody", {}, body)] : [element("tbody", {}, head)];
      return element("informaltable", {}, lines("tgroup", { cols: columns.length }, [columns.join(""), ...parts]));
    }
  }
}

/** DocBook has no line break, so each line is a paragraph. */
function paragraphs(inlines: readonly Inline[]): string {
  return `<para>${inlines.map((inline) => (inline.kind === "break" ? "</para><para>" : inlineXml(inline))).join("")}</para>`;
}

function inlinesXml(inlines: readonly Inline[]): string {
  return inlines.map(inlineXml).join("");
}

function inlineXml(inline: Inline): string {
  if (inline.kind === "break") return " ";
  if ("text" in inline)
    return inline.kind === "text" ? escapeXml(inline.text) : element("code", {}, escapeXml(inline.text));
  const inner = inlinesXml(inline.children);
  if (inline.kind === "mention") return inner;
  if (inline.kind !== "link") return element("emphasis", { role: ROLES[inline.kind] }, inner);
  const linkend = targetOf(inline.url);
  return element("link", linkend ? { linkend } : { "xlink:href": validUri(inline.url) }, inner);
}
