import { isDigit, isSpace, isWordPart, triviaEnd } from "./characters";
import {
  ELLIPSIS,
  INVALID,
  kindOf,
  kindsOf,
  NAME,
  NUMBER,
  QUOTED,
  RECORD,
  SPELLINGS,
  SYMBOLS,
  WORDS,
} from "./token-kinds";

export interface Scan {
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** 1 where a comment stands before the token. The last entry is for the end of the file. */
  readonly commented: Uint8Array;
}

const QUOTE = 34;
const APOSTROPHE = 39;
const POINT = 46;
const SLASH = 47;
const BACKSLASH = 92;
const NUMBER_TEXT = /0[xX](?:[pP][+-]|[\w.])*|(?:[eE][+-]|[\w.])+/y;

const hashStep = (hash: number, code: number): number => (Math.imul(hash, 31) + code) & 0xfffffff;
const WORD_KINDS = new Map(
  WORDS.map((word) => [[...word].reduce((hash, letter) => hashStep(hash, letter.charCodeAt(0)), 0), kindOf(word)]),
);
const SYMBOL_KINDS = Array.from({ length: 128 }, (_, code) =>
  SYMBOLS.filter((symbol) => symbol.charCodeAt(0) === code).map(kindOf),
);

// A file has at most one token per character. Scans share this space and copy out what they fill.
let kinds = new Uint8Array(0);
let starts = new Int32Array(0);
let ends = new Int32Array(0);
let commented = new Uint8Array(1);

/** One linear pass that never fails: what is no token of Java becomes an invalid one. */
export function scan(text: string): Scan {
  if (kinds.length < text.length) {
    kinds = new Uint8Array(text.length);
    starts = new Int32Array(text.length);
    ends = new Int32Array(text.length);
    commented = new Uint8Array(text.length + 1);
  }
  const count = fill(text);
  const result = {
    kinds: kinds.slice(0, count),
    starts: starts.slice(0, count),
    ends: ends.slice(0, count),
    commented: commented.slice(0, count + 1),
  };
  demoteContextualWords(result.kinds);
  return result;
}

/** Stores the tokens and returns their count. */
function fill(text: string): number {
  let count = 0;
  for (let at = skipTrivia(text, 0, 0); at < text.length; at = skipTrivia(text, at, ++count)) {
    starts[count] = at;
    at = ends[count] = scanToken(text, at, count);
  }
  return count;
}

function skipTrivia(text: string, from: number, index: number): number {
  let at = from;
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  const end = at < text.length && text.charCodeAt(at) === SLASH ? triviaEnd(text, at) : at;
  commented[index] = end > at ? 1 : 0;
  return end;
}

/** Stores the token's kind and returns its end. */
function scanToken(text: string, start: number, index: number): number {
  const code = text.charCodeAt(start);
  if (isDigit(code) || (code === POINT && isDigit(text.charCodeAt(start + 1)))) {
    kinds[index] = NUMBER;
    NUMBER_TEXT.lastIndex = start;
    NUMBER_TEXT.test(text);
    return NUMBER_TEXT.lastIndex;
  }
  if (isWordPart(code)) return scanWord(text, start, index);
  if (code === QUOTE || code === APOSTROPHE) return scanQuoted(text, start, index);
  return scanSymbol(text, start, index);
}

function scanWord(text: string, start: number, index: number): number {
  let at = start;
  let hash = 0;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isWordPart(code)) break;
    hash = hashStep(hash, code);
  }
  const keyword = WORD_KINDS.get(hash) ?? NAME;
  const spelling = SPELLINGS[keyword] ?? "";
  kinds[index] = spelling.length === at - start && text.startsWith(spelling, start) ? keyword : NAME;
  return at;
}

function scanQuoted(text: string, start: number, index: number): number {
  const quote = text.charCodeAt(start);
  const isBlock = text.startsWith('"""', start);
  const width = isBlock ? 3 : 1;
  let at = start + width;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (!isBlock && (code === 10 || code === 13)) break;
    else if (code === quote && (!isBlock || text.startsWith('"""', at))) {
      kinds[index] = QUOTED;
      return at + width;
    }
  }
  kinds[index] = INVALID;
  return Math.min(at, text.length);
}

function scanSymbol(text: string, start: number, index: number): number {
  const code = text.charCodeAt(start);
  kinds[index] = text[start] === "…" ? ELLIPSIS : INVALID;
  if (code === SLASH && text[start + 1] === "*") return text.length;
  for (const kind of SYMBOL_KINDS[code] ?? []) {
    const symbol = SPELLINGS[kind] ?? "";
    if (symbol.length === 1 || text.startsWith(symbol, start)) {
      kinds[index] = kind;
      return start + symbol.length;
    }
  }
  return start + 1;
}

const [PERMITS, YIELD] = [kindOf("permits"), kindOf("yield")];
const AFTER_RECORD_NAME = kindsOf("( <");
const BEFORE_PERMITS = kindsOf("a >");
const BEFORE_STATEMENT = kindsOf("; { } ) : -> else");
const STARTS_VALUE = kindsOf('a 0 "" ( ! ~ - + new this super null true false switch int long record permits yield');

/** `record`, `permits` and `yield` are names, except where their neighbours show a keyword. */
function demoteContextualWords(all: Uint8Array): void {
  for (let index = 0; index < all.length; index++) {
    const kind = all[index] ?? 0;
    if (kind < RECORD || kind > YIELD) continue;
    const [before, next] = [all[index - 1] ?? 0, all[index + 1] ?? 0];
    const isKeyword =
      kind === RECORD
        ? next === NAME && AFTER_RECORD_NAME.has(all[index + 2] ?? 0)
        : kind === PERMITS
          ? next === NAME && BEFORE_PERMITS.has(before)
          : BEFORE_STATEMENT.has(before) && STARTS_VALUE.has(next);
    if (!isKeyword) all[index] = NAME;
  }
}
