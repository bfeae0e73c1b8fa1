import type { HttpRequest, Part, Payload } from "../http-request";
import { block, isPlainLines, literal } from "./literals";

const INDENT = "    ";
const SHORTHANDS = new Set(["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"]);

export function python({ method, url, headers, body }: HttpRequest): string {
  const hasShorthand = SHORTHANDS.has(method);
  const headerLines = headers.map(({ name, value }) => `${literal(name)}: ${literal(value)}`);
  const values = [
    ...(hasShorthand ? [] : [literal(method)]),
    literal(url),
    ...(headers.length > 0 ? [nested("headers={", headerLines, "}")] : []),
    ...(body ? [bodyOf(body)] : []),
  ];
  const call = block(`requests.${hasShorthand ? method.toLowerCase() : "request"}(`, values, ")", INDENT);
  return `import requests\n\nresponse = ${call}\nprint(response.status_code, response.text)`;
}

function bodyOf(body: Payload): string {
  switch (body.kind) {
    case "text": {
      const lines = `'''${body.text.replace(/[\\']/g, "\\$&")}'''`;
      return `data=${isPlainLines(body.text) ? lines : literal(body.text)}.encode()`;
    }
    case "file":
      return `data=open(${literal(body.fileName)}, "rb")`;
    case "form":
      return nested(
        "data=[",
        body.fields.map(({ name, value }) => `(${literal(name)}, ${literal(value)})`),
        "]",
      );
    case "multipart":
      return nested(
        "files=[",
        body.parts.map((part) => `(${literal(part.name)}, ${partValue(part)})`),
        "]",
      );
  }
}

function partValue(part: Part): string {
  if (part.kind === "file") return `open(${literal(part.fileName)}, "rb")`;
  return `(None, ${literal(part.text)}${part.mediaType ? `, ${literal(part.mediaType)}` : ""})`;
}

function nested(open: string, items: readonly string[], close: string): string {
  return block(open, items, INDENT + close, INDENT + INDENT);
}
