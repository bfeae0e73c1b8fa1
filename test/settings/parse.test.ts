import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { mergeSettings, parseSettings, settingsJsonSchema } from "../../src/settings";

const problems = (text) =>
  parseSettings(text, "restdrop.json").problems.map(({ line, message }) => `${line}: ${message}`);

test("takes comments, trailing commas, a byte-order mark and an empty file", () => {
  expect(parseSettings('\uFEFF{ // ours\n"title": "Shop", }', "restdrop.json")).toEqual({
    settings: { title: "Shop" },
    problems: [],
  });
  expect(parseSettings(" ", "restdrop.json")).toEqual({ settings: {}, problems: [] });
});

test("names the key and line of each wrong setting, and keeps the others", () => {
  const text = `{
    "titel": "Shop",
    "version": "2",
    "language": "fr",
    "statusRules": [
      { "status": 42 },
      { "message": "Oops", "stiky": true }
    ],
    "annotationRules": [{ "annotation": "Open", "means": "nothing" }],
    "servers": "https://shop.example"
  }`;
  expect(problems(text)).toEqual([
    "2: titel is not a setting (did you mean title?).",
    '4: language must be "en" or "zh".',
    "6: statusRules[0].status must be from 100 to 599.",
    "7: statusRules[1].status is missing.",
    "7: statusRules[1].stiky is not a setting.",
    '9: annotationRules[0].means must be "mapping" or "role" or "hidden" or "path-variable".',
    "10: servers must be a list.",
  ]);
  expect(parseSettings(text, "restdrop.json").settings).toEqual({ version: "2" });
});

test.each([
  ['{\n"title": "a"\n"version": "b" }', "3: restdrop.json is not valid JSON: comma expected."],
  ["[]", "1: restdrop.json must hold one JSON object."],
  [
    '{ "settingsVersion": 2 }',
    "1: restdrop.json has the settingsVersion of a newer Restdrop. Update Restdrop to use it.",
  ],
  ["[".repeat(100_000), "1: restdrop.json is not valid JSON: nested over 64 deep."],
])("refuses a file that cannot be used (%#)", (text, message) => {
  expect(problems(text)).toEqual([message]);
  expect(parseSettings(text, "restdrop.json").settings).toBeUndefined();
});

test.each([
  '{ "logo": "https://cdn.example/a.png" }',
  '{ "accent": "red; background: url(x)" }',
  '{ "__proto__": { "title": "x" } }',
])("refuses %s", (text) =>
  expect(parseSettings(text, "restdrop.json")).toEqual({ settings: {}, problems: [expect.anything()] }),
);

test("a later layer replaces values and lists, and adds to tables", () => {
  expect(
    mergeSettings(
      { title: "A", introduction: "old", servers: [{ url: "a" }], checks: { one: "off" } },
      { title: undefined, introductionFile: "new.md", servers: [], checks: { two: "error" } },
    ),
  ).toEqual({ title: "A", introductionFile: "new.md", servers: [], checks: { one: "off", two: "error" } });
});

test("the published JSON Schema is current", async () => {
  await expect(`${JSON.stringify(settingsJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    "../../public/restdrop.schema.json",
  );
});

test("another validator reads the schema the same way", () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(settingsJsonSchema());
  expect(validate({ title: "Shop", fieldOverrides: [{ name: "id", example: { a: [1] } }] })).toBe(true);
  expect(validate({ statusRules: [{ status: 42 }] })).toBe(false);
});

test("the reference names every key", () => {
  const reference = readFileSync(new URL("../../docs/settings.md", import.meta.url), "utf8");
  expect(Object.keys(settingsJsonSchema().properties).filter((key) => !reference.includes(`\`${key}\``))).toEqual([]);
});
