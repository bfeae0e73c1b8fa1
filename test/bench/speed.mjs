#!/usr/bin/env node
// Times a whole export, turn by turn in one run: beside QDox merely parsing the same sources, beside itself with
// inference off, and on ten times ThingsBoard. Needs `npm run build`, a JDK, GNU time and Debian's libqdox2-java
// (or JARS, a folder that holds qdox2.jar).
//   node test/bench/speed.mjs [NAME…]
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, relative } from "node:path";
import { entriesOf } from "../conformance/lib/manifests.mjs";
import { Spec } from "../conformance/lib/openapi.mjs";
import { binPath } from "../conformance/lib/product.mjs";
import { unpack } from "../conformance/lib/sources.mjs";

const MOST_MEGABYTES = 500;
const MOST_INFERENCE_COST = 1 / 3;
const ROUNDS = 3;
const COPIES = 10;

const scratch = mkdtempSync(join(tmpdir(), "restdrop-speed-"));
const classpath = [scratch, join(process.env.JARS ?? "/usr/share/java", "qdox2.jar")].join(delimiter);
const [out, withoutInference] = [join(scratch, "openapi.json"), join(scratch, "restdrop.json")];

function timed(...command) {
  const report = join(scratch, "time");
  const { status } = spawnSync("time", ["-f", "%e %M", "-o", report, ...command], { stdio: "ignore" });
  if (status !== 0) throw new Error(`failed: time ${command.join(" ")}`);
  const [seconds, kilobytes] = readFileSync(report, "utf8").split(" ").map(Number);
  return { seconds, megabytes: Math.round(kilobytes / 1024) };
}

const exporting = (sources, ...flags) => [
  process.execPath,
  binPath(),
  "export",
  sources,
  "--format",
  "openapi",
  "--out",
  out,
  ...flags,
];
const operationCount = () => [...new Spec(JSON.parse(readFileSync(out, "utf8"))).operations()].length;

/** The median run of each command. */
function race(...commands) {
  const rounds = Array.from({ length: ROUNDS }, () => commands.map((command) => timed(...command)));
  return commands.map(
    (_, side) => rounds.map((round) => round[side]).sort((a, b) => a.seconds - b.seconds)[ROUNDS >> 1],
  );
}

function verdict(isMet, text) {
  console.log(`${isMet ? "ok  " : "OVER"} ${text}`);
  if (!isMet) process.exitCode = 1;
}

function besideQdox({ name, targetRatio, leastOperations }, sources) {
  const qdoxCommand = ["java", "-cp", classpath, "QDoxBaseline", sources];
  const [plain, ours, qdox] = race(exporting(sources, "--config", withoutInference), exporting(sources), qdoxCommand);
  const [ratio, cost, operations] = [ours.seconds / qdox.seconds, ours.seconds / plain.seconds - 1, operationCount()];
  verdict(
    ratio <= targetRatio && ours.megabytes <= MOST_MEGABYTES && operations >= leastOperations,
    `${name}: ${operations} operations in ${ours.seconds} s, ${ours.megabytes} MB; QDox ${qdox.seconds} s, ${qdox.megabytes} MB; ratio ${ratio.toFixed(2)} (target ${targetRatio})`,
  );
  verdict(cost <= MOST_INFERENCE_COST, `${name}: inference adds ${Math.round(100 * cost)}% to ${plain.seconds} s`);
}

/** Each copy has its own packages and routes, so that none of the work is shared. */
function multiplied(sources) {
  const folder = join(scratch, "copies");
  for (const entry of readdirSync(sources, { recursive: true, withFileTypes: true }).filter((one) => one.isFile())) {
    const path = join(entry.parentPath, entry.name);
    const text = readFileSync(path, "utf8");
    for (let copy = 0; copy < COPIES; copy++) {
      const target = join(folder, `copy${copy}`, relative(sources, path));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text.replaceAll("org.thingsboard", `org.copy${copy}`).replaceAll('"/api', `"/api${copy}`));
    }
  }
  return folder;
}

function atScale(sources) {
  const [once, many] = [sources, multiplied(sources)].map((folder) => timed(...exporting(folder)));
  const [time, memory] = [many.seconds / once.seconds, many.megabytes / once.megabytes];
  verdict(
    time <= COPIES && memory <= COPIES,
    `${COPIES} copies: ${operationCount()} operations in ${many.seconds} s (${time.toFixed(1)} times), ${many.megabytes} MB (${memory.toFixed(1)} times)`,
  );
}

try {
  writeFileSync(withoutInference, JSON.stringify({ inference: false }));
  execFileSync("javac", ["-cp", classpath, "-d", scratch, join(import.meta.dirname, "QDoxBaseline.java")]);
  for (const project of entriesOf(join(import.meta.dirname, "projects.json"), process.argv.slice(2))) {
    besideQdox(project, unpack(project));
    if (project.name === "thingsboard-whole") atScale(unpack(project));
  }
} finally {
  rmSync(scratch, { recursive: true });
}
