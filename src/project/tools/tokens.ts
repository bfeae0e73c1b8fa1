// The words, strings and signs of a build script or of Java, without its comments.

export interface Token {
  readonly kind: "word" | "string" | "sign";
  readonly text: string;
  readonly line: number;
}

const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|"""([^]*?)(?:"""|$)|'''([^]*?)(?:'''|$)|"((?:\\.|[^"\\\n])*)"?|'((?:\\.|[^'\\\n])*)'?|([\p{L}\p{N}_$]+)|([^])/gu;

/** Blocks nested deeper are not configuration that anyone wrote. */
export const MAX_DEPTH = 32;

export class Tokens {
  readonly #tokens: Token[] = [];
  #position = 0;

  constructor(text: string) {
    let line = 1;
    for (const [whole, long, longSingle, double, single, word, sign] of text.matchAll(TOKEN)) {
      const string = (long ?? longSingle ?? double ?? single)?.replace(/\\(["'\\$])/g, "$1");
      const kind = string !== undefined ? "string" : word ? "word" : sign ? "sign" : undefined;
      if (kind) this.#tokens.push({ kind, text: string ?? whole, line });
      line += whole.split("\n").length - 1;
    }
  }

  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#position + ahead];
  }

  next(): Token | undefined {
    return this.#tokens[this.#position++];
  }

  /** Whether one of these signs comes next. */
  isAt(signs: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token?.kind === "sign" && signs.includes(token.text);
  }

  /** Steps over one of these signs, if it comes next. */
  take(signs: string): boolean {
    return this.isAt(signs) && this.next() !== undefined;
  }

  /** `a.b.c`. */
  dottedName(): string {
    let name = this.next()?.text ?? "";
    while (this.isAt(".") && this.peek(1)?.kind === "word" && this.next()) name += `.${this.next()?.text}`;
    return name;
  }
}
