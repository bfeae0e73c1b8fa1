import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeOutput } from "../../src/cli/output";
import { under, zipOf } from "../intake/support";
import { controller, PATIENTLY, run, scratch, start } from "./support";

const PROJECT = { "src/main/java/Shop.java": controller(), "pom.xml": "<project><name>Hats</name></project>" };
const pathsIn = (json) => Object.keys(JSON.parse(json).paths);

test("a folder anywhere, its zip, its model and its HTML give the same model", async () => {
  const folder = scratch({
    ...under("src/test/java/build", PROJECT),
    "a.zip": await zipOf(under("hats-main", PROJECT)),
  });
  const { stdout, status } = await run(folder, "export src/test/java/build --format model");
  expect([status, JSON.parse(stdout).operations.length]).toEqual([0, 1]);
  writeFileSync(join(folder, "model.json"), stdout);
  await run(folder, "export a.zip --format html --out docs/api.html");
  for (const input of ["a.zip", "model.json", "docs/api.html"]) {
    expect(JSON.parse((await run(folder, `export ${input} --format model`)).stdout)).toEqual(JSON.parse(stdout));
  }
});

test("settings are refused for an export, where they could hide nothing", async () => {
  const folder = scratch({ ...PROJECT, "hide.json": '{"exclude": {"paths": ["/hats"]}}' });
  await run(folder, "export . --format model --out model.json");
  expect(await run(folder, "export model.json --format text --config hide.json")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/--config needs sources/),
  });
});

test("a mapping with no method has an operation id for each, named after it", async () => {
  const folder = scratch({ "Shop.java": controller('@RequestMapping("/hats") String list() { return ""; }') });
  const { get, put } = JSON.parse((await run(folder, "export . --format openapi")).stdout).paths["/hats"];
  expect([get.operationId, put.operationId]).toEqual(["list_get_hats", "list_put_hats"]);
});

test("--out that ends in .yaml gives YAML, and standard output stays empty", async () => {
  const folder = scratch(PROJECT);
  expect(await run(folder, "export . --format openapi --out api.yaml")).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(join(folder, "api.yaml"), "utf8")).toMatch(/^openapi: /m);
});

test("diagnostics lead to the file from the current folder, and do not fail the run", async () => {
  const folder = scratch({ "api/Shop.java": controller('@GetMapping("/hats") org.absent.Hat get() {}') });
  const { status, stderr } = await run(folder, "export api --format openapi");
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^api\/Shop\.java:4:\d+: warning: .*org\.absent\.Hat/m)]);
});

test("--config replaces the input's settings, and names files beside itself", async () => {
  const folder = scratch({
    ...under("api", { ...PROJECT, "restdrop.json": '{ "title": "Own", "version": "9" }' }),
    "conf/public.json": '{ "title": "Given", "introductionFile": "../intro.md" }',
    "intro.md": "Welcome",
  });
  const infoOf = async (flags) => JSON.parse((await run(folder, `export api -f model${flags}`)).stdout).info;
  expect(await infoOf("")).toMatchObject({ title: "Own", version: "9" });
  const info = await infoOf(" --config conf/public.json");
  expect([info.title, info.description, info.version]).toEqual(["Given", "Welcome", undefined]);
});

test("narrowing leaves the rest out of the export and of its list of changes", async () => {
  const secret = controller('@GetMapping("/secret") void get() {}').replace("Shop", "Admin");
  const folder = scratch({ "new/Shop.java": controller(), "old/Shop.java": controller(), "old/Admin.java": secret });
  expect(pathsIn((await run(folder, "export old -f openapi --group shop")).stdout)).toEqual(["/hats"]);
  expect((await run(folder, "export new -f html --changes old")).stdout).toContain("GET /secret");
  expect((await run(folder, "export new -f html --changes old --group shop")).stdout).not.toContain("GET /secret");
});

test("links that loop, dangle or repeat a folder are harmless", async () => {
  const folder = scratch({
    ...under("api", PROJECT),
    "neighbour/B.java": controller('@GetMapping("/no") void b() {}'),
  });
  for (const [link, target] of Object.entries({ self: "self", here: ".", up: "..", again: "src", "Gone.java": "no" })) {
    symlinkSync(target, join(folder, "api", link));
  }
  const { stdout, stderr } = await run(folder, "export api -f model");
  expect(JSON.parse(stdout).operations).toMatchObject([{ origin: { file: "src/main/java/Shop.java" } }]);
  expect(stderr).toMatch(/Gone\.java was left out/);
});

