import { checkQuality, isAtLeast } from "../../checks";
import { counted, type Finding, type QualityReport } from "../../model";
import { deliver, refuseToOverwrite } from "../output";
import { modelOf, readProject, tellDiagnostics, type SourceOptions } from "../load";
import { asSarif } from "../sarif";
import { asJson, located, type Locate } from "../terminal";

export interface CheckOptions extends SourceOptions {
  readonly format: keyof typeof FORMATS;
  readonly out?: string;
  readonly failOn?: Finding["level"];
}

const FORMATS = {
  text: asText,
  json: (report: QualityReport) => asJson({ format: "restdrop-quality", version: 1, ...report }),
  sarif: (report: QualityReport, locate: Locate) => asJson(asSarif(report, locate)),
};

/** Resolves to whether `--fail-on` was met. */
export async function check(inputs: readonly string[], options: CheckOptions): Promise<boolean> {
  const { format, failOn, out } = options;
  refuseToOverwrite([...inputs, options.config], out);
  const project = await readProject(inputs, options);
  const model = modelOf(project, options);
  const report = checkQuality(model);
  const reported = new Set(report.findings.map(({ message }) => message));
  const diagnostics = model.diagnostics.filter(({ message }) => !reported.has(message));
  tellDiagnostics({ ...model, diagnostics }, project, options);
  deliver(FORMATS[format](report, project.locate), out);
  return failOn !== undefined && report.findings.some(({ level }) => isAtLeast(level, failOn));
}

function asText({ findings, coverage, score }: QualityReport, locate: Locate): string {
  const count = (wanted: Finding["level"]): number => findings.filter(({ level }) => level === wanted).length;
  const shares = Object.entries(coverage).map(([aspect, { documented, total }]) => `${documented}/${total} ${aspect}`);
  const lines = [
    ...findings.map((finding) => `${located(finding, locate)} [${finding.ruleId}]`),
    ...(findings.length > 0 ? [""] : []),
    `Documented: ${shares.join(", ")}.`,
    `Quality ${score}: ${counted(count("error"), "error")}, ${counted(count("warning"), "warning")}, ${count("advice")} advice.`,
  ];
  return `${lines.join("\n")}\n`;
}
