import type { Located } from "../../java";
import { diagnostic, type Module } from "../../model";
import type { FrameworkContext } from "../framework";

export interface PathVariable {
  readonly name: string;
  readonly pattern?: string;
}

export interface ParsedTemplate {
  /** With each variable as `{name}`. */
  readonly path: string;
  readonly variables: readonly PathVariable[];
}

/** One slash before each part. A trailing slash stays only where the last part has its own. */
export function joinPaths(...parts: readonly (string | undefined)[]): string {
  const given = parts.filter((part): part is string => Boolean(part));
  return given.reduce((path, part) => `${path.replace(/\/+$/, "")}/${part.replace(/^\/+/, "")}`, "") || "/";
}

/** `api/*` and `/api/` become `/api`; the root becomes empty. */
export function basePathOf(...parts: readonly (string | undefined)[]): string {
  return joinPaths(...parts.map((part) => part?.replace(/\/?\*+$/, ""))).replace(/\/+$/, "");
}

/** Splits a template into literal text and `{…}` expressions, whose patterns may hold braces of their own. */
export function templateParts(template: string): readonly string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < template.length; at++) {
    const character = template[at];
    if (character === "\\" && depth > 0) at++;
    else if (character === "{" && depth++ === 0) {
      parts.push(template.slice(start, at));
      start = at;
    } else if (character === "}" && depth > 0 && --depth === 0) {
      parts.push(template.slice(start, at + 1));
      start = at + 1;
    }
  }
  return [...parts, template.slice(start)].filter(Boolean);
}

export function parseTemplate(template: string): ParsedTemplate {
  if (!template.includes("{")) return { path: template, variables: [] };
  const variables = new Map<string, PathVariable>();
  const parts = templateParts(template).map((part) => {
    const match = /^\{\s*\*?([^:}]*?)\s*(?::\s*(.*?)\s*)?\}$/s.exec(part);
    if (!match?.[1]) return part;
    variables.set(match[1], { name: match[1], ...(match[2] && { pattern: match[2] }) });
    return `{${match[1]}}`;
  });
  return { path: parts.join(""), variables: [...variables.values()] };
}

export function variableNames(template: string): ReadonlySet<string> {
  return new Set(parseTemplate(template).variables.map((variable) => variable.name));
}

/** Fills `${placeholders}`. One with no value is reported and becomes a variable, for the reader to fill. */
export function fillPath(path: string, module: Module, where: Located, context: FrameworkContext): string {
  if (!path.includes("${")) return path;
  return context.project.fillPlaceholders(module, path).replace(/\$(\{[^{}]*\})/g, (name, variable: string) => {
    context.report(diagnostic("placeholder-unknown", { name }, context.java.origin(where)));
    return variable;
  });
}

const ANT_TOKENS = new Map([
  ["/**", "(?:/.*)?"],
  ["**", ".*"],
  ["*", "[^/]*"],
  ["?", "[^/]"],
]);

export function matchesAntPattern(pattern: string, path: string): boolean {
  const source = pattern.replace(
    /\/\*\*|\*\*?|\{[^/]*\}|[^\w/]/g,
    (token) => ANT_TOKENS.get(token) ?? (token.length > 1 ? "[^/]+" : `\\${token}`),
  );
  return new RegExp(`^${source}$`).test(path);
}
