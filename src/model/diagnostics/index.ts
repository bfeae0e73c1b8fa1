import type { Origin } from "../source";
import { frameworkDiagnostics } from "./frameworks";
import { intakeDiagnostics } from "./intake";
import { javaDiagnostics } from "./java";
import { projectDiagnostics } from "./project";
import { schemaDiagnostics } from "./schema";
import { settingsDiagnostics } from "./settings";

const catalogue = {
  ...intakeDiagnostics,
  ...javaDiagnostics,
  ...projectDiagnostics,
  ...schemaDiagnostics,
  ...settingsDiagnostics,
  ...frameworkDiagnostics,
};

export type DiagnosticCode = keyof typeof catalogue;
export type DiagnosticLevel = "error" | "warning" | "info";

export interface Diagnostic {
  /** A `DiagnosticCode`, though a stored model may hold one that this release does not know. */
  readonly code: string;
  readonly level: DiagnosticLevel;
  readonly message: string;
  /** The `{name}` of the message, such as the type that is missing. */
  readonly subject?: string;
  readonly origin?: Origin;
}

export type Report = (diagnostic: Diagnostic) => void;

export function diagnostic(
  code: DiagnosticCode,
  values: Readonly<Record<string, string | number>>,
  origin?: Origin,
): Diagnostic {
  const { level, text } = catalogue[code];
  const message = text.replace(/\{(\w+)\}/g, (whole, key: string) => String(values[key] ?? whole));
  const subject = values["name"];
  return {
    code,
    level,
    message,
    ...(subject !== undefined && { subject: String(subject) }),
    ...(origin && { origin }),
  };
}
