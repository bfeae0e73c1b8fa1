import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flatMap } from "../../src/cli/engine";
import { COMMAND, controller, scratch } from "./support";

const cacheIn = (folder) => join(folder, readdirSync(folder).find((name) => name.endsWith(".cache")) ?? "no cache");

describe("the compiled program", () => {
  test("is taken by the Node that built it", () => {
    const script = `const [source, cache] = process.argv.slice(1).map((path) => fs.readFileSync(path));
      new vm.Script(String(source), { cachedData: cache }).cachedDataRejected`;
    const folder = dirname(COMMAND);
    const answer = execFileSync(process.execPath, ["-p", script, join(folder, "program.js"), cacheIn(folder)]);
    expect(String(answer).trim()).toBe("false");
  });

  test.each([
    ["missing", (cache) => rmSync(cache), []],
    ["not a cache", (cache) => writeFileSync(cache, "text"), []],
    ["for other flags", () => {}, ["--max-old-space-size=700"]],
  ])("is not needed: it may be %s", (_, spoil, flags) => {
    const folder = scratch({ "Shop.java": controller(), "package.json": '{ "type": "module" }' });
    cpSync(dirname(COMMAND), join(folder, "cli"), { recursive: true });
    spoil(cacheIn(join(folder, "cli")));
    const line = [...flags, "cli/restdrop.js", "export", "Shop.java", "--format", "openapi"];
    const { paths } = JSON.parse(String(execFileSync(process.execPath, line, { cwd: folder })));
    expect(Object.keys(paths)).toEqual(["/hats"]);
  });
});

test("the quicker flatMap gives what the engine's own does", () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue({ maxDepth: 2 })), (items) => {
      const change = (item, index, all) => (index % 2 === 0 ? item : [item, all.length]);
      expect(flatMap.call(items, change)).toEqual(items.flatMap(change));
    }),
  );
});
