import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { exporters } from "../../../src/export";
import { analyzeFolder } from "../../support/analyze";
import { FIXTURES } from "../../support/sources";
import { AWKWARD, shopModel } from "./shop";

export const ROOT = join(FIXTURES, "..", "..");
export const SAMPLE = join(ROOT, "public", "sample");

/** What every consumer is given, for `test.each`. */
export const MODELS = [
  ["the shop", () => shopModel()],
  ["the shop with awkward text", () => shopModel(AWKWARD)],
  ["Java with awkward text", () => analyzeFolder(join(FIXTURES, "export", "awkward"))],
  ["the sample project", () => analyzeFolder(SAMPLE)],
];

export async function exportAs(id, model, options = {}) {
  const write = await exporters.find((exporter) => exporter.id === id).load();
  const { files, omissions } = await write(model, options);
  return { files, omissions, text: files[0].content };
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "restdrop-export-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A server on loopback that records requests, and the model with that server as its only address. */
export async function served(model, reply = () => [200, {}]) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    const url = new URL(request.url, "http://127.0.0.1");
    const received = {
      route: `${request.method} ${url.pathname}`,
      query: url.searchParams,
      headers: request.headers,
      body: Buffer.concat(chunks).toString(),
    };
    requests.push(received);
    const [status, body] = reply(received);
    response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const servers = [{ url: `http://127.0.0.1:${server.address().port}` }];
  return { requests, model: { ...model, info: { ...model.info, servers } } };
}
