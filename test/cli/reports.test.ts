import { expect, test } from "vitest";
import { controller, run, scratch } from "./support";

const BROKEN = controller('@GetMapping("/hats") void get(@PathVariable long id) {}');

test("check prints findings, and fails only when asked to", async () => {
  const folder = scratch({ "bare/Shop.java": controller(), "broken/Shop.java": BROKEN });
  const lines = ["broken", "broken --fail-on error", "bare --fail-on error", "bare --fail-on warning"];
  const results = await Promise.all(lines.map((line) => run(folder, `check ${line}`)));
  expect(results.map(({ status }) => status)).toEqual([0, 1, 0, 1]);
  expect(results[0].stdout).toMatch(/^broken\/Shop\.java:4:\d+: error: .*\[missing-path-variable\]$/m);
});

test("check as JSON and as SARIF", async () => {
  const folder = scratch({ "api/my hats/Shop.java": BROKEN });
  const report = JSON.parse((await run(folder, "check api --format json")).stdout);
  expect([report.version, report.findings[0].ruleId]).toEqual([1, "missing-path-variable"]);
  const [{ tool, results }] = JSON.parse((await run(folder, "check api --format sarif")).stdout).runs;
  expect(tool.driver.rules.map(({ id }) => id)).toEqual([...new Set(results.map(({ ruleId }) => ruleId))]);
  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "api/my%20hats/Shop.java" },
    region: { startLine: 4 },
  });
});

test("diff takes sources or an export on each side, and fails only on what breaks", async () => {
  const more = controller('@GetMapping("/hats") String list() {} @PutMapping("/hats") void put() {}');
  const folder = scratch({ "one/Shop.java": controller(), "two/Shop.java": more });
  await run(folder, "export two --format model --out two.json");
  expect(await run(folder, "diff one two.json --fail-on breaking")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Compatible (1)"),
  });
  const { status, stdout } = await run(folder, "diff two.json one --fail-on breaking --format markdown");
  expect([status, stdout]).toEqual([1, expect.stringContaining("## Breaking (1)\n\n- `PUT /hats`")]);
  expect(JSON.parse((await run(folder, "diff two two.json --format json")).stdout).changes).toEqual([]);
});
