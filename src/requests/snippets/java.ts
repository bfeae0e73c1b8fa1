import { encodePairs, type HttpRequest, type Part, type Payload } from "../http-request";
import { isPlainLines, literal } from "./literals";

const BOUNDARY = "RestdropFormBoundary";
const MULTIPART_TYPE = { name: "Content-Type", value: `multipart/form-data; boundary=${BOUNDARY}` };
const PUBLISHERS = "HttpRequest.BodyPublishers";

export function java({ method, url, headers, body }: HttpRequest): string {
  const allHeaders = body?.kind === "multipart" ? [...headers, MULTIPART_TYPE] : headers;
  const publisher = body ? publisherOf(body) : `${PUBLISHERS}.noBody()`;
  return [
    "var request = HttpRequest.newBuilder()",
    `    .uri(URI.create(${literal(url)}))`,
    ...allHeaders.map(({ name, value }) => `    .header(${literal(name)}, ${literal(value)})`),
    ...(method === "GET" && !body ? [] : [`    .method(${literal(method)}, ${publisher})`]),
    "    .build();",
    "var response = HttpClient.newHttpClient()",
    "    .send(request, HttpResponse.BodyHandlers.ofString());",
    'System.out.println(response.statusCode() + " " + response.body());',
  ].join("\n");
}

function publisherOf(body: Payload): string {
  switch (body.kind) {
    case "text":
      return isPlainLines(body.text) ? `${PUBLISHERS}.ofString(${textBlock(body.text)})` : ofString(body.text);
    case "file":
      return ofFile(body.fileName);
    case "form":
      return ofString(encodePairs(body.fields));
    case "multipart": {
      const pieces = [...body.parts.flatMap(piecesOf), ofString(`--${BOUNDARY}--\r\n`)];
      return `${PUBLISHERS}.concat(${pieces.map((piece) => `\n        ${piece}`).join(",")})`;
    }
  }
}

/** HttpClient has no multipart support, so the framing is written out. */
function piecesOf(part: Part): readonly string[] {
  const inQuotes = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const head = `--${BOUNDARY}\r\nContent-Disposition: form-data; name=${inQuotes(part.name)}`;
  if (part.kind === "text") {
    return [ofString(`${head}${part.mediaType ? `\r\nContent-Type: ${part.mediaType}` : ""}\r\n\r\n${part.text}\r\n`)];
  }
  return [ofString(`${head}; filename=${inQuotes(part.fileName)}\r\n\r\n`), ofFile(part.fileName), ofString("\r\n")];
}

function ofString(text: string): string {
  return `${PUBLISHERS}.ofString(${literal(text)})`;
}

function ofFile(fileName: string): string {
  return `${PUBLISHERS}.ofFile(Path.of(${literal(fileName)}))`;
}

function textBlock(text: string): string {
  const escaped = text.replace(/\\|"(?=""|"?$)/g, "\\$&");
  return `"""\n${escaped.replace(/^(?=.)/gm, "        ")}"""`;
}
