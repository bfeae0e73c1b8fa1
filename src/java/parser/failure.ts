import type { SyntaxProblem } from "../declarations";
import type { Tokens } from "../outline/tokens";

export class SyntaxFailure extends Error {
  constructor(
    readonly offset: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** For the token at `index`, where the construct that ends before `limit` cannot go on. */
export function unexpected(tokens: Tokens, index: number, limit: number): SyntaxFailure {
  if (index >= limit) return new SyntaxFailure(tokens.end(limit - 1), "it ends too early");
  const text = tokens.text(index);
  if (text.startsWith("/*")) return new SyntaxFailure(tokens.start(index), "a comment is never closed");
  return new SyntaxFailure(tokens.start(index), `${text.slice(0, 40).replace(/\s+/g, " ")} was not expected here`);
}

export function requireClosed(tokens: Tokens, opener: number): void {
  if (!tokens.isClosed(opener))
    throw new SyntaxFailure(tokens.start(opener), `this ${tokens.text(opener)} is never closed`);
}

export const MOST_NESTING = 200;
let nesting = 0;

export function tooDeep(offset: number, limit: number): SyntaxFailure {
  return new SyntaxFailure(offset, `it nests deeper than the limit of ${limit}`);
}

/** Bounds the depth of everything that is read, so that no later walk overflows the stack. */
export function nested<Result>(offset: number, read: () => Result): Result {
  if (nesting >= MOST_NESTING) throw tooDeep(offset, MOST_NESTING);
  nesting++;
  try {
    return read();
  } finally {
    nesting--;
  }
}

/** Turns a failure into a problem, so that it costs only what was being read. */
export function attempt<Result>(
  problems: SyntaxProblem[],
  subject: () => string,
  read: () => Result,
): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SyntaxFailure)) throw error;
    problems.push({ offset: error.offset, subject: subject(), reason: error.message });
    return undefined;
  }
}
