import type { ApiModel } from "../model";
import { addressScore, findAddress, segmentsOf, type Address } from "./addresses";
import { entriesOf, type Entry } from "./entries";
import { facetsOf, filterTest, parseQuery, type Facet } from "./filters";
import { WordIndex, type Scored } from "./word-index";
import { pairsOf, wordsOf } from "./words";

export type { Entry, EntryKind, Target } from "./entries";
export { parseQuery, queryText, type Facet } from "./filters";
export { highlight } from "./words";

export interface Results {
  /** The best, best first. */
  readonly entries: readonly Entry[];
  readonly total: number;
  /** For `highlight`. */
  readonly terms: readonly string[];
}

const MOST_RESULTS = 40;
const MOST_TERMS = 12;
const FILLERS = new Set(["a", "an", "the", "of", "to", "how", "do", "i", "my", "for", "的"]);

export class Search {
  readonly facets: readonly Facet[];
  private readonly words = new WordIndex();
  private readonly routes = new Map<Entry, readonly string[]>();
  private readonly pending: Iterator<Entry>;

  constructor(model: ApiModel) {
    this.facets = facetsOf(model);
    this.pending = entriesOf(model);
  }

  /** Indexes some entries ahead of the first query, and says whether more remain. */
  prepare(count = Infinity): boolean {
    for (let done = 0; done < count; done++) {
      const next = this.pending.next();
      if (next.done) return false;
      const entry = next.value;
      this.words.add(entry);
      if (entry.kind === "endpoint" && entry.operation?.kind === "http")
        this.routes.set(entry, segmentsOf(entry.title));
    }
    return true;
  }

  find(typed: string): Results {
    this.prepare();
    const query = parseQuery(typed, this.facets);
    const accepts = filterTest(query, this.facets);
    const address = findAddress(query.text);
    const text = address ? `${address.method ?? ""} ${address.segments.join(" ")}` : query.text;
    const terms = termsOf(text);
    const byAddress = address ? this.matchAddress(address, accepts) : [];
    const byWords = terms.length > 0 ? this.words.match(terms, pairsOf(text).slice(0, MOST_TERMS), accepts) : [];
    const listed = query.text === "" && query.filters.length > 0 ? this.list(accepts) : [];
    // Capitals are typed on purpose: `Order` means the type, and `order` most likely an endpoint.
    const named = /[A-Z]/.test(text) ? byWords.filter(({ entry }) => entry.title === text) : [];
    const entries = [...new Set([...best(byAddress), ...best(named), ...best(byWords), ...listed])];
    return { entries: entries.slice(0, MOST_RESULTS), total: Math.max(entries.length, byWords.length), terms };
  }

  private matchAddress(address: Address, accepts: (entry: Entry) => boolean): Scored[] {
    const scored = Array.from(this.routes, ([entry, route]) => ({ entry, score: addressScore(address, route, entry) }));
    return scored.filter(({ entry, score }) => score > 0 && accepts(entry));
  }

  private list(accepts: (entry: Entry) => boolean): readonly Entry[] {
    return this.words.entries.filter((entry) => (entry.kind === "endpoint" || entry.isDeprecated) && accepts(entry));
  }
}

function termsOf(text: string): readonly string[] {
  const words = [...new Set(wordsOf(text))];
  const telling = words.filter((word) => !FILLERS.has(word));
  return (telling.length > 0 ? telling : words).slice(0, MOST_TERMS);
}

/** Sorting the scores as plain numbers first spares sorting thousands of entries. */
function best(scored: readonly Scored[]): readonly Entry[] {
  const scores = new Float64Array(scored.map(({ score }) => score)).sort();
  const least = scores.at(-MOST_RESULTS) ?? 0;
  const kept = scored.filter(({ score }) => score >= least).sort((left, right) => right.score - left.score);
  return kept.slice(0, MOST_RESULTS).map(({ entry }) => entry);
}