test.each([
  ["export absent -f openapi", /absent cannot be read: no such file/],
  ["export api", /--format is missing.*openapi/],
  ["export api -f pdf", /no format "pdf".*openapi/],
  ["export api -f model --bogus", /unknown option '--bogus'/],
  ["export -f model", /missing required argument/],
  ["export api -f model --split", /--split does not go with model/],
  ["export api -f model --group none", /no group "none"/],
  ["export api -f docx", /needs --out/],
  ["export api -f model --watch", /--watch needs --out/],
  ["export api -f model --config bad.json", /bad\.json:2: .*language/],
  ["export api wrong -f model", /wrong\/restdrop\.json:1: exclude/],
  ["export api -f model -q --config open.json", /open\.json: The pattern regex:\/hats\/\( is not a regular/],
  ["export api -f model -o bad.json/x", /cannot be written/],
  ["export Plain.java -f model", /No endpoints were found in 1 Java file/],
  ["export Plain.java -f model -o Plain.java", /would overwrite the input/],
  ["export bad.json -f model", /not a Restdrop model/],
  ["check api --fail-on never", /Allowed choices/],
  ["publish api", /no command "publish"/],
  ["--port many", /A port is a number/],
])("%s ends with 2 and one line", async (line, message) => {
  const folder = scratch({
    ...under("api", PROJECT),
    "Plain.java": "class Plain {}",
    "wrong/restdrop.json": '{"exclude": 1}',
    "open.json": '{"exclude": {"paths": ["regex:/hats/("]}}',
    "bad.json": '{\n"language": 1}',
  });
  const { status, stdout, stderr } = await run(folder, line);
  expect([status, stdout, stderr.trimEnd().split("\n")]).toEqual([2, "", [expect.stringMatching(message)]]);
});

test("control characters from the sources never reach the terminal", async () => {
  const path = "/a\\033[2J\\u009b\\u202e";
  const folder = scratch({
    "new/\x1b[31m.java": controller(`@GetMapping("${path}") org.absent.Hat getAll() {}`),
    "old/A.java": controller(),
  });
  for (const line of ["export new -f text", "export new -f model", "check new", "check new -f json", "diff old new"]) {
    const { status, stdout, stderr } = await run(folder, line);
    expect([status, stdout + stderr]).toEqual([0, expect.not.stringMatching(/[^\P{Cc}\n\t]|\u202e/u)]);
  }
  expect(JSON.parse((await run(folder, "export new -f model")).stdout).operations[0].path).toBe("/a\x1b[2J\x9b\u202e");
});

test("--watch follows edits and new folders, and outlives having no endpoints or no input", async () => {
  const folder = scratch({ "api/Shop.java": controller() });
  const { output } = start(folder, "export api -f openapi -o api/openapi.json --watch");
  const written = () => pathsIn(readFileSync(join(folder, "api/openapi.json"), "utf8"));
  await expect.poll(written, PATIENTLY).toEqual(["/hats"]);
  writeFileSync(join(folder, "api/Shop.java"), "class Shop {}");
  await expect.poll(() => output.stderr, PATIENTLY).toMatch(/No endpoints/);
  expect(written()).toEqual(["/hats"]);
  mkdirSync(join(folder, "api/more/deep"), { recursive: true });
  for (const path of ["/caps", "/berets"]) {
    writeFileSync(join(folder, "api/more/deep/Shop.java"), controller(`@GetMapping("${path}") void list() {}`));
    await expect.poll(written, PATIENTLY).toEqual([path]);
  }
  renameSync(join(folder, "api"), join(folder, "away"));
  await expect.poll(() => output.stderr, PATIENTLY).toMatch(/api cannot be read/);
  writeFileSync(join(folder, "away/more/deep/Shop.java"), controller());
  renameSync(join(folder, "away"), join(folder, "api"));
  await expect.poll(written, PATIENTLY).toEqual(["/hats"]);
});

describe("nothing is written outside --out", () => {
  const first = { path: "index.md", content: "x" };

  test.each(["../x.md", "/x.md", "a/../../x.md", "..\\x.md", "C:x.md"])("for the name %s", (path) => {
    const folder = scratch();
    expect(() => writeOutput([first, { path, content: "x" }], join(folder, "out"), true)).toThrow(/outside/);
    expect(readdirSync(folder)).toEqual([]);
  });

  test("through a link in it", () => {
    const folder = scratch({ "out/keep": "", "elsewhere/keep": "" });
    symlinkSync("../elsewhere", join(folder, "out/groups"));
    expect(() => writeOutput([{ path: "groups/a.md", content: "x" }], join(folder, "out"), true)).toThrow(/link/);
    expect(existsSync(join(folder, "elsewhere/a.md"))).toBe(false);
  });

  test("for a group called ../../x", async () => {
    const tagged = controller().replace("@Rest", '@io.swagger.v3.oas.annotations.tags.Tag(name = "../../x") @Rest');
    const folder = scratch({ "Shop.java": tagged });
    expect((await run(folder, "export Shop.java -f markdown --split -o a/b/out")).status).toBe(0);
    const outside = readdirSync(folder, { recursive: true }).filter((path) => !path.startsWith(join("a/b/out/")));
    expect(outside.sort()).toEqual(["Shop.java", "a", join("a/b"), join("a/b/out")]);
  });
});
