// Bytes to text, and a guess at the encoding where nothing states it.

type Pair = readonly [lead: number, trail: number];

const JAVA_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:cp|ms|windows)[-_]?(125\d|874)$/, "windows-$1"],
  [/^(?:cp|ms|windows)[-_]?932$|^shift-?jis$/, "shift_jis"],
  [/^(?:cp|ms|windows)[-_]?936$|^euc[-_]cn$/, "gbk"],
  [/^(?:cp|ms|windows)[-_]?949$/, "euc-kr"],
  [/^(?:cp|ms|windows)[-_]?950$/, "big5"],
  [/^(?:iso)?[-_]?8859[-_](\d+)$/, "iso-8859-$1"],
  [/^latin-1$/, "latin1"],
  [/^(euc|koi8|utf)_/, "$1-"],
];

const CP437_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";
const SHORT_NAME = 1024;
const isAscii = (byte: number): boolean => byte < 0x80;
const SAMPLE_SIZE = 1 << 16;
const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/** The standard name of an encoding, which may be spelled as Java spells it. */
export function encodingNamed(label: string): string | undefined {
  const name = JAVA_NAMES.reduce((text, names) => text.replace(...names), label.trim().toLowerCase());
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (encoding.startsWith("utf-32")) return decodeUtf32(bytes, encoding === "utf-32le");
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1, and loses curly quotes and the euro sign.
  const decoder = new TextDecoder(encoding === "gbk" ? "gb18030" : encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const points = Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(index * 4, isLittleEndian));
  return points.map((point) => String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)).join("");
}

/** UTF-16 or UTF-32, by a byte-order mark or by the zero bytes beside ASCII. */
export function wideEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first && third === 0 && fourth === 0) return "utf-32le";
  if (first === 0 && second === 0 && fourth) return "utf-32be";
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

/** For bytes that are not valid UTF-8. It may still answer UTF-8, when only a few of them are damaged. */
export function guessEncoding(bytes: Uint8Array): string {
  const start = bytes.findIndex((byte) => byte >= 0x80);
  const sample = bytes.subarray(start, start + SAMPLE_SIZE);
  if (shareOf(/[^\uFFFD]/g, decodeAs("utf-8", sample)) >= 0.75) return "utf-8";
  const pairs = pairsIn(sample);
  const leads = pairs.flatMap(([lead, trail]) => (isEveryday(lead, trail) ? lead : []));
  if (leads.length >= 0.7 * pairs.length) return looksKorean(leads) ? "euc-kr" : "gbk";
  if (looksJapanese(decodeAs("shift_jis", sample), pairs)) return "shift_jis";
  // Western words have an accent here and there, and never a long run of them.
  return shareOf(/[А-яЁё]{3,}/g, decodeAs("windows-1251", sample)) >= 0.7 ? "windows-1251" : "windows-1252";
}

/** Each byte beyond ASCII with the one after it, as a double-byte encoding would take them. */
function pairsIn(bytes: Uint8Array): readonly Pair[] {
  const pairs: Pair[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead >= 0x80) pairs.push([lead, bytes[++at] ?? 0]);
  }
  return pairs;
}

/** GB2312's punctuation and everyday characters. Korean's syllables lie in the same range. */
function isEveryday(lead: number, trail: number): boolean {
  return trail >= 0xa1 && ((lead >= 0xa1 && lead <= 0xa3) || (lead >= 0xb0 && lead <= 0xd7));
}

/** Hangul ends at 0xC8, and nearly half of any Chinese text lies beyond. */
function looksKorean(leads: readonly number[]): boolean {
  return new Set(leads).size >= 12 && leads.every((lead) => lead <= 0xc8);
}

/** Japanese comes in runs. A curly quote before a Latin letter also makes a kanji, but a lone one. */
function looksJapanese(text: string, pairs: readonly Pair[]): boolean {
  const isEverydayOrKana = pairs.every(([lead]) => lead < 0xa0) || /[\u3041-\u30fa]/.test(text);
  return isEverydayOrKana && shareOf(/[\u2010-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}/g, text) >= 0.7;
}

/** The share of a text's non-ASCII characters that a pattern matches. */
function shareOf(pattern: RegExp, text: string): number {
  const foreign = (part: string): number => part.replace(/\p{ASCII}+/gu, "").length;
  return foreign(text.match(pattern)?.join("") ?? "") / foreign(text);
}

/** Windows writes names into a zip in its own code page, which in the West is 437. */
export function decodeEntryName(bytes: Uint8Array): string {
  // A browser's decoder costs more per call than a short name does per letter.
  if (bytes.length < SHORT_NAME && bytes.every(isAscii)) return Reflect.apply(String.fromCharCode, undefined, bytes);
  const utf8 = decodeUtf8(bytes);
  if (utf8 !== undefined) return utf8;
  const encoding = guessEncoding(bytes);
  if (encoding !== "windows-1252") return decodeAs(encoding, bytes);
  return Array.from(bytes, (byte) => CP437_LETTERS[byte - 0x80] ?? String.fromCharCode(byte)).join("");
}
