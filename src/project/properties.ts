const ENTRY = /^((?:[^\\\s=:]|\\.)*)\s*[=:]?\s*(.*)$/s;
const ESCAPED: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", f: "\f" };

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, hex: string | undefined, letter: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPED[letter] ?? letter),
  );
}

function isContinued(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}

/** As `java.util.Properties` reads it, but for trailing blanks, which nobody means. */
export function parseProperties(text: string): Map<string, string> {
  const properties = new Map<string, string>();
  let pending = "";
  for (const written of `${text}\n`.split(/\r\n|\r|\n/)) {
    const line = written.trimStart();
    if (!pending && (!line || line.startsWith("#") || line.startsWith("!"))) continue;
    if (isContinued(line)) {
      pending += line.slice(0, -1);
      continue;
    }
    const [, key = "", value = ""] = ENTRY.exec(pending + line) ?? [];
    properties.set(unescaped(key), unescaped(value.trimEnd()));
    pending = "";
  }
  return properties;
}
