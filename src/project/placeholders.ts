export type Lookup = (key: string) => string | undefined;

const DEEPEST = 10;
const MOST_LOOKUPS = 200;

/** Fills `${key}` and `${key:default}`, nested ones too. One with no value stays as written. */
export function fillPlaceholders(text: string, lookup: Lookup): string {
  // Values that refer to each other could otherwise multiply without end.
  let budget = MOST_LOOKUPS;

  const fill = (input: string, depth: number): string => {
    let result = "";
    let at = 0;
    for (
      let start = input.indexOf("${");
      start >= 0 && depth < DEEPEST && budget-- > 0;
      start = input.indexOf("${", at)
    ) {
      const { colon, end } = extent(input, start + 2);
      if (end < 0) break;
      const value =
        lookup(fill(input.slice(start + 2, colon ?? end), depth + 1).trim()) ??
        (colon === undefined ? undefined : input.slice(colon + 1, end));
      result += input.slice(at, start) + (value === undefined ? input.slice(start, end + 1) : fill(value, depth + 1));
      at = end + 1;
    }
    return result + input.slice(at);
  };
  return fill(text, 0);
}

function extent(text: string, from: number): { readonly colon?: number; readonly end: number } {
  let colon: number | undefined;
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && depth-- === 0) return { colon, end: at };
    else if (text[at] === ":" && depth === 0) colon ??= at;
  }
  return { end: -1 };
}
