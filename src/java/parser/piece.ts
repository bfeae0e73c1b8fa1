import type { Scope, SyntaxProblem } from "../declarations";
import { GREATER, kindsOf, LESS, OPEN_PAREN, CLOSE_PAREN } from "../outline/token-kinds";
import type { Span, Tokens } from "../outline/tokens";
import { SyntaxFailure, tooDeep, unexpected } from "./failure";
import { fold } from "./fold";
import { shapeOf, type Shape } from "./grammar";

/** What every reader needs. */
export interface Source {
  readonly tokens: Tokens;
  readonly scope: Scope;
  readonly problems: SyntaxProblem[];
}

const MOST_TOKENS = 20_000;
const MOST_UNFOLDED_NESTING = 24;

/** One parsed fold, and the way from its tree back to the source. */
export class Piece {
  readonly shape: Shape;
  readonly #places: readonly number[];

  constructor(
    readonly source: Source,
    rule: string,
    span: Span,
  ) {
    const { tokens } = source;
    const { kinds, places, length } = fold(tokens, span);
    this.#places = places.slice(0, 2 * length);
    if (length > MOST_UNFOLDED_NESTING) checkLimits(kinds.slice(0, length), tokens.start(span.from));
    const answer = shapeOf(rule, kinds, length);
    if ("failsAt" in answer) throw unexpected(tokens, this.#places[2 * answer.failsAt] ?? span.to, span.to);
    this.shape = answer;
  }

  token(shape: Shape): number {
    return this.#places[2 * shape.slot] ?? 0;
  }

  name(shape: Shape): string {
    return this.source.tokens.name(this.token(shape));
  }

  offset(shape: Shape): number {
    return this.source.tokens.start(this.token(shape));
  }

  /** What an emptied pair of brackets held. */
  inside(opener: Shape): Span {
    return this.source.tokens.inside(this.token(opener));
  }

  /** The expression that a name stands in for, if it does. */
  folded(shape: Shape): Span | undefined {
    const to = this.#places[2 * shape.slot + 1] ?? 0;
    return to > 0 ? { from: this.token(shape), to } : undefined;
  }

  /** A part that the grammar guarantees, or that this reader cannot do without. */
  need(shape: Shape | undefined): Shape {
    if (!shape) throw new SyntaxFailure(this.offset(this.shape), "this form is not supported");
    return shape;
  }
}

const ENDS_NESTING = kindsOf("&& || ; ? : +");

/** Type arguments, casts and patterns are not folded, and the grammar's look-ahead grows quickly with their depth. */
function checkLimits(kinds: readonly number[], offset: number): void {
  if (kinds.length > MOST_TOKENS)
    throw new SyntaxFailure(offset, `it is longer than the limit of ${MOST_TOKENS} tokens`);
  let depth = 0;
  kinds.forEach((kind, slot) => {
    const isCastOfCast = kind === CLOSE_PAREN && kinds[slot + 1] === OPEN_PAREN;
    if (kind === LESS || kind === OPEN_PAREN) depth++;
    else if (kind === GREATER || (kind === CLOSE_PAREN && !isCastOfCast)) depth = Math.max(0, depth - 1);
    else if (ENDS_NESTING.has(kind) && kinds[slot - 1] !== LESS) depth = 0;
    if (depth > MOST_UNFOLDED_NESTING) throw tooDeep(offset, MOST_UNFOLDED_NESTING);
  });
}
