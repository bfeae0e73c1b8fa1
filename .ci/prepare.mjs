// npm's `prepare` step: builds the package, also when it is being installed from a git URL.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const run = (command) => execSync(command, { stdio: "inherit" });

// For a git URL, npm runs `npm install` in a temporary clone, and lets `--global` leak into that run. The clone then
// lacks the build's tools, and the package's global folder becomes a link to the clone, which npm is about to delete.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === "true") {
  const library = process.platform === "win32" ? "" : "lib";
  const installed = join(process.env.npm_config_global_prefix, library, "node_modules", process.env.npm_package_name);
  if (existsSync(installed) && realpathSync(installed) === realpathSync(".")) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
if (!existsSync("node_modules/vite")) run("npm ci --global=false --prefix . --include=dev --ignore-scripts --no-audit");
run("npm run build");
