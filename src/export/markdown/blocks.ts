import type { Prose } from "../../model";
import { parseProse, type Inline, type ProseBlock } from "../../prose";
import { withTextJoined } from "../shared/inlines";

const MARKS = { strong: "**", emphasis: "*", struck: "~~" } as const;

/** Prose for other Markdown readers, which would take its HTML for markup and cannot follow a `java:` link. */
export function portableMarkdown(prose: Prose): string {
  return /<|!\[|\]\((?!https?:)|\]:/.test(prose) ? blocksAsMarkdown(parseProse(prose)) : prose;
}

export function blocksAsMarkdown(blocks: readonly ProseBlock[]): string {
  return blocks.map(blockAsMarkdown).join("\n\n");
}

function blockAsMarkdown(block: ProseBlock): string {
  switch (block.kind) {
    case "paragraph":
      return inlinesAsMarkdown(block.children)
        .trim()
        .replace(/^[-+=#]|(?<=^\d+)[.)](?=\s|$)/, "\\$&");
    case "heading":
      return inlinesAsMarkdown([{ kind: "strong", children: block.children }]);
    case "code": {
      const fence = backticksAround(block.text, 3);
      return `${fence}${/^[\w+-]*/.exec(block.language ?? "")?.[0]}\n${block.text}\n${fence}`;
    }
    case "list":
      return block.items.map((item, index) => listItem(block.isOrdered ? `${index + 1}. ` : "- ", item)).join("\n");
    case "quote":
      return blocksAsMarkdown(block.blocks).replace(/^/gm, "> ");
    case "table": {
      const [head = [], ...body] = block.rows.map((row) => row.map((cell) => inlinesAsMarkdown(cell, true)));
      return [head, head.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
    }
  }
}

function listItem(marker: string, blocks: readonly ProseBlock[]): string {
  // A blank line before an inner list would space out the whole outer one.
  const parts = blocks.map(
    (block, index) => (index === 0 ? "" : block.kind === "list" ? "\n" : "\n\n") + blockAsMarkdown(block),
  );
  return marker + parts.join("").replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
}

function inlinesAsMarkdown(inlines: readonly Inline[], isInTable = false): string {
  return withTextJoined(inlines)
    .map((inline) => inlineAsMarkdown(inline, isInTable))
    .join("");
}

function inlineAsMarkdown(inline: Inline, isInTable: boolean): string {
  if (inline.kind === "break") return "<br>";
  if ("text" in inline) return inline.kind === "code" ? codeSpan(inline.text, isInTable) : escapeMarkdown(inline.text);
  const inner = inlinesAsMarkdown(inline.children, isInTable);
  if (inline.kind === "mention") return inner;
  if (inline.kind === "link") return `[${inner}](${inline.url.replace(/[\s()<>|\\]/g, percentEncoded)})`;
  const mark = MARKS[inline.kind];
  return inner.replace(/\S(?:.*\S)?/s, (words) => mark + words + mark);
}

function percentEncoded(character: string): string {
  return character === "(" ? "%28" : character === ")" ? "%29" : encodeURIComponent(character);
}

export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*[\]<>|~$]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])|!$/gi, "\\$&").replace(/[\r\n]+/g, " ");
}

function codeSpan(source: string, isInTable: boolean): string {
  const text = source.replace(/[\r\n]+/g, " ");
  // Readers disagree on what a backslash before a bar means in a table's code span.
  if (text === "" || (isInTable && text.includes("\\|"))) return `<code>${escapeMarkdown(text)}</code>`;
  const ticks = backticksAround(text, 1);
  const padding = /^`|`$/.test(text) ? " " : "";
  return ticks + padding + (isInTable ? text.replaceAll("|", "\\|") : text) + padding + ticks;
}

function backticksAround(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
