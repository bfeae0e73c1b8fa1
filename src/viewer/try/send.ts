// The only place where the viewer touches the network.
import type { NamedValue } from "../../model";
import { encodePairs, type HttpRequest, type Payload } from "../../requests";

export interface Answer {
  readonly kind: "answer";
  readonly status: number;
  readonly milliseconds: number;
  readonly headers: readonly NamedValue[];
  readonly isCrossOrigin: boolean;
  readonly redirectedTo?: string;
  readonly body: Blob;
  /** Absent when the body is not text, or too large to show. */
  readonly text?: string;
}

export interface Failure {
  readonly kind: "failure";
  readonly cause: "address" | "incomplete" | "refused" | "mixed-content" | "network";
  /** The browser's own words, where they help. */
  readonly detail?: string;
}

/** The files that the reader chose, by the name of their part. A file that is the whole body has no name. */
export type Files = ReadonlyMap<string, readonly File[]>;

const MOST_TEXT_BYTES = 2_000_000;
const LOOPBACK = /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/;

export async function send(request: HttpRequest, files: Files, signal: AbortSignal): Promise<Answer | Failure> {
  if (!/^https?:\/\//i.test(request.url) || !URL.canParse(request.url)) return { kind: "failure", cause: "address" };
  if (/\{[^}]*\}/.test(request.url)) return { kind: "failure", cause: "incomplete" };
  let prepared: Request;
  try {
    prepared = new Request(request.url, {
      method: request.method,
      headers: request.headers.map(({ name, value }) => [name, value]),
      body: request.body && bodyOf(request.body, files),
      credentials: "omit",
      cache: "no-store",
      referrerPolicy: "no-referrer",
      signal,
    });
  } catch (error) {
    return { kind: "failure", cause: "refused", detail: error instanceof Error ? error.message : undefined };
  }
  try {
    return await answerTo(prepared);
  } catch {
    return { kind: "failure", cause: causeOfSilence(location.protocol, new URL(request.url)) };
  }
}

/** A browser gives one error for all of these, on purpose. Only mixed content can be told from the addresses. */
export function causeOfSilence(pageProtocol: string, url: URL): Failure["cause"] {
  const isMixed = pageProtocol === "https:" && url.protocol === "http:" && !LOOPBACK.test(url.hostname);
  return isMixed ? "mixed-content" : "network";
}

async function answerTo(request: Request): Promise<Answer> {
  const start = performance.now();
  const response = await fetch(request);
  const body = await response.blob();
  return {
    kind: "answer",
    status: response.status,
    milliseconds: Math.round(performance.now() - start),
    headers: Array.from(response.headers, ([name, value]) => ({ name, value })),
    isCrossOrigin: response.type === "cors",
    redirectedTo: response.redirected ? response.url : undefined,
    body,
    text: body.size > MOST_TEXT_BYTES ? undefined : await textOf(body, response.headers.get("content-type") ?? ""),
  };
}

async function textOf(body: Blob, mediaType: string): Promise<string | undefined> {
  try {
    const charset = /charset="?([\w-]+)/i.exec(mediaType)?.[1] ?? "utf-8";
    const text = new TextDecoder(charset, { fatal: true }).decode(await body.arrayBuffer());
    return text.includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}

function bodyOf(body: Payload, files: Files): BodyInit | undefined {
  switch (body.kind) {
    case "text":
      return body.text;
    case "form":
      return encodePairs(body.fields);
    case "file":
      return files.get("")?.[0];
    case "multipart": {
      const form = new FormData();
      for (const part of body.parts) {
        if (part.kind === "text")
          form.append(part.name, part.mediaType ? new Blob([part.text], { type: part.mediaType }) : part.text);
      }
      for (const [name, chosen] of files) for (const file of chosen) form.append(name, file);
      return form;
    }
  }
}

/** Indents JSON without parsing its values, which would round a long id. */
export function indentJson(text: string): string {
  let depth = 0;
  const newLine = (): string => `\n${"  ".repeat(Math.min(depth, 40))}`;
  return text.replace(/"(?:[^"\\]|\\.)*"|\{\s*\}|\[\s*\]|[{}[\],:]|\s+/g, (token) => {
    if (token === "{" || token === "[") depth++;
    if (token === "}" || token === "]") depth--;
    if (token === "{" || token === "[" || token === ",") return token + newLine();
    if (token === "}" || token === "]") return newLine() + token;
    return token === ":" ? ": " : token.trim();
  });
}
