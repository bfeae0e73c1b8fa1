import type { Prose } from "../../model";

/** Code spans and links, which are skipped; or the end of a sentence or of a line. */
const BOUNDARY =
  /`[^`\n]*`|\[[^[\]\n]*\]\([^()\s]*\)|([.!?](?=\s+[^\sa-z]|\s*$)|[。！？])|( {2}\n|\n(?=\n|[-*+] |\d+\. |```))/g;
const ABBREVIATION = /(?:\b(?:e\.g|i\.e|eg|ie|vs|cf|approx|incl|No|Mr|Mrs|Dr|St|[A-Z])|\\)$/;
const STARTS_WITH_BLOCK = /^(?:[-*+] |\d+\. |```|[>|])/;

/** The words of a short piece of prose, on one line. */
export function wordsOf(prose: Prose): string {
  return prose
    .replace(/^#+ /, "")
    .replace(/\[((?:`[^`]*`|\\.|[^[\]\\`])*)\]\([^()\s]*\)/g, "$1")
    .replace(/\\([!-/:-@[-`{-~])|`` (.{1,500}?) ``|`([^`]*)`|\*+(?=\S)|(?<=\S)\*+|~~/g, "$1$2$3")
    .replace(/\s+/g, " ")
    .trim();
}

function sentenceEnd(prose: Prose, unit: "sentence" | "line"): number {
  for (const { 1: stop, 2: lineBreak, index } of prose.matchAll(BOUNDARY)) {
    if (lineBreak) return index;
    if (unit === "line" || !stop) continue;
    const before = prose.slice(0, index);
    if (stop === "." && ABBREVIATION.test(before.slice(-8))) continue;
    // Cutting inside bold text would leave half of its marks behind.
    return before.split("**").length % 2 === 1 ? index + 1 : sentenceEnd(prose, "line");
  }
  return prose.length;
}

/** The first sentence or line as plain text, and what is left. */
export function splitSummary(
  prose: Prose,
  unit: "sentence" | "line" = "sentence",
): { readonly summary?: string; readonly rest?: Prose } {
  if (STARTS_WITH_BLOCK.test(prose)) return { rest: prose };
  const end = sentenceEnd(prose, unit);
  const first = prose.slice(0, end);
  // Plain text cannot hold an address, so a sentence with one stays in the description too.
  const rest = /\]\((https?|mailto):/.test(first) ? prose : prose.slice(end).trim();
  return { summary: wordsOf(first) || undefined, rest: rest || undefined };
}
