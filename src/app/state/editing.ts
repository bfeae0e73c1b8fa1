import type { Settings } from "../../model";
import { revised, type ProjectRecord } from "../../storage";
import { reanalysed } from "./importing";
import { changeProject } from "./projects";
import { useApp } from "./store";

type Edit = (record: ProjectRecord) => Partial<ProjectRecord>;

/** Edits that wait for their turn, by project. All that arrive during one analysis share the next. */
const waiting = new Map<string, Edit[]>();

function countPending(step: 1 | -1): void {
  useApp.setState(({ pendingEdits }) => ({ pendingEdits: pendingEdits + step }));
}

function edit(id: string, change: Edit): void {
  const batch = waiting.get(id);
  if (batch) return void batch.push(change);
  const changes = [change];
  waiting.set(id, changes);
  countPending(1);
  const close = (): void => void (waiting.get(id) === changes && waiting.delete(id));
  void changeProject(id, "Applying an edit", (project) => {
    close();
    return reanalysed(changes.reduce((edited, next) => revised(edited, next(edited.record)), project));
  }).finally(() => {
    close();
    countPending(-1);
  });
}

export function editSettings(id: string, settings: Settings): void {
  edit(id, () => ({ settings }));
}

/** Without `text`, the file goes back to how it was given. */
export function editSource(id: string, path: string, text: string | undefined): void {
  edit(id, ({ edits }) => ({
    edits: [...edits.filter((file) => file.path !== path), ...(text === undefined ? [] : [{ path, text }])],
  }));
}
