// Prose as a small tree that is safe by construction: it has no node for HTML or for an image.
import { Lexer, type MarkedToken, type Token } from "marked";
import type { Prose } from "../model";

export type Inline =
  | { readonly kind: "text" | "code"; readonly text: string }
  | { readonly kind: "strong" | "emphasis" | "struck"; readonly children: readonly Inline[] }
  /** To an `http`, `https` or `mailto` address. */
  | { readonly kind: "link"; readonly url: string; readonly children: readonly Inline[] }
  /** To a Java type or method, which may or may not be documented. */
  | { readonly kind: "mention"; readonly javaName: string; readonly children: readonly Inline[] }
  | { readonly kind: "break" };

export type ProseBlock =
  | { readonly kind: "paragraph"; readonly children: readonly Inline[] }
  | { readonly kind: "heading"; readonly depth: number; readonly children: readonly Inline[] }
  | { readonly kind: "code"; readonly text: string; readonly language?: string }
  | { readonly kind: "list"; readonly isOrdered: boolean; readonly items: readonly (readonly ProseBlock[])[] }
  | { readonly kind: "quote"; readonly blocks: readonly ProseBlock[] }
  /** The first row is the head. */
  | { readonly kind: "table"; readonly rows: readonly (readonly (readonly Inline[])[])[] };

const JAVA_SCHEME = "java:";
const SAFE_URL = /^(https?:\/\/|mailto:)/i;

export function parseProse(prose: Prose): readonly ProseBlock[] {
  return blocksOf(new Lexer({ gfm: true }).lex(prose));
}

/** The words alone, on one line. */
export function plainText(prose: Prose): string {
  const text = /[\\`*_[\]<>#|~&]/.test(prose) ? parseProse(prose).map(blockText).join(" ") : prose;
  return text.replace(/\s+/g, " ").trim();
}

export function inlineText(inlines: readonly Inline[]): string {
  return inlines
    .map((one) => ("text" in one ? one.text : "children" in one ? inlineText(one.children) : "\n"))
    .join("");
}

function blockText(block: ProseBlock): string {
  switch (block.kind) {
    case "code":
      return block.text;
    case "list":
      return block.items.flat().map(blockText).join(" ");
    case "quote":
      return block.blocks.map(blockText).join(" ");
    case "table":
      return block.rows.flat().map(inlineText).join(" ");
    default:
      return inlineText(block.children);
  }
}

function blocksOf(tokens: readonly Token[]): readonly ProseBlock[] {
  return (tokens as readonly MarkedToken[]).flatMap((token): readonly ProseBlock[] => {
    switch (token.type) {
      case "space":
      case "def":
      case "hr":
        return [];
      case "heading":
        return [{ kind: "heading", depth: token.depth, children: inlinesOf(token.tokens) }];
      case "code":
        return [{ kind: "code", text: token.text, ...(token.lang && { language: token.lang }) }];
      case "list":
        return [{ kind: "list", isOrdered: token.ordered, items: token.items.map((item) => blocksOf(item.tokens)) }];
      case "blockquote":
        return [{ kind: "quote", blocks: blocksOf(token.tokens) }];
      case "table":
        return [
          {
            kind: "table",
            rows: [token.header, ...token.rows].map((row) => row.map((cell) => inlinesOf(cell.tokens))),
          },
        ];
      case "paragraph":
        return [{ kind: "paragraph", children: inlinesOf(token.tokens) }];
      default:
        return [{ kind: "paragraph", children: inlinesOf([token]) }];
    }
  });
}

function inlinesOf(tokens: readonly Token[]): readonly Inline[] {
  return (tokens as readonly MarkedToken[]).flatMap((token): readonly Inline[] => {
    switch (token.type) {
      case "text":
        return token.tokens ? inlinesOf(token.tokens) : [{ kind: "text", text: token.text }];
      case "escape":
        return [{ kind: "text", text: token.text }];
      case "codespan":
        return [{ kind: "code", text: token.text }];
      case "strong":
        return [{ kind: "strong", children: inlinesOf(token.tokens) }];
      case "em":
        return [{ kind: "emphasis", children: inlinesOf(token.tokens) }];
      case "del":
        return [{ kind: "struck", children: inlinesOf(token.tokens) }];
      case "br":
        return [{ kind: "break" }];
      case "link":
        return linkTo(token.href, inlinesOf(token.tokens));
      case "image":
        return linkTo(token.href, [{ kind: "text", text: token.text || token.href }]);
      default:
        return [{ kind: "text", text: token.raw }];
    }
  });
}

function linkTo(url: string, children: readonly Inline[]): readonly Inline[] {
  if (url.startsWith(JAVA_SCHEME)) return [{ kind: "mention", javaName: url.slice(JAVA_SCHEME.length), children }];
  return SAFE_URL.test(url) ? [{ kind: "link", url, children }] : children;
}
