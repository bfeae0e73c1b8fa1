// The grammar of a comment: its markers, its body and its block tags.
import { closingBraces, dedent } from "../../dialects/prose";

export interface RawComment {
  readonly body: string;
  readonly tags: readonly { readonly name: string; readonly text: string }[];
}

/** Any name is a tag, with `:`, `-` and `.` too. A commons-attributes name keeps its second `@`. */
const BLOCK_TAG = /^[ \t]*@(@\.?[\p{L}_$][\p{L}\p{N}_$.]*|[\p{L}_](?:[\p{L}\p{N}_.:-]*[\p{L}\p{N}_])?)[:：]?/gmu;

export function withoutMarkers(raw: string): string {
  const lines = raw.trim().split(/\r\n?|\n/);
  if (raw.trimStart().startsWith("//")) return dedent(lines.map((line) => line.replace(/^\s*\/{2,}/, ""))).join("\n");
  const inner = lines.join("\n").replace(/^\/\*+(?!\/)|^\/\*/, "");
  let end = inner.endsWith("*/") ? inner.length - 1 : inner.length;
  while (inner[end - 1] === "*") end--;
  return inner.slice(0, end).replace(/\n[ \t]*\*+/g, "\n");
}

/** The stretches of code, in which a line may well start with an annotation. */
function codeRanges(text: string): readonly (readonly [number, number])[] {
  if (!/\{@|<pre|```/i.test(text)) return [];
  const braces = closingBraces(text);
  const lower = text.replace(/<\/pre>/gi, "</pre>");
  const lastPre = lower.lastIndexOf("</pre>");
  const ranges: [number, number][] = [];
  for (const { 0: opening, index } of text.matchAll(/\{@|<pre\b|```/gi)) {
    if (index < (ranges.at(-1)?.[1] ?? 0) || (opening[0] === "<" && index > lastPre)) continue;
    const closer = opening === "```" ? opening : "</pre>";
    const end = opening === "{@" ? (braces.get(index) ?? -1) : lower.indexOf(closer, index + 3);
    if (end > 0) ranges.push([index, end + 1]);
  }
  return ranges;
}

export function splitTags(text: string): RawComment {
  if (!text.includes("@")) return { body: text.trim(), tags: [] };
  const ranges = codeRanges(text);
  let next = 0;
  const starts = [...text.matchAll(BLOCK_TAG)].filter(({ index }) => {
    while ((ranges[next]?.[1] ?? Infinity) <= index) next++;
    return (ranges[next]?.[0] ?? Infinity) >= index;
  });
  return {
    body: text.slice(0, starts[0]?.index).trim(),
    tags: starts.map(({ 0: opening, 1: name = "", index }, position) => ({
      name,
      text: text.slice(index + opening.length, starts[position + 1]?.index).trim(),
    })),
  };
}
