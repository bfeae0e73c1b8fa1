import type { Comment } from "./comments";
import { proseOf, tagNamed } from "./comments";
import type { DialectContext, OperationFacts } from "./facts";
import { bodyProse, notesProse } from "./javadoc";
import { paragraphs, splitSummary, wordsOf } from "./prose";

const FIRST_SENTENCE = "first-sentence";
export const DEFAULT_SUMMARY_SOURCES = ["summary", "title", FIRST_SENTENCE];

/**
 * An operation's summary and description, from its comment wherever annotations gave none. It runs after all
 * vocabularies, since the first sentence leaves the description only if nothing else is the summary.
 */
export function withSummary(facts: OperationFacts, comment: Comment, context: DialectContext): OperationFacts {
  const body = bodyProse(comment, context);
  const told = facts.summary ? { summary: facts.summary, rest: body } : summaryOf(comment, body, context);
  const isRepeat = (text = ""): boolean => bare(text) === bare(told.summary ?? "");
  const rest = told.rest && isRepeat(wordsOf(told.rest)) && !told.rest.includes("](") ? undefined : told.rest;
  const description = facts.description ?? paragraphs(rest, notesProse(comment, context));
  return { ...facts, ...(told.summary && { summary: told.summary }), ...(description && { description }) };
}

function bare(text: string): string {
  return text.replace(/[.。]$/, "").toLowerCase();
}

function summaryOf(
  comment: Comment,
  body: string | undefined,
  context: DialectContext,
): ReturnType<typeof splitSummary> {
  const { summaryFrom = DEFAULT_SUMMARY_SOURCES, commentStyle } = context.settings;
  for (const source of summaryFrom) {
    if (source === FIRST_SENTENCE && body)
      return splitSummary(body, commentStyle === "smart-doc" ? "line" : "sentence");
    const summary = wordsOf(proseOf(tagNamed(comment, source.toLowerCase()), context) ?? "");
    if (summary) return { summary, rest: body };
  }
  return { rest: body };
}
