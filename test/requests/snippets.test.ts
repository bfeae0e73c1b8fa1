import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, test } from "vitest";
import { snippets } from "../../src/requests";
import { onPath } from "../support/browser";
import { startEchoServer } from "../viewer/echo-server";
import { ASCII, awkwardRequests, FILE, JSON_BODY, TEXT } from "./awkward-requests";

const JAVA_HEAD =
  "import java.net.*; import java.net.http.*; import java.nio.file.*;\nclass Call { public static void main(String[] a) throws Exception {";
const RUNNERS = {
  curl: { file: "call.sh", command: "sh", needs: "curl" },
  fetch: { file: "call.mjs", command: process.execPath },
  httpie: {
    file: "call.sh",
    command: "bash",
    wrap: (code) => `http() { command http $([ -f /dev/stdin ] || echo --ignore-stdin) "$@"; }\n${code}`,
  },
  java: { file: "Call.java", command: "java", wrap: (code) => `${JAVA_HEAD}\n${code}\n}}` },
  python: { file: "call.py", command: "python3" },
};

// The others need more than Node: SNIPPETS=httpie,java,python runs them.
const chosen = (process.env.SNIPPETS ?? "curl,fetch").split(",");
const server = await startEchoServer();
const folder = mkdtempSync(join(tmpdir(), "restdrop-snippets-"));
const requests = awkwardRequests(server.url);
writeFileSync(join(folder, FILE.name), FILE.bytes);
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

describe.for(chosen)("the %s snippet", (id) => {
  async function sent(name, skip) {
    const { file, command, needs, wrap = String } = RUNNERS[id];
    skip(needs !== undefined && !onPath(needs), `${needs} is not installed`);
    writeFileSync(join(folder, file), wrap(snippets.find((one) => one.id === id).write(requests[name])));
    const env = { ...process.env, no_proxy: "127.0.0.1", NO_PROXY: "127.0.0.1", LC_ALL: "C.UTF-8" };
    const { stdout } = await promisify(execFile)(command, [file], { cwd: folder, env });
    expect(stdout).toContain("9007199254740993");
    return server.received.pop();
  }

  test("sends parameters and credentials as typed", async ({ skip }) => {
    const { method, url, headers } = await sent("parameters", skip);
    const { pathname, searchParams } = new URL(url, server.url);
    expect([method, ...pathname.split("/").map(decodeURIComponent)]).toEqual(["GET", "", "find", `${TEXT}/x`]);
    expect([...searchParams]).toEqual([
      ["q[]", TEXT],
      ["tag", "a"],
      ["tag", "b"],
    ]);
    expect(headers).toMatchObject({ "x-note": ASCII, cookie: "session=s%201" });
    expect(Buffer.from(headers.authorization.replace("Basic ", ""), "base64").toString()).toBe(`ada:${TEXT}`);
  });

  test("sends JSON byte for byte", async ({ skip }) => {
    const { method, headers, body } = await sent("json", skip);
    expect([method, headers["content-type"], body.toString()]).toEqual(["PATCH", "application/json", JSON_BODY]);
  });

  test("sends text with its line ends", async ({ skip }) => {
    expect((await sent("text", skip)).body.toString()).toBe(`${TEXT} \r\n\t\\`);
  });

  test("sends a form", async ({ skip }) => {
    expect([...(await (await sent("form", skip)).form())]).toEqual([["a=b", TEXT]]);
  });

  test("sends a file, a text and a JSON part", async ({ skip }) => {
    const request = await sent("multipart", skip);
    const form = await request.form();
    expect(form.get("photo").name).toBe(FILE.name);
    expect(Buffer.from(await form.get("photo").arrayBuffer())).toEqual(FILE.bytes);
    expect(form.get("caption")).toBe(TEXT);
    expect(request.body.toString()).toContain(`Content-Type: application/json\r\n\r\n${JSON_BODY}\r\n--`);
  });

  test("sends a file as the body", async ({ skip }) => {
    const { headers, body } = await sent("file", skip);
    expect([headers["content-type"], body]).toEqual(["image/png", FILE.bytes]);
  });
});
