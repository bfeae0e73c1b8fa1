import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../package.json";
import type { Finding, Origin, QualityReport } from "../model";
import type { Locate } from "./terminal";

const LEVELS: Readonly<Record<Finding["level"], string>> = { error: "error", warning: "warning", advice: "note" };

/** SARIF 2.1.0, as code scanning in GitHub, GitLab and editors reads it. */
export function asSarif({ findings, rules }: QualityReport, locate: Locate): unknown {
  const driver = {
    name: "Restdrop",
    version,
    rules: rules.map(({ id, title, reason, remedy }) => ({
      id,
      shortDescription: { text: title },
      fullDescription: { text: reason },
      help: { text: remedy },
    })),
  };
  const results = findings.map(({ ruleId, level, message, origin }) => ({
    ruleId,
    level: LEVELS[level],
    message: { text: message },
    ...(origin && { locations: [locationOf(origin, locate)] }),
  }));
  const $schema = "https://json.schemastore.org/sarif-2.1.0.json";
  return { $schema, version: "2.1.0", runs: [{ tool: { driver }, results }] };
}

function locationOf({ file, line, column }: Origin, locate: Locate): unknown {
  const path = relative(".", locate(file));
  const isOutside = isAbsolute(path) || path.startsWith(`..${sep}`);
  const uri = isOutside ? pathToFileURL(path).href : path.split(sep).map(encodeURIComponent).join("/");
  return { physicalLocation: { artifactLocation: { uri }, region: { startLine: line, startColumn: column } } };
}
