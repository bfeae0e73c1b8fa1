// Removes the response annotations and tags from projects that have them, and counts what the code alone gives back.
//   npm run conformance -- hidden [--misses] [--check] [NAME…]
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { align, isInformative } from "./lib/compare.mjs";
import { entriesOf, MANIFESTS, referenceOf } from "./lib/manifests.mjs";
import { Spec } from "./lib/openapi.mjs";
import { exportOpenApi, mapInPairs } from "./lib/product.mjs";
import { unpack } from "./lib/sources.mjs";

const PROJECTS = ["pay-ledger", "stemmarest", "gravitee-am", "support-management"];
const MEASURES = ["success statuses", "error statuses", "2xx body types"];
const TARGETS = { "success statuses": 90, "2xx body types": 85 };

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: "boolean" }, check: { type: "boolean" } },
});

/** An annotation or tag under another name means nothing, and the code around it stays as it was. */
function hide(text) {
  return text
    .replace(/@(?:\w+\.)*(ApiResponses?|APIResponses?(?:Schema)?|ReturnType)\b/g, "@Hidden$1")
    .replace(/\b(responses|response|responseContainer)(\s*=\s*(?:[{@]|[\w.]+\.class|"List"))/g, "hidden$1$2")
    .replace(/@(statuscode|status|HTTP|returnWrapped|responseType|responseMessage|throws)\b/g, "@hidden$1");
}

async function exportHidden(entry) {
  const folder = mkdtempSync(join(tmpdir(), "restdrop-hidden-"));
  try {
    cpSync(unpack(entry), folder, { recursive: true });
    for (const name of readdirSync(folder, { recursive: true }).filter((one) => one.endsWith(".java"))) {
      writeFileSync(join(folder, name), hide(readFileSync(join(folder, name), "utf8")));
    }
    const { spec, error } = await exportOpenApi([folder]);
    if (error) throw new Error(`${entry.name}: ${error}`);
    return new Spec(spec);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function describe(spec, schema) {
  const view = spec.view(schema);
  if (view?.items) return `${describe(spec, view.items)}[]`;
  return view?.name ?? view?.variants.map((one) => describe(spec, one)).join(" | ") ?? "nothing";
}

/** Generators name schemas differently, so an object is also known by its properties. */
function isSameType(reference, expectedSchema, output, actualSchema) {
  const [expected, actual] = [reference.view(expectedSchema), output.view(actualSchema)];
  if (!expected || !actual) return false;
  if (expected.name && expected.name === actual.name) return true;
  if (actual.variants.some((variant) => isSameType(reference, expectedSchema, output, variant))) return true;
  if (expected.items) return isSameType(reference, expected.items, output, actual.items);
  const [wanted, given] = [expected, actual].map((view) => Object.keys(view.properties).sort().join());
  return wanted ? wanted === given : (expected.kind ?? actual.kind) === actual.kind;
}

async function score(entry) {
  const [reference, output] = [referenceOf(entry), await exportHidden(entry)];
  const [expected, actual] = align(reference, output);
  const facts = [];
  for (const [route, { method, path, statuses, response }] of expected) {
    if (entry.skip && new RegExp(entry.skip).test(`${method} ${path}`)) continue;
    const found = actual.get(route);
    for (const status of statuses.filter((one) => /^\d+$/.test(one))) {
      const label = `${method} ${path}: ${status}, among ${found?.statuses.join(" ")}`;
      facts.push({ measure: MEASURES[status < 400 ? 0 : 1], isFound: found?.statuses.includes(status), label });
    }
    if (statuses.some((one) => one.startsWith("2")) && isInformative(reference.view(response))) {
      const label = `${method} ${path}: ${describe(reference, response)}, not ${describe(output, found?.response)}`;
      facts.push({ measure: MEASURES[2], isFound: isSameType(reference, response, output, found?.response), label });
    }
  }
  return { name: entry.name, facts };
}

function share(facts, measure) {
  const all = facts.filter((fact) => fact.measure === measure);
  const found = all.filter((fact) => fact.isFound).length;
  return { percent: (100 * found) / all.length, text: `${found} of ${all.length}` };
}

function row(name, facts) {
  const cells = MEASURES.map((measure) => share(facts, measure));
  return [name, ...cells.map(({ percent, text }) => `${percent.toFixed(1)}% (${text})`)];
}

const print = (cells) =>
  console.log(
    cells
      .map((cell) => cell.padEnd(24))
      .join("")
      .trimEnd(),
  );

const entries = entriesOf(MANIFESTS[0], names.length ? names : PROJECTS);
if (!entries.length) throw new Error(`no project is called ${names.join(" or ")}`);
const results = await mapInPairs(entries, score);
print(["", ...MEASURES]);
for (const { name, facts } of results) {
  print(row(name, facts));
  for (const { measure, isFound, label } of options.misses ? facts : []) {
    if (!isFound) console.log(`  missed ${measure}: ${label}`);
  }
}
const facts = results.flatMap((result) => result.facts);
print(row("all", facts));
if (options.check && Object.entries(TARGETS).some(([measure, least]) => share(facts, measure).percent < least)) {
  console.log("a target is missed");
  process.exitCode = 1;
}
