// Where a construct ends, by tokens and brackets alone. What it means is the grammar's business.
import {
  AMPERSAND,
  AT,
  COLON,
  COMMA,
  DOT,
  DOUBLE_COLON,
  GREATER,
  INSTANCEOF,
  isCloser,
  kindOf,
  kindsOf,
  LESS,
  NAME,
  NEW,
  OPEN_BRACE,
  OPEN_PAREN,
  OPEN_SQUARE,
  PRIMITIVES,
  QUESTION,
  SEMICOLON,
} from "./token-kinds";
import type { Span, Tokens } from "./tokens";

const IN_TYPE_ARGUMENTS = new Set([...kindsOf("a . , ? extends super & [ ]"), ...PRIMITIVES]);
const MOST_TYPE_ARGUMENT_TOKENS = 1000;

export function qualifiedNameEnd(tokens: Tokens, from: number): number {
  let at = from;
  if (tokens.kind(at) === NAME) at++;
  while (tokens.kind(at) === DOT && tokens.kind(at + 1) === NAME) at += 2;
  return at;
}

export function annotationEnd(tokens: Tokens, at: number): number {
  const end = qualifiedNameEnd(tokens, at + 1);
  return tokens.kind(end) === OPEN_PAREN ? tokens.next(end) : end;
}

/** After the `>` that closes this `<`; or `from`, when it opens no type arguments. */
export function typeArgumentsEnd(tokens: Tokens, from: number): number {
  if (tokens.kind(from) !== LESS) return from;
  let depth = 0;
  for (let at = from, steps = 0; steps < MOST_TYPE_ARGUMENT_TOKENS; steps++) {
    const kind = tokens.kind(at);
    if (kind === LESS) depth++;
    else if (kind === GREATER) depth--;
    else if (kind !== AT && !IN_TYPE_ARGUMENTS.has(kind)) break;
    at = kind === AT ? annotationEnd(tokens, at) : at + 1;
    if (depth === 0) return at;
  }
  return from;
}

/** After the type that starts here, or `from` when none does. */
export function typeEnd(tokens: Tokens, from: number): number {
  let at = from - 1;
  do {
    at++;
    while (tokens.kind(at) === AT) at = annotationEnd(tokens, at);
    if (tokens.kind(at) !== NAME && !PRIMITIVES.has(tokens.kind(at))) return from;
    at = typeArgumentsEnd(tokens, at + 1);
  } while (tokens.kind(at) === DOT);
  while (tokens.kind(at) === OPEN_SQUARE && tokens.next(at) === at + 2) at += 2;
  return at;
}

export function couldBeCastType(tokens: Tokens, { from, to }: Span): boolean {
  let at = typeEnd(tokens, from);
  while (at > from && tokens.kind(at) === AMPERSAND) at = Math.max(typeEnd(tokens, at + 1), at + 1);
  return at === to;
}

/** At the first comma, semicolon, closer or colon that is not the expression's own. */
export function expressionEnd(tokens: Tokens, from: number, limit: number): number {
  let openTernaries = 0;
  let at = from;
  while (at < limit) {
    const kind = tokens.kind(at);
    if (kind === COMMA || kind === SEMICOLON || isCloser(kind)) break;
    if (kind === QUESTION) openTernaries++;
    else if (kind === COLON && openTernaries-- === 0) break;
    at = afterOperand(tokens, at, kind);
  }
  return Math.min(at, limit);
}

/** Steps over type arguments, whose commas and question marks are not the expression's. */
function afterOperand(tokens: Tokens, at: number, kind: number): number {
  if (kind === NEW || kind === INSTANCEOF) return typeEnd(tokens, at + 1);
  if (kind !== LESS) return tokens.next(at);
  const end = typeArgumentsEnd(tokens, at);
  const before = tokens.kind(at - 1);
  const isTypeArguments = before === DOT || before === DOUBLE_COLON || tokens.kind(end) === DOUBLE_COLON;
  return end > at && isTypeArguments ? end : at + 1;
}

/** Splits at commas, where `itemEnd` says how far an item reaches. A trailing comma adds nothing. */
export function commaSeparated(
  tokens: Tokens,
  { from, to }: Span,
  itemEnd: (tokens: Tokens, from: number, limit: number) => number,
): Span[] {
  const items: Span[] = [];
  for (let at = from; at < to;) {
    const end = itemEnd(tokens, at, to);
    // Whatever else stops an item is a fault, which the grammar will name.
    const item = { from: at, to: tokens.kind(end) === COMMA ? end : to };
    items.push(item);
    at = item.to + 1;
  }
  return items;
}

export function parameterEnd(tokens: Tokens, from: number, limit: number): number {
  let at = from;
  while (at < limit && tokens.kind(at) !== COMMA) at = Math.max(typeArgumentsEnd(tokens, at), tokens.next(at));
  return Math.min(at, limit);
}

const CONTINUES_STATEMENT = kindsOf("else catch finally");
const BEFORE_OWN_BLOCK = kindsOf("else try finally do");
const HEADS_PARENTHESES = kindsOf("if for while switch try catch synchronized");
const [DO, WHILE] = [kindOf("do"), kindOf("while")];

export function statementEnd(tokens: Tokens, from: number, limit: number): number {
  let openDoLoops = 0;
  // Whether a statement of its own may start at `at`: a block there ends it, and elsewhere it is part of an expression.
  let isAtStart = true;
  for (let at = from; at < limit;) {
    const kind = tokens.kind(at);
    if (isAtStart && kind === NAME && tokens.kind(at + 1) === COLON) {
      at += 2;
      continue;
    }
    const isOver: boolean = kind === SEMICOLON || (isAtStart && kind === OPEN_BRACE);
    const hasHead: boolean = isAtStart && HEADS_PARENTHESES.has(kind) && tokens.kind(at + 1) === OPEN_PAREN;
    if (kind === DO) openDoLoops++;
    at = tokens.next(hasHead ? at + 1 : at);
    isAtStart = hasHead || isOver || BEFORE_OWN_BLOCK.has(kind);
    if (!isOver || CONTINUES_STATEMENT.has(tokens.kind(at))) continue;
    if (tokens.kind(at) !== WHILE || openDoLoops-- === 0) return Math.min(at, limit);
  }
  return limit;
}

const STARTS_MEMBER = kindsOf("public protected private class interface enum record");
const STARTS_VALUE = kindsOf("= default");

/** After a member's `;` or body; or, in half-typed code, where the next member plainly starts. */
export function memberEnd(tokens: Tokens, from: number, limit: number): number {
  let isInValue = false;
  for (let at = from; at < limit;) {
    const kind = tokens.kind(at);
    if (at > from && tokens.kind(at - 1) !== DOT && (STARTS_MEMBER.has(kind) || startsAnnotatedMember(tokens, at)))
      return at;
    isInValue ||= STARTS_VALUE.has(kind);
    at = kind === AT ? annotationEnd(tokens, at) : Math.max(typeArgumentsEnd(tokens, at), tokens.next(at));
    if (kind === SEMICOLON || (kind === OPEN_BRACE && !isInValue)) return Math.min(at, limit);
  }
  return limit;
}

const BEFORE_TYPE_ANNOTATION = kindsOf("> default extends implements throws , new");

function startsAnnotatedMember(tokens: Tokens, at: number): boolean {
  return tokens.kind(at) === AT && !BEFORE_TYPE_ANNOTATION.has(tokens.kind(at - 1)) && tokens.startsLine(at);
}
