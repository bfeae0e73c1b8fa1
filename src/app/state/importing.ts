import { proxy } from "comlink";
import type { Basis, Imported } from "../../../workers/messages";
import { InputError } from "../../model";
import { newId, partOf, revised, type Project, type ProjectRecord } from "../../storage";
import type { Choice } from "../files/choice";
import { withAnalysis } from "./analysis-client";
import { rememberFolder } from "./folders";
import { runJob, type JobControl } from "./jobs";
import { commit, findProject } from "./projects";
import { dismiss, knownProjects, notify, showDialog, useApp } from "./store";
import { versionOf } from "./versions";

const BLANK: Basis = { edits: [], settings: {}, offerInterfaces: false };

class OnlyInterfaces extends InputError {}

export function basisOf(project: Project): Basis {
  const { sourcesId, edits, settings, offerInterfaces } = project.record;
  return { sources: sourcesId ? partOf(project, sourcesId) : undefined, edits, settings, offerInterfaces };
}

async function read(choice: Choice, mode: "add" | "replace", basis: Basis, control: JobControl): Promise<Imported> {
  const files = await control.cancellable(choice.files);
  const result = await control.cancellable(() =>
    withAnalysis(async (analysis) => analysis.importFiles(files, mode, basis, proxy(control.onProgress))),
  );
  if (result.kind === "imported") return result;
  throw new (result.hasInterfaces ? OnlyInterfaces : InputError)(result.explanation);
}

function withImported(project: Project, { docs, sources, snapshot, edits }: Imported): Project {
  return revised(project, { current: snapshot, sourcesId: sources?.id, edits }, sources ? [docs, sources] : [docs]);
}

export function importAsNew(choice: Choice, offerInterfaces = false): Promise<void> {
  return runJob(`Reading ${choice.name}`, async (control) => {
    try {
      const imported = await read(choice, "replace", { ...BLANK, offerInterfaces }, control);
      const { title: name, inputName, snapshot: current } = imported;
      const folder = await choice.folder;
      const identity = { id: newId(), revision: 0, name, inputName, folderName: folder?.name };
      const record = { ...identity, current, versions: [], edits: [], settings: {}, offerInterfaces };
      const earlier = knownProjects(useApp.getState()).find((other) => isSameProject(other, record));
      await commit(withImported({ record, parts: new Map() }, imported), { entry: "push" });
      if (folder) await rememberFolder(record.id, folder);
      if (earlier) offerToKeep(earlier);
    } catch (error) {
      if (!(error instanceof OnlyInterfaces)) throw error;
      const actions = [{ label: "Document its public interfaces", run: () => void importAsNew(choice, true) }];
      notify({ topic: "work", tone: "error", title: `${choice.name} has no endpoints`, text: error.message, actions });
    }
  });
}

/** Names of archives change from release to release, and most of an API's groups do not. */
function isSameProject(earlier: ProjectRecord, later: ProjectRecord): boolean {
  const groups = new Set(earlier.current.groupIds);
  const shared = later.current.groupIds.filter((id) => groups.has(id)).length;
  const isNamesake = earlier.inputName === later.inputName;
  return shared > (isNamesake ? 0 : Math.max(groups.size, later.current.groupIds.length) / 2);
}

function offerToKeep(earlier: ProjectRecord): void {
  notify({
    topic: "earlier",
    tone: "info",
    title: `You have opened “${earlier.name}” before`,
    text: "Keep the earlier one as a version of this project, and see what changed.",
    actions: [{ label: "Keep it as a version…", run: () => showDialog({ kind: "earlier", earlier }) }],
  });
}

/** Joins two projects. The result has the later one's sources, and the earlier one's name, settings and versions. */
export function absorbEarlier(id: string, earlierId: string, versionName: string): Promise<void> {
  return runJob("Keeping the earlier version", async (control) => {
    dismiss("earlier");
    const [later, earlier] = [await findProject(id), await findProject(earlierId)];
    const { name, current, versions } = earlier.record;
    const joined = revised(
      { record: later.record, parts: new Map([...earlier.parts, ...later.parts]) },
      {
        name,
        settings: { ...earlier.record.settings, ...later.record.settings },
        versions: [...versions, versionOf(current, versionName), ...later.record.versions],
      },
    );
    const isStale = joined.record.sourcesId && Object.keys(earlier.record.settings).length > 0;
    await commit(isStale ? await control.cancellable(() => reanalysed(joined)) : joined, { absorbed: earlier.record });
  });
}

export async function reanalysed(project: Project): Promise<Project> {
  const { docs, snapshot, edits } = await withAnalysis((analysis) => analysis.reanalyze(basisOf(project)));
  return revised(project, { current: snapshot, edits }, [docs]);
}

/** Reads new sources into a project. With `versionName`, its docs until now are kept as a version. */
export async function updateSources(
  id: string,
  choice: Choice,
  { mode, versionName }: { readonly mode: "add" | "replace"; readonly versionName?: string },
  control: JobControl,
): Promise<void> {
  const project = await findProject(id);
  const { current, versions, edits, folderName } = project.record;
  const imported = await read(choice, mode, basisOf(project), control);
  const folder = mode === "replace" ? await choice.folder : undefined;
  const kept = versionName === undefined ? [] : [versionOf(current, versionName)];
  const change = { versions: [...versions, ...kept], folderName: folder?.name ?? folderName };
  await commit(withImported(revised(project, change), imported));
  if (folder) await rememberFolder(id, folder);
  const details = edits.map(({ path }) => path).filter((path) => !imported.edits.some((edit) => edit.path === path));
  if (details.length > 0) {
    notify({ topic: "work", tone: "warning", title: "Newer files took the place of your edits", details });
  }
}

export function addSources(id: string, choice: Choice): Promise<void> {
  return runJob(`Adding ${choice.name}`, (control) => updateSources(id, choice, { mode: "add" }, control));
}

export function replaceSources(id: string, choice: Choice, versionName?: string): Promise<void> {
  return runJob(`Reading ${choice.name}`, (control) =>
    updateSources(id, choice, { mode: "replace", versionName }, control),
  );
}

/** Keeps sources or an export as a version of the project, and compares the current docs with it. */
export function importAsVersion(id: string, choice: Choice): Promise<void> {
  return runJob(`Reading ${choice.name}`, async (control) => {
    const project = await findProject(id);
    const { settings, offerInterfaces, versions } = project.record;
    const { snapshot, docs } = await read(choice, "replace", { ...BLANK, settings, offerInterfaces }, control);
    const version = versionOf(snapshot, choice.name);
    await commit(revised(project, { versions: [...versions, version] }, [docs]));
    useApp.setState({ comparison: { from: version.id } });
  });
}
