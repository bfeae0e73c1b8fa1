import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze } from "../../src/analysis";
import { FIXTURES, readFolder } from "../support/sources";

const CASES = [
  "jaxrs-sub-resources",
  "mapping-composed-annotations",
  "controller-generic-base-class",
  "query-object-nested",
];

test.each(CASES)("%s with a stretch of text cut out still gives a model, and no handler fails", (name) => {
  const files = readFolder(join(FIXTURES, "cases", name)).filter((file) => file.path.endsWith(".java"));
  const cuts = [fc.nat(files.length - 1), fc.nat(5000), fc.integer({ min: 1, max: 40 })];
  const holds = (victim, start, length) => {
    const damaged = files.map(({ path, text }, index) => {
      const at = start % text.length;
      return { path, text: index === victim ? text.slice(0, at) + text.slice(at + length) : text };
    });
    expect(analyze(damaged, {}).diagnostics.filter((one) => one.code === "handler-failed")).toEqual([]);
  };
  fc.assert(fc.property(...cuts, holds), { seed: 1, numRuns: 60 });
});
