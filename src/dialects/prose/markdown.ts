// Writing Markdown that says exactly what was meant.
import type { Prose } from "../../model";

/** An address, which stays as it is, or a character that Markdown would take for markup where it stands. */
const MISREAD = /(https?:\/\/[^\s<>`]+)|[\\*~`]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|<(?=\S)|\](?=[(:])|&(?=#?\w+;)/gu;

export function escapeInline(text: string): Prose {
  return /[\\*~`_<\]&]/.test(text) ? text.replace(MISREAD, (found, url?: string) => url ?? `\\${found}`) : text;
}

/** Keeps the start of a line from becoming a heading, list, quote or rule. */
export function escapeLineStart(line: string): Prose {
  return line.replace(/^(?:#+(?= |$)|>|[-+](?=[- |:]|$)|=+$|\|)/, "\\$&").replace(/^(\d{1,9})([.)])(?= |$)/, "$1\\$2");
}

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(shortest, longest + 1));
}

export function codeSpan(code: string): Prose {
  const text = code.replace(/\s+/g, " ").trim();
  const fence = fenceFor(text, 1);
  return text && (fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence);
}

export function codeBlock(code: string): Prose {
  const text = dedent(code.split("\n")).join("\n").replace(/^\n+/, "").trimEnd();
  const fence = fenceFor(text, 3);
  return text && `${fence}\n${text}\n${fence}`;
}

export function dedent(lines: readonly string[]): readonly string[] {
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => (line.trim() ? line.slice(indent) : ""));
}

export function paragraphs(...parts: readonly (Prose | undefined)[]): Prose | undefined {
  return parts.filter((part, index) => part && parts.indexOf(part) === index).join("\n\n") || undefined;
}

const LIST_MARKER = /^(?:[-*+•]|(\d{1,3})[.)]) +/;
/** Chinese and Japanese comments put one statement on a line, and often leave out its full stop. */
const ENDS_STATEMENT = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}。；！？：）]$/u;

/** Text whose only markup is what people type unasked: blank lines, lists and backticks. */
export function typedText(text: string, startsLine: boolean): Prose {
  if (!text.includes("\n")) return typedParagraph(text, startsLine);
  return text
    .split(/\n\s*\n/)
    .map((paragraph, index) => typedParagraph(paragraph, startsLine || index > 0))
    .join("\n\n");
}

function typedParagraph(paragraph: string, startsLine: boolean): Prose {
  const lines = paragraph.split("\n").map((line) => line.replace(/\s+/g, " "));
  // One dash at the start of a line is as likely a wrapped sentence as a list.
  const isList = lines.filter((line) => LIST_MARKER.test(line.trimStart())).length > 1;
  let prose = "";
  let previous = "";
  for (const [index, written] of lines.entries()) {
    const started = index > 0 || startsLine ? written.trimStart() : written;
    const line = index < lines.length - 1 ? started.trimEnd() : started;
    const marker = isList && (index > 0 || startsLine) ? LIST_MARKER.exec(line) : null;
    const breaks = line !== "" && ENDS_STATEMENT.test(previous.slice(-2));
    const isFirst = startsLine && prose === "";
    if (marker)
      prose += `\n${marker[1] ? `${marker[1]}.` : "-"} ${escapeLineStart(typedLine(line.slice(marker[0].length)))}`;
    else if (isFirst || breaks) prose += (breaks ? "  \n" : "") + escapeLineStart(typedLine(line));
    else prose += (index > 0 ? " " : "") + typedLine(line);
    previous = line;
  }
  return prose;
}

function typedLine(line: string): Prose {
  if (!line.includes("`")) return escapeInline(line);
  return line
    .split(/(`[^`]+`)/)
    .map((part, index) => (index % 2 === 1 ? part : escapeInline(part)))
    .join("");
}
