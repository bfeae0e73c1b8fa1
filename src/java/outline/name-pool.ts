const POOL_SIZE = 1 << 16;
const pool = Array.from({ length: POOL_SIZE }, () => "");

/**
 * The name between two offsets. Equal names are nearly always one string, which compares by address and is hashed
 * once, where a slice of a file would be compared and hashed letter by letter at each of its many look-ups.
 */
export function nameAt(source: string, start: number, end: number): string {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + source.charCodeAt(at)) | 0;
  const slot = (hash ^ (hash >>> 16)) & (POOL_SIZE - 1);
  const known = pool[slot] ?? "";
  if (known.length === end - start && source.startsWith(known, start)) return known;
  const text = source.slice(start, end);
  return (pool[slot] = canonical(text.includes("\\") ? unescaped(text) : text));
}

function unescaped(text: string): string {
  return text.replace(/\\u+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** A property's key is the engine's one copy of that text, the same as a literal in the code. */
export function canonical(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
