import fc from "fast-check";
import { expect, test } from "vitest";
import { syntaxDiagnostics } from "../../src/java";
import { analyzeSources } from "../support/analyze";
import { FIXTURES, readFolder } from "../support/sources";

const options = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const texts = ["syntax", "cases"]
  .flatMap((name) => readFolder(`${FIXTURES}/${name}`))
  .filter(({ path }) => path.endsWith(".java"))
  .map(({ text }) => text);
const INSERTIONS = [
  ..."{}()[]<>@;,.=\"'\\?:\n\u00a0",
  '"""',
  "/*",
  "*/",
  "//",
  "->",
  "...",
  "::",
  " class ",
  " record ",
  " new ",
  " case ",
  " switch ",
  " enum ",
  "",
];

const edit = fc.record({ at: fc.nat(9999), cut: fc.nat(12), insert: fc.constantFrom(...INSERTIONS) });
const mutated = fc
  .tuple(fc.oneof(fc.constant(texts[0]), fc.constantFrom(...texts)), fc.array(edit, { minLength: 1, maxLength: 8 }))
  .map(([text, edits]) =>
    edits.reduce((current, { at, cut, insert }) => {
      const index = at % (current.length + 1);
      return current.slice(0, index) + insert + current.slice(index + cut);
    }, text),
  );
const soup = fc
  .array(fc.constantFrom(...INSERTIONS, " a ", " int ", " public ", " import ", " package "), {
    maxLength: 60,
    size: "max",
  })
  .map((parts) => parts.join(""));

test("damaged Java gives diagnostics with a place in the file, and never an exception", { timeout: 3_600_000 }, () => {
  fc.assert(
    fc.property(fc.oneof(mutated, soup), (text) => {
      const lineCount = text.split("\n").length;
      for (const { origin } of syntaxDiagnostics({ path: "A.java", text }))
        expect(origin.line).toBeLessThanOrEqual(lineCount);
      expect(analyzeSources(text).diagnostics.filter(({ code }) => code.endsWith("failed"))).toEqual([]);
    }),
    options,
  );
});
