// The one tree that Markdown, AsciiDoc, DocBook and Word are written from.
import type { Language } from "../../model";
import { inlineText, type Inline, type ProseBlock } from "../../prose";

export interface Section {
  /** Unique, of lower-case letters, digits and single hyphens. A link's URL of `#id` leads here. */
  readonly id: string;
  readonly title: string;
  /** Headings among these are captions, and stay out of the table of contents. */
  readonly blocks: readonly ProseBlock[];
  readonly sections: readonly Section[];
}

export interface Document {
  readonly title: string;
  readonly version?: string;
  readonly language: Language;
  readonly sections: readonly Section[];
}

/** The id of the section that a link leads to, unless it leaves the document. */
export function targetOf(url: string): string | undefined {
  return url.startsWith("#") ? url.slice(1) : undefined;
}

export function linkTo(id: string, text: string): Inline {
  return { kind: "link", url: `#${id}`, children: [{ kind: "text", text }] };
}

/** Replaces every inline, innermost first. */
export function mapInlines(blocks: readonly ProseBlock[], change: (inline: Inline) => Inline): readonly ProseBlock[] {
  const each = (inlines: readonly Inline[]): readonly Inline[] =>
    inlines.map((inline) => change("children" in inline ? { ...inline, children: each(inline.children) } : inline));
  return blocks.map((block): ProseBlock => {
    switch (block.kind) {
      case "code":
        return block;
      case "list":
        return { ...block, items: block.items.map((item) => mapInlines(item, change)) };
      case "quote":
        return { ...block, blocks: mapInlines(block.blocks, change) };
      case "table":
        return { ...block, rows: block.rows.map((row) => row.map(each)) };
      default:
        return { ...block, children: each(block.children) };
    }
  });
}

/** Each column's share of a table's width, in per cent, from the length of what it holds. */
export function columnShares(rows: readonly (readonly (readonly Inline[])[])[]): readonly number[] {
  const widths = (rows[0] ?? []).map(
    (_, column) =>
      rows.reduce((widest, row) => Math.max(widest, Math.min(inlineText(row[column] ?? []).length, 44)), 5) + 8,
  );
  const total = widths.reduce((sum, width) => sum + width, 0);
  return widths.map((width) => Math.max(1, Math.round((100 * width) / total)));
}
