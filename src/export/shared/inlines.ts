// Short constructors for the tree of `src/prose`, which the document formats are also built from.
import type { Prose } from "../../model";
import { parseProse, type Inline, type ProseBlock } from "../../prose";

/** A string stands for plain text. */
export type Piece = string | Inline | readonly Piece[];

export const BREAK: Inline = { kind: "break" };

export function inlines(piece: Piece): readonly Inline[] {
  if (typeof piece === "string") return piece ? [{ kind: "text", text: piece }] : [];
  return "kind" in piece ? [piece] : piece.flatMap(inlines);
}

/** Joins runs of text, so that an escaper sees sequences such as `&amp;` whole. */
export function withTextJoined(some: readonly Inline[]): readonly Inline[] {
  const result: Inline[] = [];
  for (const inline of some) {
    const last = result.at(-1);
    if (inline.kind === "text" && last?.kind === "text")
      result.splice(-1, 1, { kind: "text", text: last.text + inline.text });
    else result.push(inline);
  }
  return result;
}

export function code(text: string): Inline {
  return { kind: "code", text };
}

export function strong(piece: Piece): Inline {
  return { kind: "strong", children: inlines(piece) };
}

export function joined(pieces: readonly Piece[], separator: Piece): readonly Inline[] {
  const filled = pieces.map(inlines).filter((piece) => piece.length > 0);
  return inlines(filled.map((piece, index) => (index > 0 ? [separator, piece] : piece)));
}

export function paragraph(...pieces: readonly Piece[]): ProseBlock {
  return { kind: "paragraph", children: inlines(pieces) };
}

export function caption(...pieces: readonly Piece[]): ProseBlock {
  return { kind: "heading", depth: 1, children: inlines(pieces) };
}

/** Nothing when there are no items. */
export function bullets(items: readonly Piece[]): readonly ProseBlock[] {
  return items.length > 0 ? [{ kind: "list", isOrdered: false, items: items.map((item) => [paragraph(item)]) }] : [];
}

/** Without the columns that are empty, and nothing when there are no rows. */
export function table(head: readonly string[], rows: readonly (readonly Piece[])[]): readonly ProseBlock[] {
  const body = rows.map((row) => row.map(inlines));
  const isUsed = head.map((_, column) => body.some((row) => row[column]?.length));
  const kept = [head.map(inlines), ...body].map((row) => row.filter((_, column) => isUsed[column]));
  return isUsed.includes(true) ? [{ kind: "table", rows: kept }] : [];
}

/** Prose for a table's cell or a list's item, with line breaks between its blocks. */
export function proseLines(prose: Prose | undefined): readonly Inline[] {
  return prose ? flatten(parseProse(prose)) : [];
}

function flatten(blocks: readonly ProseBlock[]): readonly Inline[] {
  return joined(blocks.flatMap(linesOf), BREAK);
}

function linesOf(block: ProseBlock): readonly Piece[] {
  switch (block.kind) {
    case "paragraph":
      return [block.children];
    case "heading":
      return [strong(block.children)];
    case "code":
      return block.text
        .split("\n")
        .filter((line) => line.trim())
        .map(code);
    case "list":
      return block.items.map((item, index) => [block.isOrdered ? `${index + 1}. ` : "• ", flatten(item)]);
    case "quote":
      return block.blocks.flatMap(linesOf);
    case "table":
      return block.rows.map((row) => joined(row, " · "));
  }
}
