import { groupBy, type ApiModel, type Group, type Operation } from "../../model";
import type { Scope } from "./store";

/** A group with the operations that are shown under it. */
export interface Chapter {
  /** The group's id, unless the group has both served and called operations and so comes twice. */
  readonly id: string;
  readonly group: Group;
  /** Set on the first chapter of a section. */
  readonly opensSection?: string;
  readonly operations: readonly Operation[];
}

export function isCalled(operation: Operation): boolean {
  return operation.kind === "http" && operation.isCalled === true;
}

/** What the project offers; or what it calls, when clients are all that it has. */
export function projectSize({ operations }: ApiModel): number {
  return operations.filter((operation) => !isCalled(operation)).length || operations.length;
}

export function isInScope(operation: Operation, scope: Scope | undefined): boolean {
  return !scope || operation[scope.by] === scope.id;
}

export function chaptersOf(model: ApiModel, scope: Scope | undefined, calledTitle: string): readonly Chapter[] {
  const shown = model.operations.filter((operation) => isInScope(operation, scope));
  const served = groupBy(
    shown.filter((operation) => !isCalled(operation)),
    ({ groupId }) => groupId,
  );
  const called = groupBy(shown.filter(isCalled), ({ groupId }) => groupId);
  const chapters = [served, called].flatMap((byGroup) =>
    model.groups.flatMap((group) => {
      const operations = byGroup.get(group.id);
      const id = byGroup === called && served.has(group.id) ? `${group.id}~called` : group.id;
      return operations ? [{ id, group, operations, section: byGroup === called ? calledTitle : group.section }] : [];
    }),
  );
  return chapters.map(({ section, ...chapter }, index) => ({
    ...chapter,
    opensSection: section === chapters[index - 1]?.section ? undefined : section,
  }));
}
