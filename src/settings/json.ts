// JSON as people write it in configuration: with comments and trailing commas.
import { createScanner, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";

const MAX_DEPTH = 64;

export type ParsedJson = { readonly root?: Node; readonly error?: { readonly line: number; readonly reason: string } };

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** The parser and its users recurse, so depth is checked first. */
function offsetTooDeep(text: string): number | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text.charAt(scanner.getTokenOffset());
    if (first === "{" || first === "[") closers.push(first === "{" ? "}" : "]");
    else if (first === closers.at(-1)) closers.pop();
    if (closers.length > MAX_DEPTH) return scanner.getTokenOffset();
  }
  return undefined;
}

/** After an error, `root` holds what could be read. The reason never quotes the text. */
export function parseJson(text: string): ParsedJson {
  const tooDeep = offsetTooDeep(text);
  if (tooDeep !== undefined) return { error: { line: lineAt(text, tooDeep), reason: `nested over ${MAX_DEPTH} deep` } };
  const errors: ParseError[] = [];
  const root = parseTree(text.replace(/^\uFEFF/, " "), errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return { root };
  const reason = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  return { root, error: { line: lineAt(text, first.offset), reason } };
}
