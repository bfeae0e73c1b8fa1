import { annotationProse, selects } from "../../dialects";
import type { FrameworkContext } from "../../frameworks/framework";
import { groupBy, type ApiModel, type Group, type Operation } from "../../model";
import { Ids } from "../ids";
import { subjectOf } from "./operations";

function chosenName(operation: Operation, context: FrameworkContext): string | undefined {
  const { groups, groupByPathSegment } = context.settings;
  const chosen = groups?.find((group) => selects(group, subjectOf(operation, context), context));
  if (chosen || groupByPathSegment === undefined || operation.kind !== "http") return chosen?.name;
  return operation.path.split("/")[groupByPathSegment + 1] || undefined;
}

/** Moves operations into the groups that settings give them, and puts groups in the settings' order. */
export function withGroups(model: ApiModel, context: FrameworkContext): ApiModel {
  const { groups: wanted = [], sections = [], groupByPathSegment } = context.settings;
  if (wanted.length === 0 && sections.length === 0 && groupByPathSegment === undefined) return model;

  const ids = new Ids();
  for (const { id } of model.groups) ids.take(id);
  const members = new Map<Group, Operation[]>(model.groups.map((group) => [group, []]));
  const byId = new Map(model.groups.map((group) => [group.id, group]));
  const byName = new Map(model.groups.toReversed().map((group) => [group.name, group]));
  for (const operation of model.operations) {
    const name = chosenName(operation, context);
    if (name && !byName.has(name)) byName.set(name, { id: ids.take(name), name });
    const group = name ? byName.get(name) : byId.get(operation.groupId);
    if (!group) continue;
    if (!members.has(group)) members.set(group, []);
    members.get(group)?.push(operation);
  }

  // A group that holds all of one controller and nothing else is that controller under another name.
  const formerly = groupBy(model.operations, ({ groupId }) => groupId);
  const renamedFrom = (operations: readonly Operation[]): Group | undefined =>
    model.groups.find(
      ({ id }) => formerly.get(id)?.length === operations.length && operations.every((one) => one.groupId === id),
    );
  const last = (index: number): number => (index < 0 ? Number.MAX_SAFE_INTEGER : index);
  const placed = [...members]
    .filter(([, operations]) => operations.length > 0)
    .map(([group, operations]) => {
      const chapter = sections.findIndex(
        (section) =>
          section.name === group.section ||
          operations.some((one) => selects(section, subjectOf(one, context), context)),
      );
      const position = wanted.findIndex((one) => one.name === group.name);
      const [section, written] = [sections[chapter]?.name, wanted[position]?.description];
      const description = written
        ? annotationProse(written)
        : (group.description ?? renamedFrom(operations)?.description);
      const described = {
        ...group,
        ...(section && { section }),
        ...(description && { description }),
      };
      const moved = operations.map((one) => ({ ...one, groupId: group.id }));
      return { group: described, operations: moved, chapter: last(chapter), position: last(position) };
    })
    .sort((left, right) => left.chapter - right.chapter || left.position - right.position);
  return { ...model, groups: placed.map((one) => one.group), operations: placed.flatMap((one) => one.operations) };
}
