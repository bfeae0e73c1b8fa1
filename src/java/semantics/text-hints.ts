// Quick reads of unparsed text. They may give too many names, but never too few.
import { triviaEnd, wordEnd } from "../outline/characters";
import { nameAt } from "../outline/name-pool";

export function annotationNamesIn(text: string): ReadonlySet<string> {
  const names = new Set<string>();
  for (let at = text.indexOf("@"); at >= 0; at = text.indexOf("@", at + 1)) {
    let start = triviaEnd(text, at + 1);
    let end = wordEnd(text, start);
    for (; text[end] === "."; end = wordEnd(text, start)) start = end + 1;
    names.add(text.slice(start, end));
  }
  return names;
}

/** The names after `interface`, among which are those of the annotations that the text declares. */
export function annotationTypesIn(text: string): readonly string[] {
  return Array.from(text.matchAll(/interface\b/g), ({ 0: keyword, index }) => {
    const start = triviaEnd(text, index + keyword.length);
    return nameAt(text, start, wordEnd(text, start));
  });
}

const LONGEST_CLAUSE = 4000;

export function supertypeNamesIn(text: string): ReadonlySet<string> {
  const names = new Set<string>();
  for (const keyword of ["extends", "implements"]) {
    for (let at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1))
      addClause(names, text, at + keyword.length);
  }
  return names;
}

/** The names of a list of types, without those in type arguments. */
function addClause(names: Set<string>, text: string, from: number): void {
  const limit = Math.min(text.length, from + LONGEST_CLAUSE);
  let depth = 0;
  for (let at = triviaEnd(text, from); at < limit && depth >= 0; at = triviaEnd(text, at)) {
    const end = wordEnd(text, at);
    const sign = text.charAt(at);
    if (end > at && depth === 0) names.add(text.slice(at, end));
    else if (sign === "<") depth++;
    else if (sign === ">") depth--;
    else if ("{};*".includes(sign)) return;
    at = Math.max(end, at + 1);
  }
}
