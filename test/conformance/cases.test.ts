import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exporters } from "../../src/export";
import { analyzeFolder, analyzeSources } from "../support/analyze";
import { FIXTURES } from "../support/sources";
import { Spec } from "./lib/openapi.mjs";
import { faultsByOperation } from "./lib/shapes.mjs";

const CASES = join(FIXTURES, "cases");
const write = await exporters.find((exporter) => exporter.id === "openapi").load();

test.each(readdirSync(CASES))("%s", async (name) => {
  const expected = JSON.parse(readFileSync(join(CASES, name, "expected.json"), "utf8"));
  const { files } = await write(analyzeFolder(join(CASES, name)), {});
  const faults = faultsByOperation(new Spec(JSON.parse(files[0].content)), expected);
  expect([...faults.values()].flat()).toEqual([]);
});

test("a mapping with no method is exported under each one that is free", async () => {
  const model = analyzeSources(`@RequestMapping("/a") void any() {} @PutMapping("/a") void put() {}`);
  const item = JSON.parse((await write(model, {})).files[0].content).paths["/a"];
  expect(Object.keys(item).sort()).toEqual(["delete", "get", "head", "options", "patch", "post", "put"]);
  expect(item.put.operationId).toBe("put");
});
