import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const COMMAND = resolve(process.env.RESTDROP_DIST ?? "dist", "cli", "restdrop.js");

export const controller = (members = '@GetMapping("/hats") String list() { return ""; }') =>
  `import org.springframework.web.bind.annotation.*;\n@RestController\nclass Shop {\n${members}\n}\n`;

/** A folder with these files, removed after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "restdrop-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Starts the built command. `output` grows as it prints. */
export function start(folder, line) {
  const child = spawn(process.execPath, [COMMAND, ...line.split(" ")], { cwd: folder });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  onTestFinished(() => void child.kill());
  return { output, ended: new Promise((done) => child.on("close", (status) => done({ status, ...output }))) };
}

export const run = (folder, line) => start(folder, line).ended;

export const PATIENTLY = { timeout: 60_000 };
