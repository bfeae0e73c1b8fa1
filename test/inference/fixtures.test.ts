// Each handler of a fixture stands under a comment, `//= 200 Order | 404`, that lists all of its responses.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { analyze } from "../../src/analysis";
import { FIXTURES, readFolder } from "../support/sources";

function typeText(type) {
  if (type.kind === "object")
    return `{${type.properties.map((one) => `${one.name}: ${typeText(one.type)}`).join(", ")}}`;
  if (type.kind === "union") return type.options.map(typeText).join(" or ");
  return type.kind === "list" ? `${typeText(type.item)}[]` : (type.id ?? type.name ?? type.kind);
}

function responseText({ status, contents, headers = [], causes = [] }) {
  const told = causes.filter(({ basis, message }) => basis === "inferred" && message);
  return [
    status,
    ...contents.map(
      ({ type, mediaTypes }) => `${typeText(type)}${/json|plain/.test(mediaTypes[0]) ? "" : ` as ${mediaTypes[0]}`}`,
    ),
    ...headers.map(({ name }) => `+${name}`),
    ...told.map(({ errorCode, message }) => `${errorCode ? `${errorCode.code}:` : ""}"${message}"`),
  ].join(" ");
}

const root = join(FIXTURES, "inference");

describe.each(readdirSync(root))("%s", (name) => {
  const files = readFolder(join(root, name));
  const { operations, diagnostics } = analyze(files, {});

  test("has a handler for each expectation, and none fails", () => {
    expect(operations).toHaveLength(files.flatMap(({ text }) => text.match(/\/\/= /g) ?? []).length);
    expect(diagnostics.filter(({ code }) => /failed|syntax/.test(code))).toEqual([]);
  });

  test.each(operations.map((one) => [one.handler.methodName, one]))("%s", (_, { origin, responses }) => {
    const lines = files.find(({ path }) => path === origin.file).text.split("\n");
    const comment = lines.slice(0, origin.line).findLast((line) => line.includes("//= "));
    expect(responses.map(responseText).join(" | ")).toBe(comment.replace(/.*\/\/= /, ""));
  });
});
