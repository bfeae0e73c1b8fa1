// HTML becomes Markdown, which leaves no way for a script, a style or a remote image to get through.
import { Parser } from "htmlparser2";
import type { Prose } from "../../model";
import { codeBlock, codeSpan, typedText } from "./markdown";

/** What the text between the tags is. */
export type Markup = "text" | "markdown";

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly isVerbatim: boolean;
  /** The content so far, in pieces: appending to one string while reading its end would be quadratic. */
  readonly pieces: string[];
  /** A list's items, a table's rows or a row's cells. */
  readonly parts: string[][];
}

type Render = (content: string, element: Element, parent: Element) => Prose;

const MAX_DEPTH = 24;
const VERBATIM = new Set(["pre", "code", "tt", "kbd", "samp"]);
const block = (content: string): Prose => `\n\n${content.trim()}\n\n`;
const oneLine = (content: string): Prose => content.replace(/\s+/g, " ").trim();

/** Markdown's marks must touch their text, and cannot span blocks. */
function around(content: string, wrap: (text: string) => Prose): Prose {
  const text = content.trim();
  if (!text || text.includes("\n\n")) return content;
  return content.slice(0, content.indexOf(text)) + wrap(text) + content.slice(content.trimEnd().length);
}

const marked =
  (mark: string): Render =>
  (content) =>
    around(content, (text) => mark + text + mark);

function link(label: string, url = ""): Prose {
  if (!/^(https?:\/\/|mailto:|java:)/i.test(url.trim())) return label;
  const target = url.trim().replace(/[\s()<>\\]/g, (one) => ({ "(": "%28", ")": "%29" })[one] ?? encodeURI(one));
  const escape = (text: string): string =>
    text.replace(/(`[^`]*`|\\.)|[[\]]/g, (one, kept?: string) => kept ?? `\\${one}`);
  return around(label.trim() ? label : target, (text) => `[${escape(text)}](${target})`);
}

function list(content: string, { name, parts }: Element): Prose {
  const items = parts.map(([item = ""], index) => {
    const marker = name === "ol" ? `${index + 1}. ` : "- ";
    return marker + item.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
  });
  return block(`${content.trim()}\n\n${items.join("\n")}`);
}

function listItem(content: string, _: Element, parent: Element): Prose {
  if (parent.name !== "ul" && parent.name !== "ol") return block(`- ${oneLine(content)}`);
  parent.parts.push([content.trim()]);
  return "";
}

function cell(content: string, _: Element, parent: Element): Prose {
  if (parent.name !== "tr") return `${content} `;
  parent.parts.push([oneLine(content).replace(/\\.|\|/g, (found) => (found === "|" ? "\\|" : found))]);
  return "";
}

function row(content: string, { parts }: Element, parent: Element): Prose {
  if (parent.name !== "table") return block(`${content} ${parts.flat().join(" ")}`);
  parent.parts.push(parts.flat());
  return content;
}

function table(caption: string, { parts: [head, ...rows] }: Element): Prose {
  if (!head) return block(caption);
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), head.length);
  const padded = Array.from({ length: width }, (_, index) => head[index] ?? "");
  const lines = [padded, padded.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return block(`${caption.trim()}\n\n${lines.join("\n")}`);
}

const RENDERERS: readonly (readonly [string, Render])[] = [
  ["p div section article center dl dd hr caption figure details", block],
  ["h1 h2 h3 h4 h5 h6", (content, { name }) => block(`${"#".repeat(Number(name[1]))} ${oneLine(content)}`)],
  ["dt summary", (content) => block(around(oneLine(content), (text) => `**${text}**`))],
  ["b strong", marked("**")],
  ["i em cite var dfn", marked("*")],
  ["s del strike", marked("~~")],
  [
    "code tt kbd samp",
    (content) => (content.trim().includes("\n") ? block(codeBlock(content)) : around(content, codeSpan)),
  ],
  ["pre", (content) => block(codeBlock(content))],
  ["br", () => "  \n"],
  ["a", (content, { attributes }) => link(content, attributes["href"])],
  ["img", (_, { attributes }) => link(typedText(attributes["alt"] ?? "", false), attributes["src"])],
  ["blockquote", (content) => block(content.trim().replace(/^/gm, "> "))],
  ["ul ol", list],
  ["li", listItem],
  ["td th", cell],
  ["tr", row],
  ["table", table],
  ["script style head iframe", () => ""],
];
const renderers = new Map(RENDERERS.flatMap(([names, render]) => names.split(" ").map((name) => [name, render])));
const TRANSPARENT = new Set("span font u sup sub small big abbr ins mark thead tbody tfoot html body".split(" "));

/** `List<String>` and `<your key>` are text, though a browser would swallow them. */
function escapeStrayBrackets(html: string): string {
  return html.replace(/<(?:!--|(\/?)([a-z][a-z\d]*)(\s[^<>]*|\/)?>)?/gi, (found, slash, name = "", rest = "", at) => {
    if (found === "<!--") return found;
    const key = name.toLowerCase();
    const isTypeArgument = !slash && /^[A-Z]([a-z]+)?$/.test(name) && key !== "br" && /\w/.test(html[at - 1] ?? "");
    const isWords = /\w/.test(rest) && !rest.includes("=") && key !== "table";
    const isTag = (renderers.has(key) || TRANSPARENT.has(key)) && !isTypeArgument && !isWords;
    return isTag ? found : `&lt;${found.slice(1)}`;
  });
}

const PUNCTUATION = "[\\p{P}\\p{S}]";
const STUCK_AFTER = new RegExp(`${PUNCTUATION}(?<![*~\\\\])[*~]+$`, "u");
const STUCK_BEFORE = new RegExp(`^[*~]+(?![*~])${PUNCTUATION}`, "u");

function append(element: Element, piece: Prose): void {
  const { pieces } = element;
  let text = piece;
  if (text.startsWith("\n\n")) trimEnd(pieces);
  const last = pieces.at(-1)?.slice(-8) ?? "";
  if (last.endsWith("  \n") && text === "  \n") return append(element, "\n\n");
  if (text === "  \n" && last.endsWith("\n")) return;
  if (last.endsWith(" ") && /^ (?! \n)/.test(text)) text = text.slice(1);
  // CommonMark does not take a mark between punctuation and a letter, nor two code spans that touch.
  const isStuck =
    (/^[\p{L}\p{N}]/u.test(text) && STUCK_AFTER.test(last)) ||
    (/[\p{L}\p{N}]$/u.test(last) && STUCK_BEFORE.test(text)) ||
    (/^[`*]/.test(text) && last.endsWith(text.charAt(0)));
  if (text) pieces.push(isStuck ? ` ${text}` : text);
}

