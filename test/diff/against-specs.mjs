// Holds `restdrop diff` between two commits of a clone against the OpenAPI specs committed with them.
//   node test/diff/against-specs.mjs CLONE OLD NEW SPEC [SOURCE_FOLDER]
// A fact is an endpoint, or a parameter, field or enum value of one endpoint, that came (+) or went (-).
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "yaml";

const [clone, oldCommit, newCommit, specPath, sources = "."] = process.argv.slice(2);
const output = (command, ...args) => execFileSync(command, args, { encoding: "utf8", maxBuffer: 1 << 28 });
const routeOf = (label) => label.replace(/\{[^}]*\}/g, "{}");

/** Paths to all that a schema holds, such as `/lines/price` and `/state/OPEN`. */
function contentsOf(spec, schema = {}, path, seen = []) {
  if (schema.$ref) {
    const target = spec.components.schemas[schema.$ref.split("/").at(-1)];
    return seen.includes(target) ? [] : contentsOf(spec, target, path, [...seen, target]);
  }
  const inner = [schema.items, schema.additionalProperties, schema.allOf, schema.oneOf].flat().filter(Boolean);
  return [
    ...(schema.enum ?? []).map((value) => `${path}/${value}`),
    ...inner.flatMap((one) => contentsOf(spec, one, path, seen)),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, one]) => namedIn(spec, one, `${path}/${name}`, seen)),
  ];
}

const namedIn = (spec, schema, path, seen) => [path, ...contentsOf(spec, schema, path, seen)];

function endpointsAt(commit) {
  const spec = parse(output("git", "-C", clone, "show", `${commit}:${specPath}`), { uniqueKeys: false });
  const endpoints = Object.entries(spec.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { parameters = [], requestBody = {}, responses }]) => {
      const successes = Object.entries(responses).flatMap(([status, one]) => (status.startsWith("2") ? one : []));
      const bodies = (holders, root) =>
        holders
          .flatMap(({ content = {} }) => Object.values(content))
          .flatMap(({ schema }) => contentsOf(spec, schema, root));
      const sent = parameters.flatMap((one) =>
        one.in === "path" ? [] : namedIn(spec, one.schema, `sent/${one.name}`),
      );
      const paths = ["sent", "got", ...sent, ...bodies([requestBody], "sent"), ...bodies(successes, "got")];
      return [routeOf(`${method.toUpperCase()} ${path}`), new Set(paths)];
    }),
  );
  return new Map(endpoints);
}

function onlyIn(endpoints, others, sign) {
  return [...endpoints].flatMap(([route, paths]) => {
    const other = others.get(route);
    if (!other) return `${route} ${sign}`;
    const outermost = [...paths].filter((path) => !other.has(path) && other.has(path.replace(/\/[^/]*$/, "")));
    return outermost.map((path) => `${route} ${sign}${path.split("/").at(-1)}`);
  });
}

function factsOf({ kind, subject, message, schemaId, operations }) {
  const sign =
    /^(endpoint-|value-|required-|optional-)?(added|removed)$/.test(kind) && (/added/.test(kind) ? "+" : "-");
  if (!sign) return [];
  const name = (schemaId ? subject : message.replace(/ (is new|was removed).*/, "")).split(/[. ]/).at(-1);
  const values = Array.from(message.matchAll(/"([^"]*)"/g), ([, value]) => value);
  const names = kind.startsWith("endpoint") ? [""] : kind.startsWith("value") ? values : [name];
  return operations.flatMap(({ label }) => names.map((one) => `${routeOf(label)} ${sign}${one}`));
}

const scratch = mkdtempSync(join(tmpdir(), "restdrop-diff-"));
const zips = [oldCommit, newCommit].map((commit, index) => {
  const zip = join(scratch, `${index}.zip`);
  output("git", "-C", clone, "archive", "--output", zip, commit, sources);
  return zip;
});
const command = join(process.env.RESTDROP_DIST ?? "dist", "cli", "restdrop.js");
const { changes } = JSON.parse(output(process.execPath, command, "diff", ...zips, "--format", "json", "--quiet"));
rmSync(scratch, { recursive: true });

const [before, after] = [oldCommit, newCommit].map(endpointsAt);
const expected = new Set([...onlyIn(before, after, "-"), ...onlyIn(after, before, "+")]);
const found = new Set(changes.flatMap(factsOf));
const missed = [...expected].filter((fact) => !found.has(fact));
const extra = [...found].filter((fact) => !expected.has(fact));
for (const fact of missed) console.log(`only in the specs: ${fact}`);
for (const fact of extra) console.log(`only in Restdrop:  ${fact}`);
console.log(`${expected.size} facts in the specs: ${missed.length} missed, ${extra.length} extra`);
process.exitCode = missed.length + extra.length > 0 ? 1 : 0;
