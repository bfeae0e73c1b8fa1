import { pairBrackets } from "./brackets";
import { nameAt } from "./name-pool";
import { scan, type Scan } from "./scanner";
import { END, isOpener } from "./token-kinds";

/** Tokens `from` up to, but without, `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A file's tokens and bracket pairs, addressed by index. */
export class Tokens {
  readonly count: number;
  readonly #scan: Scan;
  readonly #closers: Int32Array;

  constructor(readonly source: string) {
    this.#scan = scan(source);
    this.#closers = pairBrackets(source, this.#scan);
    this.count = this.#scan.kinds.length;
  }

  kind(index: number): number {
    return index < this.count ? (this.#scan.kinds[index] ?? END) : END;
  }

  start(index: number): number {
    return this.#scan.starts[index] ?? this.source.length;
  }

  end(index: number): number {
    return this.#scan.ends[index] ?? 0;
  }

  text(index: number): string {
    return this.source.slice(this.start(index), this.end(index));
  }

  /** A name, with its `\uXXXX` escapes read. */
  name(index: number): string {
    return nameAt(this.source, this.start(index), this.end(index));
  }

  followsComment(index: number): boolean {
    return this.#scan.commented[index] === 1;
  }

  startsLine(index: number): boolean {
    return /[\n\r]/.test(this.source.slice(this.end(index - 1), this.start(index)));
  }

  isClosed(opener: number): boolean {
    return (this.#closers[opener] ?? 0) > 0;
  }

  inside(opener: number): Span {
    return { from: opener + 1, to: Math.abs(this.#closers[opener] ?? 0) };
  }

  /** The index after this token, or after the group that it opens. */
  next(index: number): number {
    if (!isOpener(this.kind(index))) return index + 1;
    const closer = this.#closers[index] ?? 0;
    return closer > 0 ? closer + 1 : -closer;
  }
}
