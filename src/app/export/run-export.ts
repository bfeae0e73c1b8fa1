import { narrow, type Exporter, type ExportOptions, type Narrowing, type OutputFile } from "../../export";
import { InputError, type ApiModel } from "../../model";
import { unpackPart, type Docs } from "../../storage";
import { download } from "../files/download";
import { dismiss, notify, notifyFailure } from "../state/store";
import type { Baseline } from "../versions/use-changes";

export interface ExportRequest {
  readonly exporter: Exporter;
  readonly scope?: Narrowing;
  /** The options that are turned on. */
  readonly options?: readonly (keyof ExportOptions)[];
}

/** Reports are made anew from the narrowed models, so that they name nothing that was left out. */
async function optionsOf({ scope = {}, options = [] }: ExportRequest, model: ApiModel, baseline?: Baseline) {
  const changesSince = async ({ name, docs }: Baseline) => {
    const [{ compareModels }, before] = await Promise.all([import("../../diff"), unpackPart<Docs>(docs)]);
    try {
      return compareModels(narrow(before.model, scope), model, { from: name, to: model.info.version ?? "now" });
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`Version ${name} cannot be compared. ${error.message}`)
        : error;
    }
  };
  return {
    yaml: options.includes("yaml"),
    split: options.includes("split"),
    quality: options.includes("quality") ? (await import("../../checks")).checkQuality(model) : undefined,
    changes: options.includes("changes") && baseline ? await changesSince(baseline) : undefined,
  } satisfies ExportOptions;
}

async function zipped(files: readonly OutputFile[]): Promise<Blob> {
  const zip = new (await import("jszip")).default();
  // A fixed date, so that the same model gives the same bytes.
  const date = new Date(Date.UTC(2000, 0));
  for (const { path, content } of files) zip.file(path, content, { date, createFolders: false });
  return zip.generateAsync({ type: "blob", compression: "DEFLATE" });
}

export async function runExport(request: ExportRequest, whole: ApiModel, baseline?: Baseline): Promise<void> {
  const { exporter, scope = {} } = request;
  dismiss("export");
  try {
    const model = narrow(whole, scope);
    const [write, options] = await Promise.all([exporter.load(), optionsOf(request, model, baseline)]);
    const { files, omissions } = await write(model, options);
    const [first] = files;
    if (!first) throw new Error(omissions.join(" ") || "This project has nothing that the format can hold.");
    if (files.length > 1 || exporter.isFolder?.(options)) {
      download(`${model.info.title}-${exporter.id}.zip`, await zipped(files));
    } else {
      download(first.path, typeof first.content === "string" ? first.content : new Uint8Array(first.content));
    }
    if (omissions.length === 0) return;
    notify({ topic: "export", tone: "info", title: `What ${exporter.label} could not express`, details: omissions });
  } catch (error) {
    notifyFailure(`${exporter.label} could not be written`, error, "export");
  }
}
