// Draws inferred error statuses from the corpus, and prints the code behind each, to be checked by reading.
//   npm run conformance -- error-sample [--seed TEXT] [--size N]
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { entriesOf, MANIFESTS } from "./lib/manifests.mjs";
import { binPath } from "./lib/product.mjs";
import { unpack } from "./lib/sources.mjs";

const { values: options } = parseArgs({
  options: { seed: { type: "string", default: "1" }, size: { type: "string", default: "100" } },
});

function modelOf(folder) {
  const scratch = mkdtempSync(join(tmpdir(), "restdrop-out-"));
  const out = join(scratch, "model.json");
  try {
    execFileSync(process.execPath, [binPath(), "export", folder, "--format", "model", "--out", out], { stdio: "pipe" });
    return JSON.parse(readFileSync(out, "utf8"));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The error statuses that only the code shows, in an order that the seed decides. */
function candidatesOf(entry) {
  const folder = unpack(entry);
  const candidates = modelOf(folder).operations.flatMap(({ method, path, responses }) =>
    responses
      .filter(({ status, basis }) => basis === "inferred" && status >= 400)
      .map((response) => ({ title: `${entry.name} ${method} ${path} ${response.status}`, response, folder })),
  );
  const rank = ({ title }) => createHash("sha1").update(`${options.seed} ${title}`).digest("hex");
  return candidates.sort((left, right) => (rank(left) < rank(right) ? -1 : 1));
}

function print({ title, response, folder }, index) {
  const linesAt = ({ file, line }, before) =>
    readFileSync(join(folder, file), "utf8")
      .split("\n")
      .slice(Math.max(0, line - 1 - before), line)
      .map((text) => text.trim().slice(0, 130))
      .join(" ");
  const { calls } = response.evidence ?? response.causes[0].evidence;
  console.log(`${index + 1}. ${title} (${response.causes?.length ?? 0} causes)`);
  for (const { name, origin } of calls) {
    console.log(`  ${name}:${origin.line} ${linesAt(origin, origin === calls.at(-1).origin ? 2 : 0)}`);
  }
}

// Projects take turns, so that the largest do not fill the sample.
const drawn = entriesOf(MANIFESTS[0])
  .flatMap((entry) => candidatesOf(entry).map((candidate, turn) => ({ ...candidate, turn })))
  .sort((left, right) => left.turn - right.turn)
  .slice(0, Number(options.size));
drawn.sort((left, right) => (left.title < right.title ? -1 : 1)).forEach(print);
