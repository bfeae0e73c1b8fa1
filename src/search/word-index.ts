import type { Entry, EntryKind } from "./entries";
import { isIdeograph, likeness, pairsOf, shorthandsOf, wordsOf } from "./words";

/** What a match counts for, by where it is. */
const WEIGHTS = { title: 10, method: 9, summary: 8, names: 7, shorthand: 6, verb: 5, owner: 4, prose: 3 } as const;
const WEIGHT_RANGE = 16;
/** A description this short is what people call the thing, as 手机号 is for `mobile`. */
const CAPTION_LENGTH = 24;

const KIND_WEIGHTS: Readonly<Record<EntryKind, number>> = {
  endpoint: 1,
  type: 0.86,
  page: 0.86,
  group: 0.8,
  dictionary: 0.8,
  code: 0.76,
  field: 0.72,
  parameter: 0.72,
  value: 0.7,
};

/** What people say when they mean an HTTP method. */
const VERBS: ReadonlyMap<string, readonly string[]> = new Map([
  ["GET", ["find", "list", "read", "fetch"]],
  ["POST", ["create", "add", "new"]],
  ["PUT", ["update", "edit", "change"]],
  ["PATCH", ["update", "edit", "change"]],
  ["DELETE", ["remove"]],
]);

export interface Scored {
  readonly entry: Entry;
  readonly score: number;
}

/** Terms are compared with the few thousand distinct words, not with each entry, which keeps a search within a frame. */
export class WordIndex {
  readonly entries: Entry[] = [];
  private readonly titleLengths: number[] = [];
  private readonly summaryLengths: number[] = [];
  /** Each posting packs an entry's index and a weight into one number. */
  private readonly spelled = new Map<string, number[]>();
  private readonly ideographic = new Map<string, number[]>();

  add(entry: Entry): void {
    const { kind, title, names = "", owner = "", prose = "" } = entry;
    const summary = entry.summary ?? (prose.length <= CAPTION_LENGTH ? prose : "");
    const method = kind === "endpoint" ? (entry.operation?.method ?? "") : "";
    const [titleWords, summaryWords] = [wordsOf(title), wordsOf(summary)];
    const base = (this.entries.push(entry) - 1) * WEIGHT_RANGE;
    const post = (weight: number, words: readonly string[]): void => {
      for (const word of words) {
        const table = isIdeograph(word) ? this.ideographic : this.spelled;
        const postings = table.get(word);
        if (!postings) table.set(word, [base + weight]);
        else if ((postings.at(-1) ?? 0) < base) postings.push(base + weight);
      }
    };
    // From the heaviest down, as a word is posted once for each entry.
    post(WEIGHTS.title, [...titleWords, ...pairsOf(title)]);
    post(WEIGHTS.method, wordsOf(method));
    post(WEIGHTS.summary, [...summaryWords, ...pairsOf(summary)]);
    post(WEIGHTS.names, wordsOf(names));
    post(WEIGHTS.shorthand, shorthandsOf(`${title} ${names}`));
    post(WEIGHTS.verb, VERBS.get(method) ?? []);
    post(WEIGHTS.owner, wordsOf(owner));
    post(WEIGHTS.prose, [...wordsOf(prose), ...pairsOf(prose)]);
    this.titleLengths.push(titleWords.length);
    this.summaryLengths.push(summaryWords.length);
  }

  /** The entries that match every term, or else those that lack one. Pairs of ideographs only add to the score. */
  match(terms: readonly string[], pairs: readonly string[], accepts: (entry: Entry) => boolean): Scored[] {
    const count = this.entries.length;
    const [sums, inTitle, inSummary] = [new Float32Array(count), new Float32Array(count), new Float32Array(count)];
    const [matched, isOwn] = [new Uint8Array(count), new Uint8Array(count)];
    [...terms, ...pairs].forEach((term, position) => {
      const isRequired = position < terms.length;
      const { scores, weights } = this.bestMatches(term);
      for (let index = 0; index < count; index++) {
        const score = scores[index];
        if (!score) continue;
        sums[index] = (sums[index] ?? 0) + score;
        if (!isRequired) continue;
        matched[index] = (matched[index] ?? 0) + 1;
        if (weights[index] !== WEIGHTS.owner) isOwn[index] = 1;
        if (weights[index] === WEIGHTS.title) inTitle[index] = (inTitle[index] ?? 0) + score / WEIGHTS.title;
        if (weights[index] === WEIGHTS.summary) inSummary[index] = (inSummary[index] ?? 0) + score / WEIGHTS.summary;
      }
    });
    const collect = (least: number): Scored[] => {
      const found: Scored[] = [];
      this.entries.forEach((entry, index) => {
        if ((matched[index] ?? 0) < least || !(isOwn[index] || entry.kind === "endpoint") || !accepts(entry)) return;
        // Of two that match alike, the one with less else in its name is meant.
        const titleShare = (inTitle[index] ?? 0) / (this.titleLengths[index] || 1);
        const summaryShare = (inSummary[index] ?? 0) / (this.summaryLengths[index] || 1);
        const score = (sums[index] ?? 0) / (terms.length + pairs.length) + 4 * titleShare + 2 * summaryShare;
        found.push({ entry, score: score * KIND_WEIGHTS[entry.kind] * (entry.isDeprecated ? 0.9 : 1) });
      });
      return found;
    };
    const whole = collect(terms.length);
    return whole.length > 0 || terms.length < 3 ? whole : collect(terms.length - 1);
  }

  private bestMatches(term: string): { readonly scores: Float32Array; readonly weights: Uint8Array } {
    const [scores, weights] = [new Float32Array(this.entries.length), new Uint8Array(this.entries.length)];
    const credit = (postings: readonly number[], quality: number): void => {
      for (const posting of postings) {
        const [index, weight] = [Math.floor(posting / WEIGHT_RANGE), posting % WEIGHT_RANGE];
        if (weight * quality <= (scores[index] ?? 0)) continue;
        scores[index] = weight * quality;
        weights[index] = weight;
      }
    };
    if (isIdeograph(term)) credit(this.ideographic.get(term) ?? [], 1);
    else {
      this.spelled.forEach((postings, word) => {
        const quality = likeness(term, word);
        if (quality > 0) credit(postings, quality);
      });
    }
    return { scores, weights };
  }
}
