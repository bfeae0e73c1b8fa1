import { annotationEnd, couldBeCastType, expressionEnd, typeEnd } from "../outline/extents";
import {
  ARROW,
  AT,
  CASE,
  INSTANCEOF,
  isOpener,
  kindsOf,
  NAME,
  NEW,
  OPEN_BRACE,
  OPEN_PAREN,
  OPEN_SQUARE,
  RECORD,
} from "../outline/token-kinds";
import type { Span, Tokens } from "../outline/tokens";
import { requireClosed } from "./failure";

/** A construct with its inner parts left out. Each of its tokens has a slot, which leads back to the source. */
export interface Fold {
  length: number;
  readonly kinds: number[];
  /**
   * Two numbers for each slot: its token, then the end of the expression that it stands in for, or else 0.
   * Both lists may be longer than the fold.
   */
  readonly places: number[];
}

// There is one fold for each expression in a project, so all share this space.
const shared: Fold = { length: 0, kinds: [], places: [] };

const LITERALS = kindsOf('0 ""');
const BEFORE_OPERAND = kindsOf("+ == != && ||");
const BEFORE_VALUE = kindsOf("= -> return throw yield");
const BEFORE_ARGUMENTS = kindsOf("a this super");
const BEFORE_CONDITION = kindsOf("if while switch synchronized");
const BEFORE_DECLARATIONS = kindsOf("for try catch");

/**
 * Empties braces and argument lists, cuts annotations down to `@a`, and puts a name in place of conditions, indexes,
 * right-hand sides and literal operands. The grammar then never sees the nesting that makes it slow, and most
 * folds are like many others. The result holds until the next call.
 */
export function fold(tokens: Tokens, { from, to }: Span): Fold {
  const result = shared;
  result.length = 0;
  let listAfterType = -1;
  // A record pattern looks like a call, but its parentheses hold declarations.
  let patternEnd = tokens.kind(from) === CASE ? to : -1;

  for (let at = from; at < to;) {
    const kind = tokens.kind(at);
    if (kind === AT && tokens.kind(at + 1) === NAME) {
      add(result, AT, at);
      add(result, NAME, at + 1);
      at = annotationEnd(tokens, at);
    } else if (isOpener(kind) && (kind !== OPEN_PAREN || at >= patternEnd)) {
      // A declaration's header is worth reading while its body is still being typed.
      if (kind !== OPEN_BRACE) requireClosed(tokens, at);
      at = foldGroup(result, tokens, at, at === listAfterType);
    } else if (
      LITERALS.has(kind) &&
      at > from &&
      BEFORE_OPERAND.has(tokens.kind(at - 1)) &&
      endsOperand(tokens, at + 1, to)
    ) {
      add(result, NAME, at, ++at);
    } else {
      add(result, kind, at++);
      if (kind === NEW || kind === RECORD) listAfterType = typeEnd(tokens, at);
      else if (kind === INSTANCEOF) patternEnd = recordPatternEnd(tokens, at);
      else if (BEFORE_VALUE.has(kind)) at = foldValue(result, tokens, at, to);
    }
  }
  return result;
}

function add(result: Fold, kind: number, from: number, to = 0): void {
  const slot = result.length++;
  result.kinds[slot] = kind;
  result.places[2 * slot] = from;
  result.places[2 * slot + 1] = to;
}

function endsOperand(tokens: Tokens, at: number, limit: number): boolean {
  return at === limit || BEFORE_OPERAND.has(tokens.kind(at));
}

function recordPatternEnd(tokens: Tokens, from: number): number {
  const end = typeEnd(tokens, from);
  return tokens.kind(end) === OPEN_PAREN ? tokens.next(end) : -1;
}

function foldValue(result: Fold, tokens: Tokens, from: number, limit: number): number {
  if (tokens.kind(from - 1) === ARROW && tokens.kind(from) === OPEN_BRACE) return from;
  const end = expressionEnd(tokens, from, limit);
  if (end > from) add(result, NAME, from, end);
  return end;
}

function foldGroup(result: Fold, tokens: Tokens, opener: number, followsType: boolean): number {
  const kind = tokens.kind(opener);
  const before = result.length > 0 ? (result.kinds[result.length - 1] ?? 0) : 0;
  const inside = tokens.inside(opener);
  const after = tokens.next(opener);
  const isEmptied =
    kind === OPEN_BRACE ||
    inside.to === inside.from ||
    (kind === OPEN_PAREN && (followsType || BEFORE_ARGUMENTS.has(before)));
  if (isEmptied || kind === OPEN_SQUARE || BEFORE_CONDITION.has(before)) {
    add(result, kind, opener);
    if (!isEmptied) add(result, NAME, inside.from, inside.to);
    add(result, kind + 1, inside.to);
    return after;
  }
  if (BEFORE_DECLARATIONS.has(before) || tokens.kind(after) === ARROW || couldBeCastType(tokens, inside)) {
    add(result, kind, opener);
    return inside.from;
  }
  add(result, NAME, inside.from, inside.to);
  return after;
}
