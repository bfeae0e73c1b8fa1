const SPACE = 1;
const WORD = 2;
const ASCII = new Uint8Array(128).map((_, code) => {
  // Control characters, a trailing Ctrl-Z among them, count as space. A backslash starts `\uXXXX` in a name.
  if (code <= 32) return SPACE;
  return /[\w$\\]/.test(String.fromCharCode(code)) ? WORD : 0;
});
const WIDE_SPACE = /[\s\u200b-\u200d\u2060]/;
const WIDE_WORD = /[\p{ID_Continue}\p{Sc}\ud800-\udfff]/u;
const LINE_END = /[\n\r]|$/g;

const SLASH = 47;
const STAR = 42;

export function isSpace(code: number): boolean {
  return code < 128 ? ASCII[code] === SPACE : WIDE_SPACE.test(String.fromCharCode(code));
}

export function isWordPart(code: number): boolean {
  return code < 128 ? ASCII[code] === WORD : code >= 128 && WIDE_WORD.test(String.fromCharCode(code)) && !isSpace(code);
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function wordEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length && isWordPart(text.charCodeAt(at))) at++;
  return at;
}

export function lineEnd(text: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.exec(text)?.index ?? text.length;
}

/** The end of the comment that starts here, or `from` if none does. One that is never closed is no comment. */
export function commentEnd(text: string, from: number): number {
  if (text.charCodeAt(from) !== SLASH) return from;
  const second = text.charCodeAt(from + 1);
  if (second === SLASH) return lineEnd(text, from);
  const close = second === STAR ? text.indexOf("*/", from + 2) : -1;
  return close < 0 ? from : close + 2;
}

/** Skips space and comments. */
export function triviaEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    const next = code === SLASH ? commentEnd(text, at) : isSpace(code) ? at + 1 : at;
    if (next === at) break;
    at = next;
  }
  return at;
}
