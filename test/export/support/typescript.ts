import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "./exports";

export async function runNode(args, cwd) {
  try {
    await promisify(execFile)(process.execPath, args, { cwd });
  } catch (error) {
    throw new Error(error.stdout + error.stderr, { cause: error });
  }
}

/** Compiles in strict mode, writing JavaScript beside the sources. */
export function compile(folder, ...files) {
  const checks = ["--strict", "--noUncheckedIndexedAccess", "--exactOptionalPropertyTypes", "--noUnusedLocals"];
  return runNode(
    [join(ROOT, "node_modules/typescript/bin/tsc"), ...checks, "--target", "es2022", "--module", "es2022", ...files],
    folder,
  );
}

export function runOpenApiTypeScript(folder, input, output) {
  const hook = new URL("typescript-5.mjs", import.meta.url).href;
  return runNode(
    ["--import", hook, join(ROOT, "node_modules/openapi-typescript/bin/cli.js"), input, "--output", output],
    folder,
  );
}
