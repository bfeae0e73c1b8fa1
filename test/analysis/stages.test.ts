import { expect, test } from "vitest";
import { analyze, SyntaxCache, warmUp } from "../../src/analysis";
import { createDocs } from "../../src/dialects";
import { openJava } from "../../src/java";
import { readProject } from "../../src/project";
import { createSchemas } from "../../src/schema";
import { SPRING } from "../frameworks/support";
import { sourceFiles } from "../support/sources";

const HATS = sourceFiles({
  "Hats.java": `${SPRING} @RestController class Hats {
    @GetMapping("/a") Hat a() { return null; }
    /** @hidden */ @GetMapping("/b") Hat b() { return null; }
    @GetMapping("/c") Box c() { return null; }
  }
  record Hat(String name) {}
  record Box(Hat hat, int size) {}`,
});

test("progress through the stages only rises, and stays within the handlers' count", () => {
  const counts = [];
  analyze(HATS, {}, ({ stage, done, total }) => stage === "operations" && counts.push([done, total]));
  expect(counts).toEqual(counts.toSorted(([left], [right]) => left - right));
  expect(new Set(counts.map(String))).toEqual(new Set(["0,3", "1,3", "2,3"]));
});

test("a schema that cannot be built is reported and unknown, and the others are whole", () => {
  const diagnostics = [];
  const report = (one) => diagnostics.push(one);
  const sources = { java: openJava(HATS, report), project: readProject(HATS, {}, report), settings: {}, report };
  const docs = createDocs(sources);
  const ofValue = (value) => (value.name === "name" ? JSON.parse("{") : docs.ofValue(value));
  const schemas = createSchemas({ ...sources, docs: { ...docs, ofValue } });
  schemas.typeOf(sources.java.typeNamed("Box"), { origin: { file: "Hats.java", line: 1 } });
  expect(schemas.finish().schemas).toMatchObject([
    { id: "Box", properties: [{ name: "hat" }, { name: "size" }] },
    { id: "Hat", type: { kind: "unknown" } },
  ]);
  expect(diagnostics).toMatchObject([{ code: "handler-failed", message: expect.stringMatching(/^Hat could not/) }]);
});

test("warming up leaves nothing behind that changes a result", async () => {
  const before = analyze(HATS, {});
  await warmUp(new AbortController().signal);
  expect(analyze(HATS, {})).toEqual(before);
});

test("of an interface's many implementations, two are read", () => {
  const stores = Array.from({ length: 20 }, (_, n) => [
    `Store${n}.java`,
    `package a; class Store${n} implements Store { public void check() { throw new IllegalStateException(); } }`,
  ]);
  const files = sourceFiles({
    "Hats.java": `package a; ${SPRING} @RestController class Hats { Store store; @GetMapping("/a") void a() { store.check(); } }`,
    "Store.java": "package a; interface Store { void check(); }",
    ...Object.fromEntries(stores),
  });
  const cache = new SyntaxCache();
  expect(analyze(files, {}, undefined, { cache }).operations).toHaveLength(1);
  expect(cache.parsedCount).toBe(4);
});
