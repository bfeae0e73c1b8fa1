import { InputError, MODEL_VERSION } from "../../model";
import { asStorageError, newId, partOf, revised, unpackPart } from "../../storage";
import type { Docs, Project, ProjectRecord, StorageError } from "../../storage";
import { enqueue } from "./jobs";
import { library, refreshList } from "./library";
import { enter, isAt, placeInAddress } from "./place";
import { dismiss, notify, notifyFailure, useApp, type Notice, type Place } from "./store";

/** Carries the id of each project that a tab saves or deletes. */
const otherTabs = new BroadcastChannel("restdrop");

function setUnsaved(id: string, project: Project | undefined): void {
  const unsaved = new Map(useApp.getState().unsaved);
  if (project) unsaved.set(id, project);
  else unsaved.delete(id);
  useApp.setState({ unsaved });
}

/** The project as this tab knows it. */
export async function findProject(id: string): Promise<Project> {
  const { open, unsaved } = useApp.getState();
  const project =
    unsaved.get(id) ?? (open?.project.record.id === id ? open.project : await (await library())?.load(id));
  if (!project) throw new InputError("It is not stored in this browser. Drop its sources, or an export of it.");
  return project;
}

async function readDocs(project: Project): Promise<Docs> {
  const { open } = useApp.getState();
  const { docsId } = project.record.current;
  if (open?.project.record.current.docsId === docsId) return open.docs;
  const docs = await unpackPart<Docs>(partOf(project, docsId));
  if (docs.model.version > MODEL_VERSION) {
    throw new InputError("It was saved by a newer release of Restdrop, and is left untouched. Use that release.");
  }
  return docs;
}

/** Stores a project, or else keeps it in this tab. */
async function store(project: Project, absorbed?: ProjectRecord): Promise<{ kept: Project; error?: StorageError }> {
  const { id } = project.record;
  try {
    const saved = await (await library())?.save(project, absorbed);
    setUnsaved(id, saved ? undefined : project);
    if (absorbed) setUnsaved(absorbed.id, undefined);
    for (const changed of absorbed ? [id, absorbed.id] : [id]) otherTabs.postMessage(changed);
    await refreshList();
    return { kept: saved ?? project };
  } catch (error) {
    setUnsaved(id, project);
    return { kept: project, error: asStorageError(error) };
  }
}

/** Saves a project, and then shows it if it is open or `entry` says how to get there. */
export async function commit(
  project: Project,
  { entry, absorbed }: { readonly entry?: "push" | "replace"; readonly absorbed?: ProjectRecord } = {},
): Promise<void> {
  const place: Place = { kind: "project", id: project.record.id };
  const reading = entry || isAt(place) ? readDocs(project) : undefined;
  const [{ kept, error }, docs] = await Promise.all([store(project, absorbed), reading]);
  if (entry) enter(place, entry);
  if (docs && isAt(place)) useApp.setState({ open: { project: kept, docs } });
  if (error) notify(notSaved(project.record, error));
  else dismiss("saving");
}

export function changeProject(
  id: string,
  description: string,
  change: (project: Project) => Project | Promise<Project>,
): Promise<void> {
  return enqueue(description, async () => commit(await change(await findProject(id))));
}

export function saveAgain(id: string): Promise<void> {
  return changeProject(id, "Saving", (project) => project);
}

function notSaved({ id, name }: ProjectRecord, { fault, message }: StorageError): Notice {
  const actions =
    fault === "conflict"
      ? [
          { label: "Save mine as a copy", run: () => void saveAsCopy(id) },
          { label: "Discard mine", run: () => void loadLatest(id) },
        ]
      : [{ label: "Save again", run: () => void saveAgain(id) }];
  const text = `${message} What was stored before is whole, and your changes last as long as this tab.`;
  return { topic: "saving", tone: "warning", title: `“${name}” is not saved`, text, actions };
}

function saveAsCopy(id: string): Promise<void> {
  return enqueue("Saving a copy", async () => {
    const project = await findProject(id);
    const copy = revised(project, { id: newId(), revision: 0, name: `${project.record.name} (copy)` });
    await commit(copy, { entry: "replace" });
    setUnsaved(id, undefined);
  });
}

function loadLatest(id: string): Promise<void> {
  setUnsaved(id, undefined);
  return goTo({ kind: "project", id }, "replace");
}

export async function goTo(place: Place, entry: "push" | "replace" | "keep" = "push"): Promise<void> {
  enter(place, entry);
  if (place.kind !== "project") return;
  try {
    const project = await findProject(place.id);
    const docs = await readDocs(project);
    if (isAt(place)) useApp.setState({ open: { project, docs } });
  } catch (error) {
    if (isAt(place)) enter({ kind: "home" }, "replace");
    notifyFailure("The project could not be opened", error);
  }
}

export function renameProject(id: string, name: string): Promise<void> {
  return changeProject(id, "Renaming a project", (project) => revised(project, { name }));
}

export function deleteProject(id: string): Promise<void> {
  return enqueue("Deleting a project", async () => {
    await (await library())?.remove(id);
    setUnsaved(id, undefined);
    otherTabs.postMessage(id);
    await refreshList();
    if (isAt({ kind: "project", id })) enter({ kind: "home" }, "replace");
  });
}

async function heedOtherTab(id: string): Promise<void> {
  await refreshList();
  if (!isAt({ kind: "project", id })) return;
  const isDeleted = !useApp.getState().stored.some((record) => record.id === id);
  notify({
    topic: "saving",
    tone: "warning",
    title: `This project was ${isDeleted ? "deleted" : "changed"} in another tab`,
    text: "This tab still shows it as it was.",
    actions: [
      ...(isDeleted ? [] : [{ label: "Load the latest", run: () => void loadLatest(id) }]),
      { label: "Save mine as a copy", run: () => void saveAsCopy(id) },
    ],
  });
}

export function startProjects(): void {
  otherTabs.addEventListener("message", ({ data }: MessageEvent<string>) => void heedOtherTab(data));
  addEventListener("popstate", () => isAt(placeInAddress()) || void goTo(placeInAddress(), "keep"));
  void goTo(placeInAddress(), "keep");
  void refreshList();
}
