import RandExp from "randexp";
import { type ApiType, NOT_BLANK } from "../model";
import { dateExample } from "./dates";
import { numberExample } from "./numbers";
import { EMAIL, type Hint, typicalText, UUID } from "./vocabulary";

const MAX_LENGTH = 4096;
const PATTERN_TRIES = 200;
/** A pattern with nested repetition can take exponential time to refuse a text, so only short ones are tried on it. */
const MAX_RISKY_LENGTH = 16;

const BY_FORMAT: ReadonlyMap<string, readonly string[]> = new Map([
  ["uuid", [UUID]],
  ["email", [EMAIL, "a@b.co"]],
  ["uri", ["https://example.com/items/42", "https://a.co"]],
  ["url", ["https://example.com/items/42"]],
  ["uri-reference", ["https://example.com/items/42", "/42"]],
  ["hostname", ["api.example.com"]],
  ["ipv4", ["192.0.2.10"]],
  ["ipv6", ["2001:db8::10"]],
  ["byte", ["SGVsbG8="]],
  ["duration", ["PT15M"]],
  ["regex", ["^[a-z]+$"]],
  ["json-pointer", ["/name"]],
]);

export function textExample(
  { format = "", layout, constraints = {} }: Extract<ApiType, { kind: "scalar" }>,
  hint: Hint,
): string {
  const { minLength = 0, maxLength = Infinity, pattern, notes } = constraints;
  const date = dateExample(layout, format, notes, hint.index);
  const isNumeric =
    /^(int32|int64|float|double|decimal)$/.test(format) || (constraints.minimum ?? constraints.maximum) !== undefined;
  const number = isNumeric
    ? String(numberExample(/^(float|double|decimal)$/.test(format) ? "number" : "integer", format, constraints, hint))
    : undefined;
  const typical = typicalText(hint);
  const formatted = BY_FORMAT.get(format)?.filter(Boolean) ?? [];
  // A name's own address reads better than the format's.
  const isTypicalToo =
    formatted.length === 0 ||
    (format === "email" ? typical.includes("@") : /^ur/.test(format) && typical.startsWith("https:"));
  const wishes =
    (date ?? number)
      ? [date ?? number ?? ""]
      : [...(isTypicalToo ? [typical] : []), ...formatted].map((text) => numbered(text, hint.index));
  const hasLength = (text: string): boolean => [...text].length >= minLength && [...text].length <= maxLength;
  const candidates = [...wishes, ...wishes.map((text) => resized(text, Math.min(minLength, MAX_LENGTH), maxLength))];
  const sized = candidates.find(hasLength) ?? candidates.at(-1) ?? typical;
  return (
    (pattern && pattern !== NOT_BLANK
      ? matching(pattern, candidates, hasLength, minLength, hint.index ?? 0)
      : undefined) ?? sized
  );
}

function numbered(text: string, index = 0): string {
  if (index === 0) return text;
  if (text === UUID) return text.slice(0, -2) + String(index % 100).padStart(2, "0");
  return text.includes("@") ? text.replace("@", `${index}@`) : text + index;
}

function resized(text: string, minLength: number, maxLength: number): string {
  const missing = minLength - [...text].length;
  if (missing <= 0) return [...text].slice(0, maxLength).join("");
  const filler = "".padEnd(missing, "1234567890");
  return text.includes("@") ? text.replace("@", `${filler}@`) : text + filler;
}

/** One of the wishes if it matches as Java would match it, whole; otherwise a text made from the pattern. */
function matching(
  pattern: string,
  wishes: readonly string[],
  hasLength: (text: string) => boolean,
  minLength: number,
  index: number,
): string | undefined {
  const repeats = [...pattern.matchAll(/\{(\d+)(?:,\d*)?\}/g)].map((match) => Number(match[1]));
  const isNested = /[*+}]\??\)+[*+{]|\|[^()]*\)+[*+{]/.test(pattern);
  if (repeats.reduce((total, count) => (isNested ? total * Math.max(count, 1) : total + count), 1) > MAX_LENGTH)
    return undefined;
  try {
    const whole = new RegExp(`^(?:${pattern})$`, "u");
    const isRisky = isNested || /\)[*+]/.test(pattern);
    const wish = wishes.find(
      (text) => hasLength(text) && (!isRisky || text.length <= MAX_RISKY_LENGTH) && whole.test(text),
    );
    if (wish !== undefined) return wish;
    for (let attempt = 0; attempt < PATTERN_TRIES; attempt++) {
      const text = generated(
        pattern,
        attempt + index * PATTERN_TRIES,
        isRisky ? 2 + (attempt % 3) : Math.min(MAX_LENGTH, minLength * 2 + 8),
      );
      const isTestable = !isRisky || !/\(\?<?[=!]/.test(pattern) || text.length <= MAX_RISKY_LENGTH;
      if (text && hasLength(text) && isTestable && whole.test(text)) return text;
    }
  } catch {
    // A stored model may hold a pattern that this engine cannot read.
  }
  return undefined;
}

function generated(pattern: string, seed: number, mostRepeats: number): string {
  // Look-aheads add no text. Whether they hold is tested afterwards.
  const generator = new RandExp(
    pattern.replace(/\(\?<?[=!](?:\\.|\[(?:\\.|[^\]\\])*\]|[^()[\\])*\)/g, "").replace(/\\p\{L\w?\}/g, "a"),
  );
  let state = seed + 1;
  generator.max = mostRepeats;
  generator.randInt = (from, to) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return from + ((state >>> 8) % (to - from + 1));
  };
  return generator.gen();
}
