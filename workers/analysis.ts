import { expose } from "comlink";
import { analyze, resolveSettings, SyntaxCache, syntaxDiagnostics, warmUp, withoutSecrets } from "../src/analysis";
import { checkQuality } from "../src/checks";
import { compareModels } from "../src/diff";
import { explainNoEndpoints, readInputs } from "../src/intake";
import { readPasted } from "../src/intake/pasted";
import { InputError } from "../src/model";
import type { ApiModel, ChangeReport, Diagnostic, OnProgress, SourceFile } from "../src/model";
import { allFiles, lastingEdits, NO_SOURCES, packPart, unpackPart, withAdded, withReplaced } from "../src/storage";
import type { Docs, Part, SourceSet } from "../src/storage";
import type { Analysed, Basis, ChosenFile, Imported, NoEndpoints, PasteResult } from "./messages";

const PROGRESS_INTERVAL_MS = 100;
const cache = new SyntaxCache();
let unpacked: { readonly id: string; readonly sources: SourceSet } | undefined;

async function sourcesOf({ sources }: Basis): Promise<SourceSet> {
  if (!sources) return NO_SOURCES;
  if (unpacked?.id !== sources.id) unpacked = { id: sources.id, sources: await unpackPart(sources) };
  return unpacked.sources;
}

function throttled(onProgress: OnProgress): OnProgress {
  let last = { stage: "", time: 0 };
  return (progress) => {
    const time = performance.now();
    if (progress.stage === last.stage && time - last.time < PROGRESS_INTERVAL_MS) return;
    last = { stage: progress.stage, time };
    onProgress(progress);
  };
}

function modelOf(sources: SourceSet, { edits, settings, offerInterfaces }: Basis, onProgress?: OnProgress): ApiModel {
  const options = { cache, diagnostics: sources.diagnostics, offerInterfaces };
  return analyze(allFiles(sources, edits), settings, onProgress, options);
}

function packed(model: ApiModel, sources: SourceSet, edits: readonly SourceFile[]): Analysed {
  const quality = checkQuality(model);
  // The model already holds the diagnostics of these files.
  const { settings, imports } = resolveSettings(allFiles(sources, edits), {}, () => undefined);
  const docs = packPart({ model, quality, fileSettings: settings, imports } satisfies Docs);
  const snapshot = {
    docsId: docs.id,
    savedAt: Date.now(),
    endpointCount: model.operations.length,
    score: quality.score,
    groupIds: model.groups.map(({ id }) => id),
    apiVersion: model.info.version,
  };
  return { docs, snapshot, edits };
}

async function importFiles(
  chosen: readonly ChosenFile[],
  mode: "add" | "replace",
  basis: Basis,
  onProgress: OnProgress,
): Promise<Imported | NoEndpoints> {
  const report = throttled(onProgress);
  const inputs = chosen.map(({ path, blob }) => ({
    path,
    size: blob instanceof Blob ? blob.size : 0,
    read: async () => (blob instanceof Blob ? new Uint8Array(await blob.arrayBuffer()) : Promise.reject(blob)),
  }));
  const read = await readInputs(inputs, {
    encoding: basis.settings.encoding,
    onProgress: report,
    isAddition: mode === "add",
  });
  const described = (model: ApiModel) => ({ kind: "imported", inputName: read.name, title: model.info.title }) as const;
  if (read.model) {
    if (mode === "add") throw new InputError("An export holds no sources to add. Open it, or compare with it.");
    return { ...described(read.model), ...packed(read.model, NO_SOURCES, []) };
  }

  const before = await sourcesOf(basis);
  const batch = { files: read.files.map(withoutSecrets), diagnostics: read.diagnostics };
  const areLoose = read.files.every(({ path }) => chosen.some((file) => file.path === path));
  const sources =
    mode === "add" ? withAdded(before, batch, areLoose ? undefined : read.name) : withReplaced(before, batch);
  const edits = lastingEdits(basis.edits, before, sources);
  const model = modelOf(sources, { ...basis, edits }, report);
  if (model.operations.length === 0 && mode === "replace") {
    const hasInterfaces = modelOf(sources, { ...basis, edits, offerInterfaces: true }).operations.length > 0;
    return { kind: "no-endpoints", explanation: explainNoEndpoints(model), hasInterfaces };
  }
  const part = packPart(sources);
  unpacked = { id: part.id, sources };
  return { ...described(model), ...packed(model, sources, edits), sources: part };
}

async function reanalyze(basis: Basis): Promise<Analysed> {
  const sources = await sourcesOf(basis);
  const edits = basis.edits.map(withoutSecrets);
  return packed(modelOf(sources, { ...basis, edits }), sources, edits);
}

/** The file as it was given, without edits. */
async function readSource(basis: Basis, path: string): Promise<string | undefined> {
  return allFiles(await sourcesOf(basis)).find((file) => file.path === path)?.text;
}

function checkSyntax(file: SourceFile): readonly Diagnostic[] {
  return file.path.toLowerCase().endsWith(".java") ? syntaxDiagnostics(file) : [];
}

/** It leaves the cache alone, which belongs to the open project. */
function analyzePasted(text: string): PasteResult {
  const file = readPasted(text);
  const model = analyze([file], {}, undefined, { offerInterfaces: true });
  return { model, quality: checkQuality(model), syntax: syntaxDiagnostics(file), source: file.text };
}

async function compare(before: Part, after: Part, names: { from: string; to: string }): Promise<ChangeReport> {
  const [older, newer] = await Promise.all([unpackPart<Docs>(before), unpackPart<Docs>(after)]);
  return compareModels(older.model, newer.model, names);
}

const analysis = { importFiles, reanalyze, readSource, checkSyntax, analyzePasted, compare };
export type Analysis = typeof analysis;
expose(analysis);

// Until the first message comes, which is when the author has chosen something.
const idle = new AbortController();
addEventListener("message", () => idle.abort(), { once: true });
void warmUp(idle.signal);
