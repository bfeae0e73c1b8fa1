// Everything that the command prints passes through here, since much of it is text from the user's files.
import type { Diagnostic, Origin } from "../model";

/** Control characters, and the marks that reorder text. Tabs and line ends are harmless. */
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|\r(?!\n)|[\u202a-\u202e\u2066-\u2069]/gu;

/** Spells them as JSON does, so that JSON keeps its meaning. */
function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, " ");
}

export function print(text: string): void {
  process.stdout.write(printable(text));
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** To standard error, a line each. */
export function tell(lines: string | readonly string[]): void {
  const text = [lines].flat().map((line) => `${oneLine(line)}\n`);
  process.stderr.write(printable(text.join("")));
}

/** Shows a line that the next one replaces, where someone is watching. An empty one clears it. */
export function showStatus(status: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${status}`);
}

/** Turns a path in the project into one that leads to the file from the current folder. */
export type Locate = (path: string) => string;

/** `file:line:column: level: message`, as compilers write it. */
export function located(
  { origin, level, message }: Pick<Diagnostic, "message"> & { readonly level: string; readonly origin?: Origin },
  locate: Locate,
): string {
  const place = origin ? `${locate(origin.file)}:${origin.line}:${origin.column ?? 1}` : "restdrop";
  return oneLine(`${place}: ${level}: ${message}`);
}
