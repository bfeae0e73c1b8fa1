import { createDocs } from "../dialects";
import { findApplications, frameworks, type RouteContext } from "../frameworks";
import { findOtherOperations } from "../frameworks/non-http";
import { openJava, type SyntaxCache } from "../java";
import type { ApiModel, Diagnostic, OnProgress, Report, Settings, SourceFile } from "../model";
import { readProject } from "../project";
import { resolveSettings } from "../project/tools";
import { createSchemas } from "../schema";
import { configureHandlers, configureModel } from "./configure";
import { orderDiagnostics } from "./diagnostics";
import { assembleModel, withoutUnusedSchemas } from "./model";
import { describeHandlers } from "./operation";

export interface AnalyzeOptions {
  readonly cache?: SyntaxCache;
  /** From reading the input, to be listed with the rest. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Where there are no endpoints, document the public interfaces. */
  readonly offerInterfaces?: boolean;
}

/** Source files to their API model. `edits` are laid over the settings that the files themselves give. */
export function analyze(
  files: readonly SourceFile[],
  edits: Settings,
  onProgress: OnProgress = () => {},
  options: AnalyzeOptions = {},
): ApiModel {
  const diagnostics = [...(options.diagnostics ?? [])];
  const report: Report = (one) => void diagnostics.push(one);
  onProgress({ stage: "indexing", done: 0, total: files.length });
  const context = openContext(files, edits, report, options.cache);
  const handlers = frameworks.flatMap((framework, done) => {
    onProgress({ stage: "routes", done, total: frameworks.length });
    return framework.findHandlers(context);
  });
  const endpoints = describeHandlers(configureHandlers(handlers, context), context, onProgress);
  const others = findOtherOperations(context, {
    offerInterfaces: options.offerInterfaces === true && handlers.length === 0,
  });
  onProgress({ stage: "finishing", done: 0, total: 1 });
  const model = withoutUnusedSchemas(configureModel(assembleModel([...endpoints, ...others], context), context));
  return { ...model, diagnostics: orderDiagnostics([...diagnostics, ...model.diagnostics]) };
}

function openContext(files: readonly SourceFile[], edits: Settings, report: Report, cache?: SyntaxCache): RouteContext {
  const { settings } = resolveSettings(files, edits, report);
  const project = readProject(files, settings, report);
  const sources = { java: openJava(files, report, cache), project, settings, report };
  const docs = createDocs(sources);
  return { ...sources, docs, schemas: createSchemas({ ...sources, docs }), applicationsOf: findApplications(sources) };
}
