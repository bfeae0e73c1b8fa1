import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function findChromium() {
  return process.env.CHROME_PATH ?? onPath(...NAMES) ?? [chromium.executablePath()].find((path) => existsSync(path));
}

/** Runs once, before any test. */
export function setup() {
  if (findChromium()) return;
  try {
    execFileSync("npx", ["playwright-core", "install", "chromium"], { stdio: "inherit", timeout: 300_000 });
  } catch {
    console.error("Playwright's Chromium is out of reach. Installing Debian's package.");
    const install = ["sh", "-c", "apt-get update && apt-get install --yes chromium"];
    const [command, ...args] = process.getuid?.() === 0 ? install : ["sudo", ...install];
    execFileSync(command, args, { stdio: "inherit" });
  }
}

export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}
