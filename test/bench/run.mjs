#!/usr/bin/env node
// Runs the benchmarks one after another, and fails if one misses its target.
//   npm run bench [-- speed|page|viewer…]
import { spawnSync } from "node:child_process";
import { join } from "node:path";

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : ["speed", "page", "viewer"]) {
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, `${name}.mjs`)], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
