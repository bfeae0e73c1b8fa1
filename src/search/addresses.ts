// Finds the endpoints that would answer an address, as pasted from a browser, a log or a curl line.
import type { Entry } from "./entries";

export interface Address {
  readonly method?: string;
  readonly segments: readonly string[];
}

const METHOD = /\b(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)\b/i;
const PATH = /(?:^|[\s"'=[(])(?:https?:\/\/[^\s/]+|[\w.-]+:\d+|[\w-]+(?:\.[\w-]+)+)?(\/[^\s"'?#\],]*)/;
const VARIABLE = /\{[^}]*\}|\*+/;

export function findAddress(text: string): Address | undefined {
  const [whole = "", path] = PATH.exec(text) ?? [];
  if (path === undefined) return undefined;
  return { method: METHOD.exec(text.replace(whole, " "))?.[0].toUpperCase(), segments: segmentsOf(decoded(path)) };
}

export function segmentsOf(path: string): readonly string[] {
  return path
    .toLowerCase()
    .replace(/;[^/]*/g, "")
    .split("/")
    .filter(Boolean);
}

function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

/** Zero when the route does not answer the address. What comes before the route, such as a gateway's prefix, is free. */
export function addressScore({ method, segments }: Address, route: readonly string[], { operation }: Entry): number {
  const takesTheRest =
    route.at(-1) === "**" || (operation?.kind === "http" && /\{\*|:\s*\.[*+]/.test(operation.template ?? ""));
  const start = takesTheRest ? segments.indexOf(route[0] ?? "") : segments.length - route.length;
  if (start < 0) return 0;
  const scores = route.map((segment, index) =>
    segmentScore(segment, segments[start + index] ?? "", start + index === segments.length - 1),
  );
  const hasLiteral = scores.some((score) => score >= 1) || (start === 0 && route.length === 0);
  if (scores.includes(0) || !hasLiteral) return 0;
  const methodScore =
    operation?.method === method ? 0.9 : method === undefined && operation?.method === "GET" ? 0.01 : 0;
  return scores.reduce((sum, score) => sum + score, 0.1) + methodScore;
}

function segmentScore(pattern: string, segment: string, isLast: boolean): number {
  if (pattern === segment) return 2;
  // The last segment may be half typed.
  if (!pattern.includes("{") && !pattern.includes("*")) return isLast && pattern.startsWith(segment) ? 0.9 : 0;
  const [before = "", ...rest] = pattern.split(VARIABLE);
  const after = rest.at(-1) ?? "";
  return segment.startsWith(before) && segment.endsWith(after) ? (before || after ? 1 : 0.5) : 0;
}
