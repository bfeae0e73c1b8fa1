import type { Prose } from "../../model";
import { escapeHtml, htmlToProse, type Markup } from "./html";
import { expandInlineTags, referencedType, type Place } from "./inline-tags";
import { dedent, typedText } from "./markdown";

export { closingBraces, referencedType, referenceHtml, type Place } from "./inline-tags";
export { dedent, paragraphs } from "./markdown";
export { splitSummary, wordsOf } from "./summary";
export type { Markup };

const HAS_HTML = /<[a-z/!]|&#?\w+;/i;
const MARKDOWN_CODE = /(^ {0,3}```[^]*?(?:^ {0,3}```|$(?![^]))|`[^`\n]+`)/m;

function outsideCode(markdown: string, change: (text: string) => string, changeCode = (code: string) => code): string {
  return markdown
    .split(MARKDOWN_CODE)
    .map((part, index) => (index % 2 === 1 ? changeCode(part) : change(part)))
    .join("");
}

/** Markdown that may hold HTML, as documentation annotations and introductions have it. */
export function annotationProse(text: string): Prose {
  const markdown = (text.includes("\n") ? dedent(text.split(/\r?\n/)).join("\n") : text).trim();
  if (!HAS_HTML.test(markdown)) return markdown;
  return htmlToProse(outsideCode(markdown, String, escapeHtml), "markdown");
}

/** Text in which nothing is markup. */
export function textProse(text: string): Prose {
  return typedText(text.trim(), true).trim();
}

/** Text with HTML: a page, or a comment once its inline tags are expanded. */
export function htmlProse(html: string): Prose {
  return HAS_HTML.test(html) ? htmlToProse(html, "text") : textProse(html);
}

export function commentProse(text: string, markup: Markup, place: Place): Prose {
  if (markup === "text") return htmlProse(expandInlineTags(text, place));
  return annotationProse(outsideCode(text, (part) => expandInlineTags(linkReferences(part, place), place)));
}

/** A Markdown comment links to program elements as `[Order]` or `[the order][Order#find(long)]`. */
function linkReferences(markdown: string, place: Place): string {
  const reference = /(?<![\w\]\\])(?:\[([^[\]\n]+)\])?\[([\w.$]*)(#\w+(?:\([^()\n]*\))?)?\](?![(:[])/g;
  return markdown.replace(reference, (found, label = "", type: string, member = "") =>
    (type || member) && (/^(java\.|String$)/.test(type) || referencedType(type, place))
      ? `{@link ${type}${member} ${label}}`
      : found,
  );
}
