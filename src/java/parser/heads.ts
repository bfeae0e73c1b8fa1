import type { Annotation, Comments } from "../declarations";
import { modifierSet } from "../modifiers";
import { commentsOf } from "../outline/comments";
import { annotationEnd } from "../outline/extents";
import { AT, kindOf, kindsOf, NAME, SPELLINGS } from "../outline/token-kinds";
import type { Span, Tokens } from "../outline/tokens";
import { readAnnotation } from "./annotations";
import type { Source } from "./piece";

/** The annotations and modifiers before a declaration. */
export interface Head {
  readonly from: number;
  /** Where the declaration proper starts. */
  readonly to: number;
  readonly modifiers: readonly string[];
  readonly annotationStarts: readonly number[];
  readonly annotationsEnd: number;
}

export interface HeadFacts {
  readonly modifiers: ReadonlySet<string>;
  readonly annotations: readonly Annotation[];
  readonly comments: Comments;
}

const MODIFIERS = kindsOf(
  "public protected private static final abstract default synchronized native strictfp transient volatile",
);
const MINUS = kindOf("-");
const AFTER_SEALED = new Set([...MODIFIERS, ...kindsOf("class interface @")]);

export function outlineHead(tokens: Tokens, { from, to }: Span): Head {
  const modifiers: string[] = [];
  const annotationStarts: number[] = [];
  let at = from;
  let annotationsEnd = from;
  while (at < to) {
    const kind = tokens.kind(at);
    const sealedWidth = kind === NAME ? widthOfSealed(tokens, at) : 0;
    if (kind === AT && tokens.kind(at + 1) === NAME) {
      annotationStarts.push(at);
      at = annotationsEnd = annotationEnd(tokens, at);
    } else if (MODIFIERS.has(kind)) {
      modifiers.push(SPELLINGS[kind] ?? "");
      at++;
    } else if (sealedWidth > 0) {
      modifiers.push(sealedWidth === 1 ? "sealed" : "non-sealed");
      at += sealedWidth;
    } else break;
  }
  return { from, to: Math.min(at, to), modifiers, annotationStarts, annotationsEnd };
}

function widthOfSealed(tokens: Tokens, at: number): number {
  if (tokens.kind(at + 1) === MINUS) return tokens.source.startsWith("non-sealed", tokens.start(at)) ? 3 : 0;
  return AFTER_SEALED.has(tokens.kind(at + 1)) && tokens.text(at) === "sealed" ? 1 : 0;
}

const NONE: readonly never[] = [];

export function readHead(source: Source, head: Head, end: number, implied: readonly string[] = NONE): HeadFacts {
  const { tokens } = source;
  const { annotationStarts } = head;
  const isAnnotated = annotationStarts.length > 0;
  return {
    modifiers: modifierSet(implied.length > 0 ? [...head.modifiers, ...implied] : head.modifiers),
    annotations: isAnnotated ? annotationStarts.map((at) => readAnnotation(source, at)) : NONE,
    comments: commentsOf(
      tokens,
      { from: head.from, to: end },
      isAnnotated ? [...annotationStarts.slice(1), head.annotationsEnd] : NONE,
    ),
  };
}
