import fc from "fast-check";
import { expect, test } from "vitest";
import { resolveSettings, withoutSecrets } from "../../src/project/tools";
import { parseSettings } from "../../src/settings";
import { FIXTURES, readFolder } from "../support/sources";

const options = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const GRADLE = `miredot { license = 'x'\n restModel { httpStatusCodes { '404' { document = "get" + verb } }
  fieldVisibility = [GETTER: 'NONE'] } }\nsmartdoc { configFile = file("a.json") }`;
const FILES = [
  ...readFolder(`${FIXTURES}/tools`).filter(({ path, text }) => /\.(xml|json)$/.test(path) || text.includes("Config")),
  { path: "build.gradle", text: GRADLE },
  { path: "restdrop.json", text: '{ "title": "A", "statusRules": [{ "status": 404 }], "checks": { "a": "off" } }' },
  { path: "application.yml", text: "db:\n  password: |\n    x\n  users: [{ token: y }]\n" },
  { path: "gradle.properties", text: "version=1\nkey=a\\\n  b\n" },
];
const PIECES = [
  ..."{}[]()<>,:=+\"'\\$\n a",
  "${",
  "//",
  "/*",
  "<!--",
  "<![CDATA[",
  "<a>",
  '"""',
  "null",
  "__proto__",
  ".setA(",
  "key=",
];

const edit = fc.record({ at: fc.nat(), cut: fc.nat(20), piece: fc.constantFrom(...PIECES) });
const mutated = fc.tuple(fc.constantFrom(...FILES), fc.array(edit, { maxLength: 6 })).map(([file, edits]) => ({
  path: file.path,
  text: edits.reduce((text, { at, cut, piece }) => {
    const start = at % (text.length + 1);
    return text.slice(0, start) + piece + text.slice(start + cut);
  }, file.text),
}));

test("damaged configuration gives valid settings, and keeps its lines without its secrets", { timeout: 0 }, () => {
  const property = fc.property(mutated, (file) => {
    const { settings } = resolveSettings([file], {}, () => {});
    expect(parseSettings(JSON.stringify(settings), "restdrop.json").problems).toEqual([]);
    expect(withoutSecrets(file).text.split("\n")).toHaveLength(file.text.split("\n").length);
  });
  fc.assert(property, options);
});

test("any JSON gives settings or a problem with a line", { timeout: 0 }, () => {
  const keys = fc.constantFrom("title", "groups", "checks", "annotationRules", "include", "constructor");
  const property = fc.property(fc.dictionary(keys, fc.jsonValue()), (value) => {
    const { settings, problems } = parseSettings(JSON.stringify(value, null, 1), "restdrop.json");
    expect(Object.keys(settings ?? {}).length + problems.length).toBeGreaterThanOrEqual(Object.keys(value).length);
    expect(problems.every(({ line }) => line >= 1)).toBe(true);
  });
  fc.assert(property, options);
});

test.each([
  ["pom.xml", "<project><plugin><artifactId>miredot-plugin</artifactId><configuration><licence>"],
  ["build.gradle", "miredot { a = "],
  ["smart-doc.json", '{ "a": '],
  ["application.yml", "a: "],
  ["application.properties", "a="],
  ["Docs.java", "import com.ly.doc.*; new ApiConfig().setA("],
])("a long run of one piece in %s is read", (path, start) => {
  for (const piece of PIECES) {
    const file = withoutSecrets({ path, text: start + piece.repeat(3000) });
    expect(resolveSettings([file], {}, () => {}).settings.title).toBeUndefined();
  }
});
