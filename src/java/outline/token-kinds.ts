// A token's kind is its index in SPELLINGS. Names and literals are spelled by one stand-in each.
const STAND_INS = ["", "a", "0", '""', "#"];
const CONTEXTUAL = ["record", "permits", "yield"];
const KEYWORDS =
  "abstract assert boolean break byte case catch char class continue default do double else enum extends false final finally float for if implements import instanceof int interface long native new null package private protected public return short static strictfp super switch synchronized this throw throws transient true try void volatile while";
const OPERATORS =
  ">>>= <<= >>= ... :: -> ++ -- && || == != <= >= += -= *= /= %= &= |= ^= << ( ) { } [ ] ; , . @ = > < ! ~ ? : + - * / & | ^ %";

export const WORDS: readonly string[] = [...CONTEXTUAL, ...KEYWORDS.split(" ")];
/** Longest first. `>>` is two tokens, since it may close two type argument lists. */
export const SYMBOLS: readonly string[] = OPERATORS.split(" ");
export const SPELLINGS: readonly string[] = [...STAND_INS, ...WORDS, ...SYMBOLS];

export const kindOf = (spelling: string): number => SPELLINGS.indexOf(spelling);
export const kindsOf = (spellings: string): ReadonlySet<number> => new Set(spellings.split(" ").map(kindOf));

export const END = 0;
export const NAME = 1;
export const NUMBER = 2;
/** A string, text block or character. */
export const QUOTED = 3;
export const INVALID = 4;

export const OPEN_PAREN = kindOf("(");
export const CLOSE_PAREN = kindOf(")");
export const OPEN_BRACE = kindOf("{");
export const CLOSE_BRACE = kindOf("}");
export const OPEN_SQUARE = kindOf("[");
export const SEMICOLON = kindOf(";");
export const COMMA = kindOf(",");
export const DOT = kindOf(".");
export const ELLIPSIS = kindOf("...");
export const AT = kindOf("@");
export const EQUALS = kindOf("=");
export const LESS = kindOf("<");
export const GREATER = kindOf(">");
export const QUESTION = kindOf("?");
export const COLON = kindOf(":");
export const DOUBLE_COLON = kindOf("::");
export const ARROW = kindOf("->");
export const AMPERSAND = kindOf("&");
export const NEW = kindOf("new");
export const INSTANCEOF = kindOf("instanceof");
export const INTERFACE = kindOf("interface");
export const RECORD = kindOf("record");
export const DEFAULT = kindOf("default");
export const CASE = kindOf("case");

export const PRIMITIVES = kindsOf("boolean byte char short int long float double void");

/** Each opener's closer is the next kind. */
export const isOpener = (kind: number): boolean => kind === OPEN_PAREN || kind === OPEN_BRACE || kind === OPEN_SQUARE;
export const isCloser = (kind: number): boolean => isOpener(kind - 1);
