import { encodeComponent, encodePairs, type HttpRequest, type Part, type Payload } from "../http-request";

export function curl({ method, url, headers, body }: HttpRequest): string {
  const verb = method === "HEAD" ? ["--head"] : method === "GET" && !body ? [] : ["-X", quote(method)];
  const options = [...verb, ...(/[[\]{}]/.test(url) ? ["--globoff"] : []), ...(url.startsWith("-") ? ["--url"] : [])];
  return command([
    ["curl", ...options, quote(url)].join(" "),
    ...headers.map(({ name, value }) => `-H ${quote(`${headerName(name)}: ${value}`)}`),
    ...(body ? curlBody(body) : []),
  ]);
}

function curlBody(body: Payload): readonly string[] {
  switch (body.kind) {
    case "text":
      return [`--data-raw ${quote(body.text)}`];
    case "file":
      return [`--data-binary ${quote(`@${body.fileName}`)}`];
    case "form":
      return body.fields.map(({ name, value }) => `--data-urlencode ${quote(`${encodeComponent(name)}=${value}`)}`);
    case "multipart":
      return body.parts.map(curlPart);
  }
}

/** After `-F`, curl reads `@`, `<`, `;` and `,` as its own syntax unless they are in double quotes. */
function curlPart(part: Part): string {
  const name = part.name.replaceAll("=", "%3D");
  const inQuotes = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
  if (part.kind === "file") return `-F ${quote(`${name}=@${inQuotes(part.fileName)}`)}`;
  if (!part.mediaType) return `--form-string ${quote(`${name}=${part.text}`)}`;
  return `-F ${quote(`${name}=${inQuotes(part.text)};type=${part.mediaType.replace(/;.*/s, "")}`)}`;
}

export function httpie({ method, url, headers, body }: HttpRequest): string {
  const text = body?.kind === "text" ? body.text : body?.kind === "form" ? encodePairs(body.fields) : undefined;
  const parts = body?.kind === "multipart" ? body.parts : undefined;
  const call = command([
    `http ${parts ? "--multipart " : ""}${quote(method)} ${quote(url)}`,
    ...headers.map(({ name, value }) => quote(`${escapeItem(headerName(name))}:${escapeValue(value)}`)),
    ...(parts ?? []).map(httpiePart),
    ...(body?.kind === "file" ? [`< ${quote(body.fileName)}`] : []),
    ...(text === undefined ? [] : [`--raw=${quote(text)}`]),
  ]);
  return [...(parts ?? []).flatMap(partInFile), call].join("\n");
}

/** HTTPie gives a media type only to a part that it reads from a file. */
function partInFile(part: Part, index: number): readonly string[] {
  if (part.kind === "file" || !part.mediaType) return [];
  return [`part${index}=$(mktemp)`, `printf %s ${quote(part.text)} > "$part${index}"`];
}

function httpiePart(part: Part, index: number): string {
  const name = escapeItem(part.name);
  if (part.kind === "file") return quote(`${name}@${part.fileName}`);
  if (!part.mediaType) return quote(`${name}=${escapeValue(part.text)}`);
  return `${quote(`${name}@`)}"$part${index}"${quote(`;type=${part.mediaType}`)}`;
}

function escapeItem(name: string): string {
  return name.replace(/[:=@;]/g, "\\$&");
}

/** A value that starts like a separator would change what the item means: `=@` reads a file. */
function escapeValue(value: string): string {
  return value.replace(/^[=@]/, "\\$&");
}

/** curl reads headers from a file when the argument starts with `@`, and no header's name holds one. */
function headerName(name: string): string {
  return name.replace(/^[@-]+/, "");
}

function command(lines: readonly string[]): string {
  return lines.join(" \\\n  ");
}

function quote(word: string): string {
  return /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
