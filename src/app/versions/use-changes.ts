import { useEffect, useEffectEvent, useState } from "react";
import type { ChangeReport } from "../../model";
import { partOf, type Part, type Project, type ProjectRecord, type Version } from "../../storage";
import { Cancelled, withAnalysis } from "../state/analysis-client";
import { notifyFailure, useApp } from "../state/store";

export const CURRENT_NAME = "Current";

/** The version that the current docs are compared with. */
export interface Baseline {
  readonly name: string;
  readonly docs: Part;
}

/** Unless the author chose otherwise, the latest version is compared with the current docs. */
export function useCompared({ versions }: ProjectRecord): { readonly from?: Version; readonly to?: Version } {
  const comparison = useApp((state) => state.comparison);
  return {
    from: versions.find(({ id }) => id === comparison?.from) ?? versions.at(-1),
    to: versions.find(({ id }) => id === comparison?.to),
  };
}

/** Changes between two older versions must not put badges on today's cards, or link to them. */
function detached(report: ChangeReport): ChangeReport {
  const changes = report.changes.map((change) => ({
    ...change,
    schemaId: undefined,
    operations: change.operations.map(({ label }) => ({ label })),
  }));
  return { ...report, changes, newOperationIds: [], changedOperationIds: [] };
}

export function useChanges(project: Project): { readonly changes?: ChangeReport; readonly baseline?: Baseline } {
  const { from, to } = useCompared(project.record);
  const [changes, setChanges] = useState<ChangeReport>();
  const [beforeId, afterId] = [from?.docsId, (to ?? project.record.current).docsId];
  const [fromName, toName] = [from?.name ?? "", to?.name];
  const part = useEffectEvent((id: string) => partOf(project, id));

  useEffect(() => {
    if (beforeId === undefined) return;
    let isWanted = true;
    const names = { from: fromName, to: toName ?? CURRENT_NAME };
    withAnalysis(async (analysis) => analysis.compare(part(beforeId), part(afterId), names)).then(
      (report) => isWanted && setChanges(toName === undefined ? report : detached(report)),
      (error: unknown) => error instanceof Cancelled || notifyFailure("The versions could not be compared", error),
    );
    return () => void (isWanted = false);
  }, [beforeId, afterId, fromName, toName]);

  const blob = from && project.parts.get(from.docsId);
  return blob ? { changes, baseline: { name: from.name, docs: { id: from.docsId, blob } } } : {};
}
