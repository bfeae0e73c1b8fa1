import type { LiteralType } from "../code";

interface Literal {
  readonly type: LiteralType;
  readonly value: string | number;
}

const ESCAPE = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g;
const ESCAPED: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f", s: " ", "\n": "" };

function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, hex?: string, octal?: string, letter: string = "") => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    return octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPED[letter] ?? letter);
  });
}

/** JLS 3.10.6: the closing delimiter's line counts towards the indentation to strip, and other blank lines do not. */
function textBlock(content: string): string {
  const lines = content.split(/\r\n|\r|\n/).slice(1);
  const indent = lines.reduce((least, line, index) => {
    const text = line.trimStart();
    return text || index === lines.length - 1 ? Math.min(least, line.length - text.length) : least;
  }, Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
}

export function quotedLiteral(text: string): Literal {
  if (text.startsWith('"""')) return { type: "string", value: unescaped(textBlock(text.slice(3, -3))) };
  return { type: text.startsWith("'") ? "char" : "string", value: unescaped(text.slice(1, -1)) };
}

export function numberLiteral(written: string): Literal {
  if (/^(0|[1-9][\d_]*)$/.test(written)) return { type: "int", value: Number(written.replaceAll("_", "")) };
  const text = written.replaceAll("_", "").toLowerCase();
  const hexFloat = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)/.exec(text);
  if (hexFloat || (!text.startsWith("0x") && /[.efd]/.test(text))) {
    const [, whole = "", fraction = "", exponent = ""] = hexFloat ?? [];
    const value = hexFloat
      ? parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length)
      : parseFloat(text);
    return { type: text.endsWith("f") ? "float" : "double", value };
  }
  const value = Number(text.replace(/l$/, "").replace(/^0(?=\d)/, "0o"));
  if (text.endsWith("l")) return { type: "long", value };
  // Hexadecimal, octal and binary ints are bit patterns.
  return { type: "int", value: text.startsWith("0") ? value | 0 : value };
}
