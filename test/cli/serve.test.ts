import { symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serveSite } from "../../src/cli/server";
import { PATIENTLY, run, scratch, start } from "./support";

async function served() {
  const folder = scratch({ "site/index.html": "page", "site/assets/a b.js": "script", "private.txt": "private" });
  symlinkSync("../private.txt", join(folder, "site/link.txt"));
  const server = await serveSite(join(folder, "site"), 0);
  onTestFinished(() => void server.close());
  const { address, port } = server.address();
  // Unlike fetch, this sends the path as it is written.
  const ask = (path, options) =>
    new Promise((resolve, reject) => {
      const sent = request({ host: address, port, path, agent: false, ...options }, (answer) =>
        resolve(answer.resume()),
      );
      sent.on("error", reject).end();
    });
  return { address, port, ask };
}

test("the server binds to loopback and serves the built files", async () => {
  const { address, ask } = await served();
  expect(address).toBe("127.0.0.1");
  expect((await ask("/?project=1")).headers["content-type"]).toMatch(/^text\/html/);
  expect((await ask("/assets/a%20b.js")).headers["content-type"]).toMatch(/^text\/javascript/);
});

test.each(["/../private.txt", "/%2e%2e/private.txt", "/..%5cprivate.txt", "/link.txt", "/assets", "/%", "/%00"])(
  "%s is not found",
  async (path) => expect((await (await served()).ask(path)).statusCode).toBe(404),
);

test("other methods and other host names are refused", async () => {
  const { ask } = await served();
  expect((await ask("/", { method: "POST" })).statusCode).toBe(405);
  expect((await ask("/", { headers: { host: "elsewhere.test" } })).statusCode).toBe(403);
});

test("the command prints an address that has the page", async () => {
  const { output } = start(scratch(), "--port 0 --no-open");
  await expect.poll(() => output.stdout + output.stderr, PATIENTLY).toMatch(/http:\/\/127\.0\.0\.1:\d+\/\n/);
  expect(await (await fetch(/http\S+/.exec(output.stdout)[0])).text()).toContain("Restdrop");
});

test("a port in use is named", async () => {
  const { port } = await served();
  const { status, stderr } = await run(scratch(), `--port ${port} --no-open`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Port \d+ cannot be used: address already in use/)]);
});
