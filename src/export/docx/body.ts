import type { Inline, ProseBlock } from "../../prose";
import { columnShares, targetOf, type Section } from "../document";
import { element, escapeXml, validUri } from "../shared/xml";
import { BULLETS, LIST_LEVELS, MONOSPACE, TEXT_WIDTH, val } from "./styles";

type Mark = "strong" | "emphasis" | "struck" | "link" | "code";

interface Placement {
  readonly style?: string;
  /** How many lists this stands in. */
  readonly depth: number;
  readonly numbering?: string;
}

export function paragraph(style: string | undefined, content: string, properties = ""): string {
  return element("w:p", {}, element("w:pPr", {}, (style ? val("w:pStyle", style) : "") + properties) + content);
}

export function run(text: string, marks: readonly Mark[] = []): string {
  // The schema fixes this order. In a table, LibreOffice ignores a character style's font.
  const properties = [
    marks.includes("code")
      ? val("w:rStyle", "InlineCode") + MONOSPACE
      : marks.includes("link")
        ? val("w:rStyle", "Hyperlink")
        : "",
    marks.includes("strong") ? "<w:b/>" : "",
    marks.includes("emphasis") ? "<w:i/>" : "",
    marks.includes("struck") ? "<w:strike/>" : "",
  ].join("");
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${escapeXml(text)}</w:t></w:r>`;
}

/** Writes sections as WordprocessingML, and gathers the links and lists that other parts of the file must declare. */
export class BodyWriter {
  readonly urls = new Map<string, string>();
  /** The level of each numbered list. */
  readonly numberedLists: number[] = [];
  private readonly bookmarks = new Map<string, number>();

  /** Word cuts a bookmark's name at 40 characters, so sections go by number. */
  bookmarkOf(id: string): string {
    if (!this.bookmarks.has(id)) this.bookmarks.set(id, this.bookmarks.size + 1);
    return `_Toc${this.bookmarks.get(id)}`;
  }

  section({ id, title, blocks, sections }: Section, level: number, properties = ""): string {
    const name = this.bookmarkOf(id);
    const mark = { "w:id": this.bookmarks.get(id) };
    const heading =
      element("w:bookmarkStart", { ...mark, "w:name": name }) + run(title) + element("w:bookmarkEnd", mark);
    return [
      paragraph(`Heading${level}`, heading, properties),
      this.blocks(blocks, { depth: 0 }),
      ...sections.map((inner) => this.section(inner, level + 1)),
    ].join("");
  }

  /** Only the first block of a list's item carries its number. */
  private blocks(blocks: readonly ProseBlock[], at: Placement): string {
    return blocks.map((block, index) => this.block(block, index === 0 ? at : { ...at, numbering: undefined })).join("");
  }

  private block(block: ProseBlock, at: Placement): string {
    const indent = at.numbering ?? (at.depth > 0 ? element("w:ind", { "w:left": 360 * at.depth }) : "");
    switch (block.kind) {
      case "paragraph":
        return paragraph(at.style, this.inlines(block.children), indent);
      case "heading":
        return paragraph("Heading3", this.inlines(block.children), indent);
      case "code":
        return paragraph(
          "Code",
          block.text
            .split(/\r?\n/)
            .map((line) => run(line))
            .join("<w:r><w:br/></w:r>"),
          indent,
        );
      case "list": {
        const level = Math.min(at.depth, LIST_LEVELS - 1);
        const number = block.isOrdered ? BULLETS + this.numberedLists.push(level) : BULLETS;
        const numbering = element("w:numPr", {}, val("w:ilvl", level) + val("w:numId", number));
        return block.items
          .map((item) => this.blocks(item, { style: "ListParagraph", depth: at.depth + 1, numbering }))
          .join("");
      }
      case "quote":
        return this.blocks(block.blocks, { ...at, style: "Quote" });
      case "table":
        // Two tables with no paragraph between them would join.
        return this.table(block.rows) + paragraph("AfterTable", "");
    }
  }

  private table(rows: readonly (readonly (readonly Inline[])[])[]): string {
    const widths = columnShares(rows).map((share) => Math.floor((share * TEXT_WIDTH) / 100));
    const properties = `${val("w:tblStyle", "Fields")}<w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblLayout w:type="fixed"/><w:tblLook w:val="0420"/>`;
    const grid = widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("");
    const written = rows.map((row, index) => {
      const cells = row.map((cell, column) => {
        const content = paragraph(index === 0 ? "TableHead" : "TableText", this.inlines(cell));
        return `<w:tc><w:tcPr><w:tcW w:w="${widths[column]}" w:type="dxa"/></w:tcPr>${content}</w:tc>`;
      });
      return `<w:tr><w:trPr><w:cantSplit/>${index === 0 ? "<w:tblHeader/>" : ""}</w:trPr>${cells.join("")}</w:tr>`;
    });
    return `<w:tbl><w:tblPr>${properties}</w:tblPr><w:tblGrid>${grid}</w:tblGrid>${written.join("")}</w:tbl>`;
  }

  private inlines(inlines: readonly Inline[], marks: readonly Mark[] = []): string {
    return inlines.map((inline) => this.inline(inline, marks)).join("");
  }

  private inline(inline: Inline, marks: readonly Mark[]): string {
    if (inline.kind === "break") return "<w:r><w:br/></w:r>";
    if ("text" in inline)
      return run(inline.text.replace(/[\r\n]+/g, " "), inline.kind === "code" ? [...marks, "code"] : marks);
    if (inline.kind === "mention") return this.inlines(inline.children, marks);
    const inner = this.inlines(inline.children, [...marks, inline.kind]);
    if (inline.kind !== "link") return inner;
    const target = targetOf(inline.url);
    return element(
      "w:hyperlink",
      target ? { "w:anchor": this.bookmarkOf(target) } : { "r:id": this.relationTo(inline.url) },
      inner,
    );
  }

  private relationTo(link: string): string {
    const url = validUri(link);
    const id = this.urls.get(url) ?? `link${this.urls.size + 1}`;
    this.urls.set(url, id);
    return id;
  }
}
