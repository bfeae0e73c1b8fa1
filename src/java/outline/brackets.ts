import type { Scan } from "./scanner";
import { CLOSE_BRACE, CLOSE_PAREN, isCloser, isOpener, kindsOf, OPEN_BRACE } from "./token-kinds";

/** At each opener, the index of its closer; or, if it has none, minus the index at which its group stops. */
export function pairBrackets(text: string, scan: Scan): Int32Array {
  return pairBalanced(scan.kinds) ?? pairByIndentation(text, scan);
}

function pairBalanced(kinds: Uint8Array): Int32Array | undefined {
  const closers = new Int32Array(kinds.length);
  const open: number[] = [];
  for (let index = 0; index < kinds.length; index++) {
    const kind = kinds[index] ?? 0;
    if (isOpener(kind)) open.push(index);
    else if (isCloser(kind)) {
      const opener = open.pop();
      if (opener === undefined || kinds[opener] !== kind - 1) return undefined;
      closers[opener] = index;
    }
  }
  return open.length === 0 ? closers : undefined;
}

interface Group {
  readonly opener: number;
  readonly kind: number;
  /** Of the line on which the opener's statement begins. */
  readonly indent: number;
}

const STARTS_MEMBER = kindsOf("@ public protected private");
const ENDS_STATEMENT = kindsOf("; { }");

/** In half-typed code, indentation shows where a bracket is missing or surplus, so that other members survive. */
function pairByIndentation(text: string, { kinds, starts, ends }: Scan): Int32Array {
  const closers = new Int32Array(kinds.length);
  const open: Group[] = [];
  let unclosedBraces = kinds.reduce((sum, kind) => sum + Number(kind === OPEN_BRACE) - Number(kind === CLOSE_BRACE), 0);
  let lineIndent = 0;
  let statementIndent = 0;

  const abandonWhile = (index: number, isOver: (group: Group) => boolean): void => {
    for (let top = open.at(-1); top && isOver(top); top = open.at(-1)) {
      closers[top.opener] = -index;
      if (top.kind === OPEN_BRACE) unclosedBraces--;
      open.pop();
    }
  };

  kinds.forEach((kind, index) => {
    const gap = text.slice(ends[index - 1] ?? 0, starts[index]);
    const startsLine = index === 0 || /[\n\r]/.test(gap);
    if (startsLine) lineIndent = gap.length - Math.max(gap.lastIndexOf("\n"), gap.lastIndexOf("\r")) - 1;
    if (startsLine && (kind === CLOSE_BRACE || STARTS_MEMBER.has(kind))) {
      const outdent = kind === CLOSE_BRACE ? lineIndent + 1 : lineIndent;
      abandonWhile(index, (group) => {
        if (group.indent < outdent) return false;
        return (
          group.kind !== OPEN_BRACE ||
          (unclosedBraces > 0 && (open.length > 1 || group.indent > 0 || endsMethodHeader(kinds, group)))
        );
      });
    }
    if (index === 0 || ENDS_STATEMENT.has(kinds[index - 1] ?? 0)) statementIndent = lineIndent;

    if (isOpener(kind)) open.push({ opener: index, kind, indent: Math.min(statementIndent, lineIndent) });
    if (!isCloser(kind)) return;
    if (kind === CLOSE_BRACE) abandonWhile(index, (group) => group.kind !== OPEN_BRACE);
    const top = open.at(-1);
    if (top?.kind !== kind - 1) return;
    if (kind === CLOSE_BRACE && unclosedBraces < 0 && lineIndent > top.indent && startsLine) {
      unclosedBraces++;
      return;
    }
    closers[top.opener] = index;
    statementIndent = top.indent;
    open.pop();
  });
  abandonWhile(kinds.length, () => true);
  return closers;
}

/** A class's members may stand at its own indentation; a bare method's statements never look like members. */
function endsMethodHeader(kinds: Uint8Array, group: Group): boolean {
  return kinds[group.opener - 1] === CLOSE_PAREN;
}
