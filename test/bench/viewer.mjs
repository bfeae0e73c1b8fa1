// Opens one API from disk in Restdrop's export, Scalar, Swagger UI and Redoc, and times the first content of each.
// The inputs are ThingsBoard and ruoyi-vue-pro unless given. Needs `npm run build`.
//   node test/bench/viewer.mjs [INPUT [LARGER_INPUT]] [--runs N] [--screenshots FOLDER]
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { runnerImport } from "vite";
import { entriesOf } from "../conformance/lib/manifests.mjs";
import { unpack } from "../conformance/lib/sources.mjs";

const SHARE_OF_SCALAR = 0.1;
const LARGER_AT_MOST = 2;
const PATIENCE_MS = 300_000;

const RIVALS = [
  {
    name: "Scalar",
    package: "@scalar/api-reference@1.82.1",
    files: ["@scalar/api-reference/dist/browser/standalone.js"],
    start: 'Scalar.createApiReference("#app", { content: spec, withDefaultFonts: false, telemetry: false })',
  },
  {
    name: "Swagger UI",
    package: "swagger-ui-dist@5.35.0",
    files: ["swagger-ui-dist/swagger-ui.css", "swagger-ui-dist/swagger-ui-bundle.js"],
    start: 'SwaggerUIBundle({ spec, dom_id: "#app", validatorUrl: null })',
  },
  {
    name: "Redoc",
    package: "redoc@2.5.0",
    files: ["redoc/bundles/redoc.standalone.js"],
    start: 'Redoc.init(spec, {}, document.getElementById("app"))',
  },
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "5" }, screenshots: { type: "string" } },
});
const corpus = entriesOf(join(import.meta.dirname, "projects.json"), ["thingsboard-whole", "ruoyi-vue-pro"]);
const [input, largerInput] = positionals.length > 0 ? positionals : corpus.map(unpack);

const folder = join(tmpdir(), "restdrop-viewer-bench");
const installed = (file) => join(folder, "node_modules", file);

function installRivals() {
  mkdirSync(folder, { recursive: true });
  if (RIVALS.every(({ files }) => files.every((file) => existsSync(installed(file))))) return;
  const options = [
    "--prefix",
    folder,
    "--ignore-scripts",
    "--legacy-peer-deps",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
  ];
  execFileSync("npm", ["install", ...options, ...RIVALS.map((rival) => rival.package)], { stdio: "inherit" });
}

function exported(from, format, name) {
  const cli = resolve(process.env.RESTDROP_DIST ?? "dist", "cli/restdrop.js");
  execFileSync(process.execPath, [cli, "export", from, "--quiet", "--format", format, "--out", join(folder, name)]);
  return join(folder, name);
}

function restdropPage(name, from) {
  const file = exported(from, "html", `${name}.html`);
  const model = JSON.parse(/id="restdrop-model">(.*?)<\/script>/s.exec(readFileSync(file, "utf8"))[1]);
  return { name, file, bytes: statSync(file).size, firstGroup: model.groups[0].name };
}

function rivalPage({ name, files, start }, spec, firstGroup) {
  const tags = files.map((one) => {
    const url = pathToFileURL(installed(one)).href;
    return one.endsWith(".css") ? `<link rel="stylesheet" href="${url}">` : `<script src="${url}"></script>`;
  });
  // Parsing a string is quicker than a literal, so the rivals get their data as the export does.
  const data = `<script type="application/json" id="spec">${JSON.stringify(spec).replaceAll("<", "\\u003c")}</script>`;
  const script = `<script>const spec = JSON.parse(document.getElementById("spec").textContent); ${start}</script>`;
  const file = join(folder, `${name}.html`);
  writeFileSync(
    file,
    `<!doctype html><meta charset="utf-8"><body style="margin:0"><div id="app"></div>${tags.join("")}${data}${script}`,
  );
  return {
    name,
    file,
    bytes: [file, ...files.map(installed)].reduce((sum, one) => sum + statSync(one).size, 0),
    firstGroup,
  };
}

/** Runs in the page. Notes when the first frame that shows the text has been drawn. */
function watchFor({ text, within }) {
  window.firstContent = new Promise((done) => {
    requestAnimationFrame(function look() {
      const nodes = document.createTreeWalker(document, NodeFilter.SHOW_TEXT);
      while (nodes.nextNode()) {
        const { length, parentElement } = nodes.currentNode;
        const isText = length < text.length + 10 && nodes.currentNode.data.trim() === text;
        if (isText && parentElement.closest(within) && parentElement.checkVisibility({ visibilityProperty: true }))
          return setTimeout(() => done(performance.now()));
      }
      return requestAnimationFrame(look);
    });
  });
}

async function time(browser, { name, file, firstGroup, within = "body" }, screenshots) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, offline: true });
  await page.route(/^(?!file:)/, (route) => route.abort());
  await page.addInitScript(watchFor, { text: firstGroup, within });
  await page.goto(pathToFileURL(file).href, { waitUntil: "commit" });
  const shown = await page.waitForFunction(() => window.firstContent, undefined, { timeout: PATIENCE_MS });
  const milliseconds = await shown.jsonValue();
  if (screenshots) await page.screenshot({ path: join(screenshots, `${name}.png`), timeout: PATIENCE_MS });
  await page.close();
  return milliseconds;
}

installRivals();
const ours = restdropPage("Restdrop", input);
const larger = largerInput && restdropPage("Restdrop, larger input", largerInput);
const spec = JSON.parse(readFileSync(exported(input, "openapi", "openapi.json"), "utf8"));
// The export draws its title and contents before its script runs, so the running viewer is timed as well.
const running = (page) => ({ ...page, name: `${page.name}, running`, within: "nav" });
const exports = [ours, ...(larger ? [larger] : [])].flatMap((page) => [page, running(page)]);
const pages = [...exports, ...RIVALS.map((rival) => rivalPage(rival, spec, spec.tags[0].name))];

// Node 20 cannot import TypeScript by itself.
const { module } = await runnerImport(resolve(import.meta.dirname, "../support/browser.ts"));
const browser = await module.launchChromium();
const times = new Map(pages.map((page) => [page, []]));
try {
  await time(browser, ours);
  for (let run = 0; run < Number(values.runs); run++) {
    for (const page of pages) times.get(page).push(await time(browser, page, run === 0 && values.screenshots));
  }
} finally {
  await browser.close();
}

const median = (page) => times.get(page).toSorted((left, right) => left - right)[times.get(page).length >> 1];
console.table(
  Object.fromEntries(
    pages.map((page) => [
      page.name,
      { "first content, ms": Math.round(median(page)), "MB on disk": +(page.bytes / 1e6).toFixed(1) },
    ]),
  ),
);
const checks = [
  ["Share of Scalar's time", median(ours) / median(pages.find(({ name }) => name === "Scalar")), SHARE_OF_SCALAR],
  ...exports
    .slice(2)
    .map((page, index) => [`${page.name}, against the first`, median(page) / median(exports[index]), LARGER_AT_MOST]),
];
for (const [name, ratio, most] of checks)
  console.log(`${name}: ${ratio.toFixed(3)} (at most ${most}) ${ratio <= most ? "holds" : "FAILS"}`);
process.exitCode = checks.every(([, ratio, most]) => ratio <= most) ? 0 : 1;
