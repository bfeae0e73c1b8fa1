import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { analyze } from "../../src/analysis";
import { readInputs } from "../../src/intake";
import { FIXTURES, readFolder } from "../support/sources";
import { dropped, read } from "./support";

// Every later release must still open these two. The page is without its viewer's script, which is never read.
const MODEL = readFileSync(join(FIXTURES, "intake/version-1/model.json"), "utf8");
const PAGE = readFileSync(join(FIXTURES, "intake/version-1/export.html"), "utf8");

function edited(edit) {
  const model = JSON.parse(MODEL);
  edit(model);
  return JSON.stringify(model);
}

test.each([
  ["model.json", MODEL],
  ["export.html", PAGE],
  ["EXPORT.HTM", Buffer.from(`\uFEFF${PAGE}`, "utf16le")],
  ["model.json", `\uFEFF${MODEL.replaceAll("\n", "\r\n")}`],
])("version 1 opens: %s %#", async (name, content) => {
  expect(await read({ [name]: content })).toMatchObject({ files: [], model: JSON.parse(MODEL) });
});

test("every shared case's model is accepted", async () => {
  for (const name of readdirSync(join(FIXTURES, "cases"))) {
    const json = JSON.stringify(analyze(readFolder(join(FIXTURES, "cases", name)), {}));
    expect((await read({ [`${name}.json`]: json })).model).toEqual(JSON.parse(json));
  }
});

const alias = (id, target) => ({ kind: "alias", id, javaName: id, type: { kind: "ref", id: target } });

test.each([
  ["a newer version", edited((model) => (model.version = 2)), /format version 2.*newer Restdrop/],
  ["a newer version's page", PAGE.replace('"version":1', '"version":2'), /format version 2/],
  ["a truncated model", MODEL.slice(0, 500), /truncated or damaged/],
  ["a truncated page", PAGE.slice(0, PAGE.indexOf('"operations"')), /truncated or damaged/],
  ["another web page", "<html><script>alert(1)</script></html>", /a web page, but not/],
  ["an OpenAPI document", '{"openapi": "3.1.0"}', /an OpenAPI document/],
  ["other JSON", "null", /not a Restdrop model/],
  ["an empty file", "", /not a Restdrop export/],
  ["a missing list", edited((model) => delete model.groups), /groups is missing or wrong/],
  ["markup for a text", edited((model) => (model.operations[0].summary = { type: "img" })), /operations\.0\.summary/],
  ["a command for a method", edited((model) => (model.operations[0].method = "GET; ls")), /operations\.0\.method/],
  ["a remote logo", edited((model) => (model.info.logo = "https://example.test/a.png")), /info\.logo/],
  ["a style for a colour", edited((model) => (model.info.accent = "red;background:url(a)")), /info\.accent/],
  ["a path for a type's name", edited((model) => (model.schemas[0].id = "../x")), /schemas\.0\.id/],
  ["a repeated id", edited((model) => model.operations.push(model.operations[0])), /two operations have the id/],
  ["a missing group", edited((model) => (model.groups = [])), /the group .* is missing/],
  ["a missing type", edited((model) => (model.schemas = [])), /the type .* is missing/],
  ["a type that is itself", edited((model) => model.schemas.push(alias("A", "B"), alias("B", "A"))), /as itself/],
  ["endless nesting", MODEL.replace("{", `{"x":${"[".repeat(1e5)}${"]".repeat(1e5)},`), /limit of 256 levels/],
])("%s is refused", async (_, content, message) => {
  const refusal = { name: "InputError", message: expect.stringMatching(message) };
  await expect(read({ "api.json": content })).rejects.toMatchObject(refusal);
});

test("an export past the limit is not read", async () => {
  const [input] = dropped({ "api.json": MODEL });
  await expect(readInputs([{ ...input, size: 1 << 30 }])).rejects.toThrow(/limit of 128 MB/);
});

test("__proto__ is a name like any other", async () => {
  const { model } = await read({
    "api.json": edited((one) => one.schemas.push(alias("__proto__", one.schemas[0].id))),
  });
  expect(model.schemas.at(-1).id).toBe("__proto__");
});
