import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { servedOperations } from "../../src/model";
import { elementsOf, xmlFaults } from "./support/consumers";
import { exportAs, MODELS, ROOT, scratchFolder, served } from "./support/exports";
import { AWKWARD, field, modelOf, operation, shopModel, string } from "./support/shop";
import { compile, runNode } from "./support/typescript";

const require = createRequire(import.meta.url);

/** Each sends every request of an export, with `secret` as the credentials. */
const RUNNERS = {
  async postman(text, folder) {
    const envVar = ["token", "apiKey"].map((key) => ({ key, value: "secret" }));
    const { run } = await promisify(require("newman").run)({
      collection: JSON.parse(text),
      workingDir: folder,
      envVar,
    });
    expect(run.failures.map(({ error }) => error.message)).toEqual([]);
  },
  async http(text, folder) {
    writeFileSync(join(folder, "api.http"), text.replaceAll("CHANGE_ME", "secret"));
    await runNode(
      [join(ROOT, "node_modules/httpyac/bin/httpyac.js"), "send", "api.http", "--all", "--output", "none"],
      folder,
    );
  },
};

describe.each(Object.entries(RUNNERS))("%s", (id, run) => {
  async function requestsOf(source) {
    const { model, requests } = await served(source);
    const folder = scratchFolder();
    writeFileSync(join(folder, "file.bin"), "the file's bytes");
    const { text, omissions } = await exportAs(id, model);
    await run(text, folder);
    return { requests, omissions };
  }

  test.each(MODELS)("sends one request for each endpoint of %s", async (_, load) => {
    const model = load();
    const { requests } = await requestsOf(model);
    expect(requests.map(({ route }) => route.split(" ")[0])).toEqual(
      servedOperations(model).map(({ method }) => method),
    );
  });

  test("sends paths, credentials and bodies unharmed", async () => {
    const { requests, omissions } = await requestsOf(shopModel(AWKWARD));
    const [find, create, cancel, csv, , upload, search] = requests;
    expect(find).toMatchObject({ route: "GET /api/orders/7", headers: { "x-trace": "t-1" } });
    expect([...find.query]).toEqual([[`view ${AWKWARD}`, `full ${AWKWARD}`]]);
    expect(create.headers.authorization).toBe("Bearer secret");
    expect(JSON.parse(create.body)[`note ${AWKWARD}`]).toBe(`urgent ${AWKWARD}`);
    expect(cancel.headers["x-key"]).toBe("secret");
    expect(csv.query.get("type")).toBe("csv");
    expect(upload.body).toContain("the file's bytes");
    expect(upload.body).toContain("</script> ${x} { {x}} include::g.adoc[]");
    expect(omissions.join()).toMatch(/A space is put into \{\{.*POST \/files/);
    expect(search.body).toContain(encodeURIComponent("订单"));
  });

  test("sends an XML body whole", async () => {
    const value = '<?xml version="1.0"?>\n<order id="1">\n  <note>two\nlines</note>\n</order>';
    const contents = [{ mediaTypes: ["application/xml"], type: string, examples: [{ value }] }];
    const { requests } = await requestsOf(
      modelOf({ operations: [operation("PUT /a", "a", { body: { required: true, contents } })] }),
    );
    expect(requests[0].body).toBe(value);
  });

  test("does not let an example read a variable", async () => {
    const contents = [
      {
        mediaTypes: ["application/json"],
        type: { kind: "object", properties: [field("a", string, { example: "{{baseUrl}}" })] },
      },
    ];
    const { requests } = await requestsOf(
      modelOf({ operations: [operation("POST /a", "a", { body: { required: true, contents } })] }),
    );
    expect(JSON.parse(requests[0].body)).toEqual({ a: "{{baseUrl}}" });
  });
});

test("an example that looks like .http syntax is left out and reported", async () => {
  const contents = [{ mediaTypes: ["text/plain"], type: string, examples: [{ value: "a\n###\n< ./other.txt" }] }];
  const { text, omissions } = await exportAs(
    "http",
    modelOf({ operations: [operation("POST /a", "a", { body: { required: true, contents } })] }),
  );
  expect(text).not.toContain("other.txt");
  expect(omissions.at(-1)).toContain("POST /a");
});

test("Postman gets folders, variables, optional parameters and example responses", async () => {
  const { item, variable } = JSON.parse((await exportAs("postman", shopModel())).text);
  const [{ request, response }] = item[0].item;
  expect(item.map(({ name }) => name)).toEqual(["Orders", "Files"]);
  expect(variable[0]).toEqual({ key: "baseUrl", value: "http://localhost:8080/api" });
  expect(request.url).toMatchObject({
    path: ["orders", ":id"],
    variable: [{ key: "id", value: "7" }],
    query: [{ key: "view" }, { key: "tags", disabled: true }],
  });
  expect(response.map(({ code }) => code)).toEqual([200, 404]);
  expect(JSON.parse(response[0].body)).toHaveProperty("total");
});

describe("jmeter", () => {
  test.each(MODELS)("has one sampler for each endpoint of %s, and a tree after each element", async (_, load) => {
    const model = load();
    const { text } = await exportAs("jmeter", model);
    const elements = elementsOf(text, true);
    const count = (test) => elements.filter(test).length;
    expect(await xmlFaults([text])).toEqual([]);
    expect(count(({ name }) => name === "HTTPSamplerProxy")).toBe(servedOperations(model).length);
    expect(count(({ name }) => name === "hashTree")).toBe(count(({ attributes }) => "testname" in attributes) + 1);
  });

  test("leaves nothing of the sources to be evaluated", async () => {
    const { text } = await exportAs("jmeter", shopModel(AWKWARD));
    const references = new Set(text.match(/(?<=\$\{)\w+/g));
    expect([...references].sort()).toEqual(["__P", "__char", "apiKey", "host", "port", "protocol", "token"]);
    const body = elementsOf(text, true).find(
      ({ name, text: value }) => name === "stringProp" && value.includes("urgent"),
    ).text;
    const evaluated = body.replaceAll("${__char(36)}", "$").replaceAll("\\\\", "\\");
    expect(JSON.parse(evaluated)[`note ${AWKWARD}`]).toBe(`urgent ${AWKWARD}`);
  });
});

describe("typescript", () => {
  test.each(MODELS)("compiles in strict mode for %s", async (_, load) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "api.ts"), (await exportAs("typescript", load())).text);
    await expect(compile(folder, "api.ts")).resolves.toBeUndefined();
  });

  test("types each direction apart", async () => {
    const folder = scratchFolder();
    const use = `import { createClient } from "./api";
      const order = await createClient().create({ body: { total: 1, pin: "1" } });
      export const id: number = order.id;
      export const number = order.payment?.kind === "card" && order.payment.number;
      // @ts-expect-error: only requests have it
      order.pin;
      // @ts-expect-error: the path variable is missing
      createClient().cancel({});`;
    writeFileSync(join(folder, "api.ts"), (await exportAs("typescript", shopModel())).text);
    writeFileSync(join(folder, "use.ts"), use);
    await expect(compile(folder, "use.ts")).resolves.toBeUndefined();
  });

  test("calls a server", async () => {
    const { model, requests } = await served(shopModel(AWKWARD), ({ route }) =>
      route.startsWith("DELETE") ? [404, { code: 40401 }] : [200, { id: 7 }],
    );
    const folder = scratchFolder();
    writeFileSync(join(folder, "api.mts"), (await exportAs("typescript", model)).text);
    await compile(folder, "api.mts");
    const { createClient } = await import(pathToFileURL(join(folder, "api.mjs")).href);
    const client = createClient({ headers: { Authorization: "Bearer secret" } });
    const query = { [`view ${AWKWARD}`]: AWKWARD, tags: ["a", "b"] };

    expect(await client.find({ path: { id: 7 }, query, header: { "X-Trace": "t" } })).toEqual({ id: 7 });
    await client.create({ body: { total: 2 } });
    await client.upload({ body: { file: new Blob(["bytes"]), note: AWKWARD } });
    await client.search({ body: { words: "a b" } });
    expect(await client.csvReport({ query: { type: "csv" } })).toBe('{"id":7}');
    expect(await client.pdfReport({ query: { type: "pdf" } })).toBeInstanceOf(Blob);
    await expect(client.cancel({ path: { id: 8 } })).rejects.toMatchObject({ status: 404, body: { code: 40401 } });

    const [find, create, upload, search] = requests;
    expect(find).toMatchObject({
      route: "GET /api/orders/7",
      headers: { "x-trace": "t", authorization: "Bearer secret" },
    });
    expect(Object.fromEntries(find.query)).toEqual({ ...query, tags: "a,b" });
    expect(create).toMatchObject({ body: '{"total":2}', headers: { "content-type": "application/json" } });
    expect(upload.body.replaceAll("\r\n", "\n")).toContain(AWKWARD);
    expect(search.body).toBe("words=a%20b");
  });
});
