import { SAMPLE_FOLDER, sampleProject } from "../files/sample";
import { importAsNew } from "./importing";
import { goTo } from "./projects";
import { knownProjects, useApp } from "./store";

/** A second visit to the sample opens the stored one. */
export function openSample(): Promise<void> {
  const stored = knownProjects(useApp.getState()).find(({ inputName }) => inputName === SAMPLE_FOLDER);
  return stored ? goTo({ kind: "project", id: stored.id }) : importAsNew(sampleProject);
}
