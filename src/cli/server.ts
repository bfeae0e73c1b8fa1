import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join, relative, sep } from "node:path";

export const LOOPBACK = "127.0.0.1";
/** A page elsewhere can point its own name at loopback, but it still sends that name. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const MEDIA_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".json", "application/json"],
  [".webmanifest", "application/manifest+json"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".ico", "image/x-icon"],
  [".ttf", "font/ttf"],
  [".woff2", "font/woff2"],
  [".zip", "application/zip"],
]);

/** Serves the files that are in `site` now. A request's path is looked up among them, and never joined to a folder. */
export function serveSite(site: string, port: number): Promise<Server> {
  const files = new Map([["/", join(site, "index.html")]]);
  for (const entry of readdirSync(site, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(`/${relative(site, file).replaceAll(sep, "/")}`, file);
  }
  const server = createServer((request, response) => answer(request, response, files));
  return new Promise((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, () => resolve(server)));
}

function answer(request: IncomingMessage, response: ServerResponse, files: ReadonlyMap<string, string>): void {
  const send = (status: number, body: string | Buffer, type = "text/plain; charset=utf-8"): void => {
    response.writeHead(status, {
      "Content-Type": type,
      "Content-Length": Buffer.byteLength(body),
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      Allow: "GET, HEAD",
    });
    response.end(body);
  };
  if (!LOCAL_HOST.test(request.headers.host ?? "")) return send(403, `Open this page as ${LOOPBACK} or localhost.\n`);
  if (request.method !== "GET" && request.method !== "HEAD") return send(405, "Only GET and HEAD are answered.\n");
  try {
    const file = files.get(decodeURIComponent(request.url?.split("?")[0] ?? ""));
    if (file) return send(200, readFileSync(file), MEDIA_TYPES.get(extname(file)) ?? "application/octet-stream");
  } catch {
    // A malformed escape, or a file that a new build has removed.
  }
  send(404, "Not found.\n");
}
