/** A string literal that JavaScript and Python both read. */
export function literal(text: string): string {
  return JSON.stringify(text);
}

/** Lines between brackets, one item a line. */
export function block(open: string, items: readonly string[], close: string, indent: string): string {
  const inner = items.map((item) => `${indent}${item},\n`).join("");
  return `${open}\n${inner}${close}`;
}

/** Whether text can stand as it is in a literal of several lines, where line ends and control codes are unsafe. */
export function isPlainLines(text: string): boolean {
  return text.includes("\n") && !/[^\P{Cc}\n]|[^\S\n]$|^\s|\n$/u.test(text) && !/[^\S\n]\n/.test(text);
}
