import { watch, type FSWatcher } from "node:fs";
import type { SourceFile } from "../model";
import { failureLine, systemReason } from "./failure";
import type { Project } from "./load";
import { tell } from "./terminal";

/** An editor's save, or a checkout, is several events in a row. */
const SETTLE_MILLISECONDS = 100;

/** Calls `act` now and whenever the project's files have changed, until the process is stopped. */
export async function follow(read: () => Promise<Project>, act: (project: Project) => Promise<void>): Promise<void> {
  let project = await read();
  let usedFiles: readonly SourceFile[] | undefined;
  for (;;) {
    const change = nextChange(project.folders);
    try {
      // Reading once the watchers stand misses no edit.
      project = await read();
      if (!usedFiles || project.model || !areSame(usedFiles, project.files)) {
        usedFiles = project.files;
        await act(project);
      }
    } catch (error) {
      tell(failureLine(error));
    }
    if (change.covers(project.folders)) await change.happened;
    change.stop();
  }
}

interface Change {
  readonly happened: Promise<void>;
  covers(folders: readonly string[]): boolean;
  stop(): void;
}

/** One watcher a folder: a recursive one would descend into `node_modules` and `.git`. */
function nextChange(folders: readonly string[]): Change {
  const watched = new Set(folders);
  const watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  const happened = new Promise<void>((resolve) => {
    const settle = (): void => void (timer ??= setTimeout(resolve, SETTLE_MILLISECONDS));
    const failures = [...watched].flatMap((folder) => {
      try {
        watchers.push(watch(folder, settle).on("error", settle));
        return [];
      } catch (error) {
        const isGone = (error as NodeJS.ErrnoException).code === "ENOENT";
        return isGone ? [] : `restdrop: warning: ${folder} cannot be watched: ${systemReason(error)}.`;
      }
    });
    tell(failures.slice(0, 1));
  });
  return {
    happened,
    covers: (others) => others.every((folder) => watched.has(folder)),
    stop: () => watchers.forEach((watcher) => watcher.close()),
  };
}

function areSame(left: readonly SourceFile[], right: readonly SourceFile[]): boolean {
  const isAlsoRight = ({ path, text }: SourceFile, at: number): boolean =>
    path === right[at]?.path && text === right[at].text;
  return left.length === right.length && left.every(isAlsoRight);
}
