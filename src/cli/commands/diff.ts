import { changesAsMarkdown, changesAsText, compareModels } from "../../diff";
import type { ApiModel, ChangeReport } from "../../model";
import { deliver, refuseToOverwrite } from "../output";
import { modelOf, readProject, tellDiagnostics, type SourceOptions } from "../load";
import { asJson } from "../terminal";

export interface DiffOptions extends SourceOptions {
  readonly format: keyof typeof FORMATS;
  readonly out?: string;
  readonly failOn?: "breaking" | "notable";
}

const FORMATS = {
  text: changesAsText,
  markdown: changesAsMarkdown,
  json: (report: ChangeReport) => asJson({ format: "restdrop-changes", version: 1, ...report }),
};

/** Resolves to whether `--fail-on` was met. */
export async function diff(from: string, to: string, options: DiffOptions): Promise<boolean> {
  const { format, failOn, out } = options;
  refuseToOverwrite([from, to, options.config], out);
  const side = async (input: string): Promise<ApiModel> => {
    const project = await readProject([input], options);
    const model = modelOf(project, options);
    tellDiagnostics(model, project, options);
    return model;
  };
  const report = compareModels(await side(from), await side(to), { from, to });
  deliver(FORMATS[format](report), out);
  return failOn !== undefined && report.changes.some(({ impact }) => impact === "breaking" || impact === failOn);
}
