import { watch, type FSWatcher } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { failureLine, systemReason } from "./failure";
import type { Project } from "./load";
import { tell } from "./terminal";

/** An editor's save, or a checkout, is several events in a row. */
const SETTLE_MILLISECONDS = 100;
const RETRY_MILLISECONDS = 1000;

/** Calls `act` now and whenever the project's files have changed, until the process is stopped. */
export async function follow(read: () => Promise<Project>, act: (project: Project) => Promise<void>): Promise<void> {
  let project = await read();
  let acted: Project | undefined;
  let lastFault: string | undefined;
  for (;;) {
    const change = nextChange(project.folders);
    // Reading once the watchers stand misses no edit.
    const next = await read().catch(failureLine);
    if (typeof next === "string") {
      if (next !== lastFault) tell((lastFault = next));
      // The input may be gone for now, with nothing left to watch.
      await setTimeout(RETRY_MILLISECONDS);
    } else {
      [project, lastFault] = [next, undefined];
      if (!acted || !areSame(acted, project)) await act((acted = project)).catch((error) => tell(failureLine(error)));
      if (change.covers(project.folders)) await change.happened.then(() => setTimeout(SETTLE_MILLISECONDS));
    }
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
  const happened = new Promise<void>((resolve) => {
    const failures = [...watched].flatMap((folder) => {
      try {
        watchers.push(watch(folder, () => resolve()).on("error", () => resolve()));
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

function areSame(left: Project, right: Project): boolean {
  return isDeepStrictEqual([left.files, left.model], [right.files, right.model]);
}