function trimEnd(pieces: string[]): void {
  let last = "";
  while (!last && pieces.length > 0) last = pieces.pop()?.trimEnd() ?? "";
  if (last) pieces.push(last);
}

export function htmlToProse(html: string, markup: Markup): Prose {
  const root: Element = { name: "", attributes: {}, isVerbatim: false, pieces: [], parts: [] };
  const open = [root];
  const opened: boolean[] = [];
  const current = (): Element => open.at(-1) ?? root;
  let text = "";

  function flush(): void {
    const element = current();
    const startsLine = element.pieces.at(-1)?.endsWith("\n") ?? !/^(a|b|i|em|strong|t[dh])$/.test(element.name);
    if (element.isVerbatim) element.pieces.push(text);
    else if (markup === "text") append(element, typedText(text, startsLine));
    else append(element, startsLine && element !== root ? text.trimStart() : text);
    text = "";
  }

  new Parser({
    ontext: (piece) => (text += piece),
    onopentag(name, attributes) {
      const isInVerbatim = current().isVerbatim;
      const counts = renderers.has(name) && !isInVerbatim && open.length < MAX_DEPTH;
      opened.push(counts);
      if (isInVerbatim && name === "br") text += "\n";
      if (!counts) return;
      flush();
      open.push({ name, attributes, isVerbatim: VERBATIM.has(name), pieces: [], parts: [] });
    },
    onclosetag() {
      if (!opened.pop()) return;
      flush();
      const element = open.pop() ?? root;
      append(current(), renderers.get(element.name)?.(element.pieces.join(""), element, current()) ?? "");
    },
  }).end(escapeStrayBrackets(html));
  flush();
  return root.pieces.join("").trim();
}

export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}
