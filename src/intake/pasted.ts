import type { SourceFile } from "../model";

const PASTED_PATH = "Pasted.java";
const FENCE = /^[ \t]*(```|~~~)/;
/** No-break and typographic spaces, zero-width marks and a byte-order mark. */
const ODD_SPACE = /[\u00a0\u2000-\u200b\u200e\u200f\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]/g;
/** Comments and literals come first, so that what they hold is left alone. */
const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.){1,6}'|[“”][^“”"\n]*[“”]|\.{3,}|…/g;

/** Code from a web page or a chat, made into Java. Every character keeps its line and column. */
export function readPasted(text: string): SourceFile {
  const code = withoutProse(text.replace(ODD_SPACE, " ").replace(/\r\n?/g, (end) => " \n".slice(-end.length)));
  return { path: PASTED_PATH, text: withoutOmissions(code) };
}

function blank(text: string): string {
  return " ".repeat(text.length);
}

/** Where there are Markdown fences, only the Java between them is code. */
function withoutProse(text: string): string {
  const lines = text.split("\n");
  const fences = fenceLines(lines);
  if (fences.size === 0) return text;
  // A selection that began inside a block has a closing fence alone.
  const [first = 0] = fences;
  let isCode =
    fences.size % 2 === 1 && /^\s*\S{3}\s*$/.test(lines[first] ?? "") && lines.slice(0, first).some(endsAsCode);
  let isInside = isCode;
  return lines
    .map((line, index) => {
      if (!fences.has(index)) return isCode ? line : blank(line);
      isInside = !isInside;
      isCode = isInside && /^[\s`~]*(java\b.*)?$/i.test(line);
      return blank(line);
    })
    .join("\n");
}

function endsAsCode(line: string): boolean {
  return /[;{}]$/.test(line.trimEnd());
}

/** A fence in a text block or a comment, as in a Swagger description, is not one. */
function fenceLines(lines: readonly string[]): ReadonlySet<number> {
  const fences = new Set<number>();
  let closer: string | undefined;
  for (const [index, line] of lines.entries()) {
    if (closer) closer = line.includes(closer) ? undefined : closer;
    else if (FENCE.test(line)) fences.add(index);
    else if (line.trimEnd().endsWith('"""')) closer = '"""';
    else if (line.trimStart().startsWith("/*") && !line.includes("*/")) closer = "*/";
  }
  return fences;
}

/** Blanks `...` where it stands for omitted code, with a comma before it, and straightens curly quotes. */
function withoutOmissions(code: string): string {
  const mended = code.replace(TOKEN, (token, at: number) => {
    if (/^[“”]/.test(token)) return `"${token.slice(1, -1)}"`;
    if (!/^[.…]/.test(token)) return token;
    const [before, after] = [code.slice(Math.max(0, at - 80), at), code.slice(at + token.length, at + 80)];
    if (token === "..." && /[\w>\]][ \t]*$/.test(before) && /^[ \t]*\w/.test(after)) return token;
    // After `=` or `return`, Java needs a value.
    return /(=|\breturn|->)\s*$/.test(before) ? "0".padEnd(token.length) : "\0".repeat(token.length);
  });
  return mended.replace(/\bimport +\0+;?|,\s*\0+|\0+(\s*,)?/g, (omitted) => omitted.replace(/./g, " "));
}
