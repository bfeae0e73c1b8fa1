import type { Comments } from "../declarations";
import { commentEnd } from "./characters";
import { COMMA, isCloser } from "./token-kinds";
import type { Span, Tokens } from "./tokens";

interface Comment {
  readonly text: string;
  /** Line breaks between it and what precedes it. */
  readonly breaksBefore: number;
  readonly breaksAfter: number;
}

const NONE: readonly Comment[] = [];
export const NO_COMMENTS: Comments = { doc: undefined, leading: undefined, trailing: undefined };
const isDocBlock = (text: string): boolean => text.startsWith("/**") && text !== "/**/";
const isDocLine = (text: string): boolean => text.startsWith("///") && !text.startsWith("////");

/** `inner` are the tokens after its annotations: people put the doc comment there too. */
export function commentsOf(tokens: Tokens, { from, to }: Span, inner: readonly number[]): Comments {
  const hasInner = inner.some((index) => tokens.followsComment(index));
  if (!hasInner && !tokens.followsComment(from) && !tokens.followsComment(to) && !tokens.followsComment(to + 1))
    return NO_COMMENTS;
  const above = commentsBefore(tokens, from);
  const all = hasInner ? [...above, ...inner.flatMap((index) => commentsBefore(tokens, index))] : above;
  const trailing =
    trailingComment(tokens, to) ?? (tokens.kind(to) === COMMA ? trailingComment(tokens, to + 1) : undefined);
  if (all.length === 0 && trailing === undefined) return NO_COMMENTS;
  const last = all.at(-1)?.text;
  if (all.length === 1 && last && isDocBlock(last)) return { doc: last, leading: undefined, trailing };
  const own =
    from > 0 && above[0]?.breaksBefore === 0 && above[0].breaksAfter > 0 && !isDocBlock(above[0].text)
      ? above.slice(1)
      : above;
  const adjacent = own
    .slice(own.findLastIndex((comment) => comment.breaksAfter > 1) + 1)
    .map((comment) => comment.text);
  const docLines = adjacent.slice(adjacent.findLastIndex((text) => !isDocLine(text)) + 1);
  const doc = docLines.length > 0 ? docLines.join("\n") : all.findLast((comment) => isDocBlock(comment.text))?.text;
  const leading = adjacent.filter((text) => !isDocBlock(text) && !isDocLine(text));
  return { doc, leading: leading.length > 0 ? leading : undefined, trailing };
}

function trailingComment(tokens: Tokens, next: number): string | undefined {
  const first = commentsBefore(tokens, next)[0];
  const endsLine = first && (first.breaksAfter > 0 || next === tokens.count || isCloser(tokens.kind(next)));
  return endsLine && first.breaksBefore === 0 ? first.text : undefined;
}

function commentsBefore(tokens: Tokens, index: number): readonly Comment[] {
  if (!tokens.followsComment(index)) return NONE;
  const gap = tokens.source.slice(tokens.end(index - 1), tokens.start(index));
  const comments: Comment[] = [];
  for (let previous = 0, at = gap.indexOf("/"); at >= 0;) {
    const end = commentEnd(gap, at);
    const next = gap.indexOf("/", end);
    comments.push({
      text: gap.slice(at, end),
      breaksBefore: lineBreaks(gap, previous, at),
      breaksAfter: lineBreaks(gap, end, next < 0 ? gap.length : next),
    });
    [previous, at] = [end, next];
  }
  return comments;
}

function lineBreaks(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) count++;
  return count;
}
