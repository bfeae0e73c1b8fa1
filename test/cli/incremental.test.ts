import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze, SyntaxCache } from "../../src/analysis";
import { FIXTURES, readFolder } from "../support/sources";

const CASES = [
  "controller-generic-base-class",
  "jaxrs-sub-resources",
  "jaxrs-bean-param",
  "jackson-view",
  "path-constant-concatenation",
];
const FILES = CASES.flatMap((name) =>
  readFolder(join(FIXTURES, "cases", name)).flatMap(({ path, text }) =>
    path.endsWith(".java") ? { path: `${name}/${path}`, text } : [],
  ),
);

const replaceOne = (text, pattern, at, replacement) => {
  const matches = [...text.matchAll(pattern)];
  const match = matches[at % matches.length];
  return match ? text.slice(0, match.index) + replacement(match[0]) + text.slice(match.index + match[0].length) : text;
};
const onText = (edit) => (files, index, at) =>
  files.map((file, i) => (i === index ? { ...file, text: edit(file.text, at) } : file));

const EDITS = {
  shiftLines: onText((text) => `\n${text}`),
  dropLine: onText((text, at) => replaceOne(text, /^.+\n/gm, at, () => "")),
  dropBrace: onText((text, at) => replaceOne(text, /[{}();]/g, at, () => "")),
  renameType: onText((text, at) => replaceOne(text, /(?<=class |record |interface )\w+/g, at, (name) => `${name}2`)),
  changeType: onText((text, at) => replaceOne(text, /\b(String|long|int)\b/g, at, () => "Double")),
  changeLiteral: onText((text, at) =>
    replaceOne(text, /"[^"\n]+"/g, at, (literal) => `"${"x".repeat(literal.length - 2)}"`),
  ),
  addField: onText((text, at) => replaceOne(text, /class [^{]*\{/g, at, (head) => `${head} public int added;`)),
  remove: (files, index) => files.filter((_, i) => i !== index || files.length === 1),
  move: (files, index) => files.map((file, i) => (i === index ? { ...file, path: `moved/${file.path}` } : file)),
  restore: (files, _, at) => [
    ...files.filter(({ path }) => path !== FILES[at % FILES.length].path),
    FILES[at % FILES.length],
  ],
};

test("after any edits, analysing with a cache gives what a fresh run gives", () => {
  const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 6,
  });
  const holds = fc.property(edits, (steps) => {
    const cache = new SyntaxCache();
    let files = FILES;
    expect(analyze(files, {}, undefined, { cache }).operations.length).toBeGreaterThan(10);
    for (const [name, index, at] of steps) {
      files = EDITS[name](files, index % files.length, at);
      expect(JSON.stringify(analyze(files, {}, undefined, { cache }))).toBe(JSON.stringify(analyze(files, {})));
    }
  });
  fc.assert(holds, { seed: 7, numRuns: 20 });
});
