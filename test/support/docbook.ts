import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

/** DocBook 5.0's RELAX NG schema, where Debian's `docbook5-xml` puts it. */
export const DOCBOOK_SCHEMA = process.env.DOCBOOK_SCHEMA ?? "/usr/share/xml/docbook/schema/rng/5.0/docbook.rng";

/** Runs once, before any test. If the schema stays missing, the tests that need it fail and say so. */
export function setup() {
  if (existsSync(DOCBOOK_SCHEMA) || process.env.DOCBOOK_SCHEMA || !existsSync("/etc/debian_version")) return;
  console.error("Installing Debian's docbook5-xml, whose schema the DocBook tests need.");
  const install = ["sh", "-c", "apt-get update && apt-get install --yes --no-install-recommends docbook5-xml"];
  const [command, ...args] = process.getuid?.() === 0 ? install : ["sudo", ...install];
  try {
    execFileSync(command, args, { stdio: "inherit" });
  } catch (error) {
    console.error(`docbook5-xml could not be installed: ${error.message}`);
  }
}
