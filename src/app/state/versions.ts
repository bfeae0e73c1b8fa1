import { newId, revised, type ProjectRecord, type Snapshot, type Version } from "../../storage";
import { whenSaved } from "../words";
import { changeProject } from "./projects";

export function versionOf(snapshot: Snapshot, name: string): Version {
  return { ...snapshot, id: newId(), name };
}

function changeVersions(
  projectId: string,
  change: (versions: readonly Version[], current: Snapshot) => readonly Version[],
): Promise<void> {
  return changeProject(projectId, "Saving versions", (project) =>
    revised(project, { versions: change(project.record.versions, project.record.current) }),
  );
}

export function keepVersion(projectId: string, name: string): Promise<void> {
  return changeVersions(projectId, (versions, current) => [...versions, versionOf(current, name)]);
}

export function renameVersion(projectId: string, id: string, name: string): Promise<void> {
  return changeVersions(projectId, (versions) => versions.map((one) => (one.id === id ? { ...one, name } : one)));
}

export function deleteVersion(projectId: string, id: string): Promise<void> {
  return changeVersions(projectId, (versions) => versions.filter((one) => one.id !== id));
}

/** The API's own version, or else the time of its analysis. */
export function suggestedVersionName({ current, versions }: ProjectRecord): string {
  const isFree = (name: string): boolean => versions.every((version) => version.name !== name);
  return current.apiVersion && isFree(current.apiVersion) ? current.apiVersion : whenSaved(current.savedAt);
}
