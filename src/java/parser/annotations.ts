import type { Expression } from "../code";
import type { Annotation } from "../declarations";
import { commaSeparated, expressionEnd, qualifiedNameEnd } from "../outline/extents";
import { EQUALS, NAME, OPEN_PAREN } from "../outline/token-kinds";
import type { Tokens } from "../outline/tokens";
import { readExpression } from "./expressions";
import { requireClosed } from "./failure";
import type { Source } from "./piece";

const NO_ARGUMENTS: ReadonlyMap<string, Expression> = new Map();

export function qualifiedName(tokens: Tokens, from: number, to: number): string {
  const written = tokens.source.slice(tokens.start(from), tokens.end(to - 1));
  if (!/[^\w$.]/.test(written)) return written;
  let name = tokens.name(from);
  for (let at = from + 2; at < to; at += 2) name += `.${tokens.name(at)}`;
  return name;
}

/** Each value is parsed alone, since the grammar takes exponential time on annotations within annotations. */
export function readAnnotation(source: Source, at: number): Annotation {
  const { tokens, scope } = source;
  const nameEnd = qualifiedNameEnd(tokens, at + 1);
  const values = tokens.kind(nameEnd) === OPEN_PAREN ? readValues(source, nameEnd) : NO_ARGUMENTS;
  const simpleName = tokens.name(nameEnd - 1);
  const name = nameEnd === at + 2 ? simpleName : qualifiedName(tokens, at + 1, nameEnd);
  return { name, simpleName, arguments: values, scope, offset: tokens.start(at) };
}

function readValues(source: Source, opener: number): ReadonlyMap<string, Expression> {
  const { tokens } = source;
  requireClosed(tokens, opener);
  const values = new Map<string, Expression>();
  for (const { from, to } of commaSeparated(tokens, tokens.inside(opener), expressionEnd)) {
    const isNamed = tokens.kind(from) === NAME && tokens.kind(from + 1) === EQUALS;
    values.set(isNamed ? tokens.name(from) : "value", readExpression(source, { from: isNamed ? from + 2 : from, to }));
  }
  return values;
}
