const IDEOGRAPHS = "\\u3040-\\u30ff\\u3400-\\u9fff";
const IDEOGRAPH = new RegExp(`^[${IDEOGRAPHS}]`);
const LETTER = `[^\\P{L}\\p{Lu}${IDEOGRAPHS}]`;
/** One ideograph, a number, capitals that stand together, or a word that may start with a capital. */
const WORD = new RegExp(`[${IDEOGRAPHS}]|\\d+|\\p{Lu}+(?!${LETTER})|\\p{Lu}?${LETTER}+`, "gu");
const CHINESE_PAIR = new RegExp(`(?=([${IDEOGRAPHS}]{2}))`, "g");

/** `getHTTPStatus2` gives get, http, status and 2. Chinese has no spaces, so each character is a word. */
export function wordsOf(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.toLowerCase());
}

export function isIdeograph(word: string): boolean {
  return IDEOGRAPH.test(word);
}

/** Neighbouring ideographs, which tell 用户 from a text that merely holds 用 and 户. */
export function pairsOf(text: string): string[] {
  return Array.from(text.matchAll(CHINESE_PAIR), (match) => match[1] ?? "");
}

/** Other ways to type the names in a text: `getOrderLine` as `getorderline` or `gol`. */
export function shorthandsOf(text: string): string[] {
  return (text.match(/[A-Za-z][\w-]*/g) ?? []).flatMap((name) => {
    const words = wordsOf(name);
    const initials = words.length > 2 ? [words.map((word) => word[0]).join("")] : [];
    return words.length > 1 ? [words.join(""), ...initials] : [];
  });
}

/** How well a typed term stands for a word, from 0 to 1. */
export function likeness(term: string, word: string): number {
  if (term === word) return 1;
  if (term.length === 1 && isNumber(term)) return 0;
  if (word.startsWith(term)) return isPlural(word, term) ? 0.95 : 0.6 + (0.25 * term.length) / word.length;
  if (term.length < 3 || isNumber(term)) return 0;
  if (term[0] === word[0]) {
    if (isPlural(term, word) || isPlural(word, term)) return 0.9;
    if (term.length > 3 && isWithinEdits(term, word, term.length > 7 ? 2 : 1)) return 0.55;
    if (abbreviates(term, word)) return 0.3 + (0.25 * term.length) / word.length;
  } else if (term.length > 4 && isWithinEdits(term, word, 1)) return 0.4;
  return term.length > 3 && word.includes(term) ? 0.3 : 0;
}

function isNumber(word: string): boolean {
  return word.charAt(0) <= "9";
}

function isPlural(plural: string, singular: string): boolean {
  const extra = plural.length - singular.length;
  if (extra !== 1 && extra !== 2) return false;
  return plural === `${singular}s` || plural === `${singular}es` || plural === singular.replace(/y$/, "ies");
}

/** `msg` for message: letters of a word that is not much longer, in order. */
function abbreviates(term: string, word: string): boolean {
  if (word.length > term.length * 3 + 4) return false;
  let at = 0;
  for (const letter of term) if ((at = word.indexOf(letter, at) + 1) === 0) return false;
  return true;
}

/** An edit adds, drops or changes a letter, or swaps two neighbours. */
function isWithinEdits(left: string, right: string, edits: number, i = 0, j = 0): boolean {
  if (Math.abs(left.length - i - (right.length - j)) > edits) return false;
  if (i >= left.length || j >= right.length) return true;
  if (left[i] === right[j]) return isWithinEdits(left, right, edits, i + 1, j + 1);
  if (edits === 0) return false;
  const after = (skipLeft: number, skipRight: number): boolean =>
    isWithinEdits(left, right, edits - 1, i + skipLeft, j + skipRight);
  return (
    after(1, 1) || after(1, 0) || after(0, 1) || (left[i] === right[j + 1] && left[i + 1] === right[j] && after(2, 2))
  );
}

export interface Stretch {
  readonly text: string;
  readonly isMatch: boolean;
}

/** Cuts a text into what the terms match and what they do not. */
export function highlight(text: string, terms: readonly string[]): readonly Stretch[] {
  const stretches: Stretch[] = [];
  let done = 0;
  for (const { 0: found, index } of text.matchAll(WORD)) {
    const length = Math.max(0, ...terms.map((term) => matchedLength(term, found.toLowerCase())));
    if (length === 0) continue;
    const previous = index === done ? stretches.pop() : undefined;
    if (index > done) stretches.push({ text: text.slice(done, index), isMatch: false });
    stretches.push({ text: (previous?.text ?? "") + found.slice(0, length), isMatch: true });
    done = index + length;
  }
  return [...stretches, { text: text.slice(done), isMatch: false }];
}

function matchedLength(term: string, word: string): number {
  if (word.startsWith(term)) return term.length;
  return likeness(term, word) > 0.35 || (word.length > 2 && term.includes(word)) ? word.length : 0;
}
