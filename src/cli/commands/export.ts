import { basename } from "node:path";
import { SyntaxCache } from "../../analysis";
import { exporters, narrow } from "../../export";
import type { Exporter, ExportOptions, OutputFile } from "../../export/exporter";
import { counted, InputError, type ApiModel } from "../../model";
import { refuseToOverwrite, writeOutput } from "../output";
import { modelOf, readProject, tellDiagnostics, type Project, type SourceOptions } from "../load";
import { print, tell } from "../terminal";

export interface ExportCommandOptions extends SourceOptions {
  readonly format?: string;
  readonly out?: string;
  readonly service?: string;
  readonly api?: string;
  readonly group?: string;
  readonly audience?: string;
  readonly yaml?: boolean;
  readonly split?: boolean;
  readonly quality?: boolean;
  /** An earlier version to list the changes from. */
  readonly changes?: string;
  readonly watch?: boolean;
}

const FORMAT_FLAGS = ["yaml", "split", "quality", "changes"] as const;

export async function exportDocuments(inputs: readonly string[], options: ExportCommandOptions): Promise<void> {
  const exporter = chosenExporter(options);
  const { out, changes, watch } = options;
  refuseToOverwrite([...inputs, options.config], out);
  if (watch && out === undefined) throw new InputError("--watch needs --out.");
  const earlier = changes === undefined ? undefined : modelOf(await readProject([changes], options), options);
  const cache = watch ? new SyntaxCache() : undefined;
  const exportProject = async (project: Project): Promise<void> => {
    if (project.model && options.config !== undefined) {
      throw new InputError("--config needs sources. An export is not analysed again, so no setting would apply.");
    }
    const model = modelOf(project, options, cache);
    const narrowed = narrowedBy(options, model);
    tellDiagnostics(model, project, options);
    await write(exporter, narrowed, await exportOptions(narrowed, earlier, options), options);
  };
  const read = (): Promise<Project> => readProject(inputs, options);
  if (!watch) return exportProject(await read());
  const { follow } = await import("../watch");
  return follow(read, exportProject);
}

function chosenExporter(options: ExportCommandOptions): Exporter {
  const exporter = exporters.find(({ id }) => id === options.format);
  if (!exporter) {
    const fault = options.format === undefined ? "--format is missing" : `There is no format "${options.format}"`;
    throw new InputError(`${fault}. Choose from ${exporters.map(({ id }) => id).join(", ")}.`);
  }
  const unfit = FORMAT_FLAGS.find((flag) => options[flag] && !exporter.options?.includes(flag));
  if (!unfit) return exporter;
  const fitting = exporters.filter((other) => other.options?.includes(unfit)).map(({ id }) => id);
  throw new InputError(`--${unfit} does not go with ${exporter.id}, only with ${fitting.join(", ")}.`);
}

function narrowedBy({ service, api, group, audience }: ExportCommandOptions, model: ApiModel): ApiModel {
  return narrow(model, { service, api, group, audience });
}

async function exportOptions(
  model: ApiModel,
  earlier: ApiModel | undefined,
  options: ExportCommandOptions,
): Promise<ExportOptions> {
  const { yaml = /\.ya?ml$/i.test(options.out ?? ""), split, quality, changes: from = "" } = options;
  const names = { from: earlier?.info.version ?? basename(from), to: model.info.version ?? "this version" };
  return {
    yaml,
    split,
    quality: quality ? (await import("../../checks")).checkQuality(model) : undefined,
    changes:
      earlier && (await import("../../diff/compare")).compareModels(narrowedEarlier(options, earlier), model, names),
  };
}

/** What is kept from this export must not show as removed. The chosen part may be new, and then all of it is. */
function narrowedEarlier(options: ExportCommandOptions, earlier: ApiModel): ApiModel {
  try {
    return narrowedBy(options, earlier);
  } catch (error) {
    if (error instanceof InputError) return { ...earlier, operations: [] };
    throw error;
  }
}

async function write(
  exporter: Exporter,
  model: ApiModel,
  settings: ExportOptions,
  { out, quiet }: ExportCommandOptions,
): Promise<void> {
  const { files, omissions } = await (await exporter.load())(model, settings);
  const isFolder = exporter.isFolder?.(settings) ?? false;
  if (out === undefined) print(onlyText(exporter, isFolder ? [] : files));
  else writeOutput(files, out, isFolder);
  if (quiet) return;
  tell(omissions.map((omission) => `restdrop: info: ${omission}`));
  if (out !== undefined) tell(`Wrote ${counted(model.operations.length, "endpoint")} to ${out}`);
}

function onlyText({ id }: Exporter, [first, second]: readonly OutputFile[]): string {
  if (typeof first?.content === "string" && !second) return first.content;
  throw new InputError(`This ${id} export is ${first && !second ? "not text" : "a folder"}, so it needs --out.`);
}
