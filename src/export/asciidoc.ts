import type { Inline, ProseBlock } from "../prose";
import { documentWords } from "../wording";
import { columnShares, documentOf, documentOmissions, targetOf, type Section } from "./document";
import type { Write } from "./exporter";
import { withTextJoined } from "./shared/inlines";
import { fileName } from "./shared/names";

const MARKS = { strong: ["**", "**"], emphasis: ["__", "__"], struck: ["[.line-through]##", "##"] } as const;
/** Characters of inline markup, and those that start a macro, a list term or a typographic replacement. */
const SPECIAL = /[*_`#^~+[\]{<>&\\|=]|:(?=\S)|;(?=;)|-(?=-)|\.(?=\.\.)|\((?=\(|C\)|R\)|TM\))|'|^["-]|[":;]$/g;
/** At the start of a line these would open a list, a title, a comment, an attribute or an admonition. */
const BLOCK_START = /^([-./:•]|(\d+|[a-z]|[ivx]+)[.)]\s|(NOTE|TIP|IMPORTANT|WARNING|CAUTION):|\[\.)/i;
const DIRECTIVE = /^(include::[^\s[][^[\n]*|(ifdef|ifndef|ifeval|endif)::\S*?)\[.*\][ \t]*$/gm;

export const write: Write = (model) => {
  const { title, language, sections } = documentOf(model);
  const header = [
    `= ${escape(title)}`,
    ":doctype: book",
    `:lang: ${language}`,
    ":toc: left",
    `:toc-title: ${documentWords(language).contents}`,
  ];
  const content = `${[header.join("\n"), ...sections.flatMap((one) => sectionParts(one, 2))].join("\n\n")}\n`;
  return { files: [{ path: fileName(model, "adoc"), content }], omissions: documentOmissions(model) };
};

function sectionParts({ id, title, blocks, sections }: Section, level: number): readonly string[] {
  return [
    `[#${id}]\n${"=".repeat(level)} ${escape(title)}`,
    ...blockParts(blocks, 0),
    ...sections.flatMap((inner) => sectionParts(inner, level + 1)),
  ];
}

/** Without a comment between them, two lists would join. */
function blockParts(blocks: readonly ProseBlock[], depth: number): readonly string[] {
  return blocks.flatMap((block, index) => [
    ...(block.kind !== "paragraph" && blocks[index - 1]?.kind === "list" ? ["//"] : []),
    blockText(block, depth),
  ]);
}

function blockText(block: ProseBlock, depth: number): string {
  switch (block.kind) {
    case "paragraph":
      return lines(block.children);
    case "heading":
      return lines([{ kind: "strong", children: block.children }]);
    case "code": {
      const text = block.text.replace(/\r\n?/g, "\n");
      const fence = "-".repeat((text.match(/^-+/gm) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 4));
      // The default substitutions would take `<1>` for a callout.
      return `[source,${/^\w+/.exec(block.language ?? "")?.[0] ?? "text"},subs=specialchars]\n${fence}\n${text.replace(DIRECTIVE, "\\$&")}\n${fence}`;
    }
    case "list":
      return block.items
        .map((item) => listItem((block.isOrdered ? "." : "*").repeat(Math.min(depth + 1, 5)), item, depth + 1))
        .join("\n");
    case "quote": {
      const fence = "_".repeat(4 + depth);
      return [fence, blockParts(block.blocks, depth + 1).join("\n\n"), fence].join("\n");
    }
    case "table": {
      const rows = block.rows.map((row) => row.map((cell) => `|${cell.length > 0 ? lines(cell) : ""}`).join("\n"));
      // A lone number would be the count of columns.
      const widths = columnShares(block.rows).map((share) => `${share}%`);
      return `[cols="${widths.join(",")}",options="header"]\n|===\n${rows.join("\n\n")}\n|===`;
    }
  }
}

function listItem(marker: string, blocks: readonly ProseBlock[], depth: number): string {
  const [first, ...rest] = blocks;
  const [lead, attached] = first?.kind === "paragraph" ? [lines(first.children), rest] : ["{empty}", blocks];
  return `${marker} ${lead}${attached.map((block) => (block.kind === "list" ? "\n" : "\n+\n") + blockText(block, depth)).join("")}`;
}

function lines(inlines: readonly Inline[]): string {
  const guarded = (line: string): string => (line === "" || BLOCK_START.test(line) ? `{empty}${line}` : line);
  return inlinesText(inlines)
    .split("\n")
    .map((line) => guarded(line.trim()))
    .join(" +\n");
}

function inlinesText(inlines: readonly Inline[]): string {
  return withTextJoined(inlines).map(inlineAsAsciiDoc).join("");
}

function inlineAsAsciiDoc(inline: Inline): string {
  if (inline.kind === "break") return "\n";
  if ("text" in inline) return inline.kind === "text" ? escape(inline.text) : codeSpan(inline.text);
  const inner = inlinesText(inline.children);
  if (inline.kind === "mention" || inner.trim() === "") return inner;
  if (inline.kind !== "link") return MARKS[inline.kind].join(inner);
  const target = targetOf(inline.url);
  if (target) return `<<${target},${inner}>>`;
  // `{empty}` keeps the brackets from being read as the attributes of what follows.
  return `link:++${inline.url.replace(/[\s|\\]|\+(?=\+|$)|:(?=:)|;(?=;)/g, (one) => encodeURIComponent(one))}++[${inner}]{empty}`;
}

function codeSpan(text: string): string {
  if (text.trim() === "") return text && " ";
  return /[+|\\\r\n]|::|;;/.test(text) ? `\`\`${escape(text)}\`\`` : `\`\`++${text}++\`\``;
}

/** Character references are the one escape that means the same in every context. */
function escape(text: string): string {
  return text
    .replace(/[\r\n]+/g, " ")
    .replace(SPECIAL, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?<=&#\d+;);/g, "&#59;");
}
