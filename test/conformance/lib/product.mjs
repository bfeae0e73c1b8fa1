// Runs the built command line of the project in the current folder.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";

export function binPath() {
  const { bin } = JSON.parse(readFileSync("package.json", "utf8"));
  return resolve(typeof bin === "string" ? bin : bin.restdrop);
}

/** Resolves to `{ spec }`, or to `{ error }` when the export fails. */
export async function exportOpenApi(inputs) {
  const scratch = mkdtempSync(join(tmpdir(), "restdrop-out-"));
  const out = join(scratch, "openapi.json");
  try {
    const args = [binPath(), "export", ...inputs, "--format", "openapi", "--out", out];
    await promisify(execFile)(process.execPath, args, { timeout: 120_000, maxBuffer: 1 << 28 });
    return { spec: JSON.parse(readFileSync(out, "utf8")) };
  } catch (error) {
    return {
      error: String(error.stderr || error.message)
        .trim()
        .split("\n")
        .at(-1),
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** `items.map(work)`, two at a time. */
export async function mapInPairs(items, work) {
  const results = [];
  let next = 0;
  const lane = async () => {
    while (next < items.length) {
      const index = next++;
      results[index] = await work(items[index]);
    }
  };
  await Promise.all([lane(), lane()]);
  return results;
}
