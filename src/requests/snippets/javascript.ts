import type { HttpRequest, Part, Payload } from "../http-request";
import { block, isPlainLines, literal } from "./literals";

const FILE_IMPORT =
  '// In a browser, pass a File in place of openAsBlob().\nconst { openAsBlob } = await import("node:fs");';

export function javascript({ method, url, headers, body }: HttpRequest): string {
  const parts = body?.kind === "multipart" ? body.parts : undefined;
  const headerLines = headers.map(({ name, value }) => `${literal(name)}: ${literal(value)}`);
  const options = [
    ...(method === "GET" ? [] : [`method: ${literal(method)}`]),
    ...(headers.length > 0 ? [`headers: ${block("{", headerLines, "  }", "    ")}`] : []),
    ...(body ? [`body: ${bodyOf(body)}`] : []),
  ];
  const call = [literal(url), ...(options.length > 0 ? [block("{", options, "}", "  ")] : [])].join(", ");
  return [
    ...(body?.kind === "file" || parts?.some((part) => part.kind === "file") ? [FILE_IMPORT] : []),
    ...(parts ? ["const form = new FormData();", ...parts.map(appendPart), ""] : []),
    `const response = await fetch(${call});`,
    "console.log(response.status, await response.text());",
  ].join("\n");
}

function bodyOf(body: Payload): string {
  switch (body.kind) {
    case "text":
      return isPlainLines(body.text) ? `\`${body.text.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\`` : literal(body.text);
    case "file":
      return `await openAsBlob(${literal(body.fileName)})`;
    case "form": {
      const pairs = body.fields.map(({ name, value }) => `[${literal(name)}, ${literal(value)}]`);
      return block("new URLSearchParams([", pairs, "  ])", "    ");
    }
    case "multipart":
      return "form";
  }
}

function appendPart(part: Part): string {
  return `form.append(${literal(part.name)}, ${partValue(part)});`;
}

function partValue(part: Part): string {
  if (part.kind === "file") return `await openAsBlob(${literal(part.fileName)}), ${literal(part.fileName)}`;
  return part.mediaType
    ? `new Blob([${literal(part.text)}], { type: ${literal(part.mediaType)} })`
    : literal(part.text);
}
