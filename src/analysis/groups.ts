import type { GroupFacts } from "../dialects";
import type { RouteContext } from "../frameworks";
import { compareText, groupBy, type Group } from "../model";
import { Ids } from "./ids";
import { type ServedEntry } from "./services";

const LAST = Number.MAX_SAFE_INTEGER;

export interface FilledGroup {
  readonly group: Group;
  readonly entries: readonly ServedEntry[];
}

/** Groups and their operations in reading order: by service, what is served first, then as ordered, then by name. */
export function groupEntries(
  entries: readonly ServedEntry[],
  declared: readonly GroupFacts[],
  context: RouteContext,
): readonly FilledGroup[] {
  const keyOf = (entry: ServedEntry): string =>
    [entry.service.id, isCalled(entry), entry.facts.group?.section, nameOf(entry)].join("\n");
  const hasServices = new Set(entries.map((entry) => entry.service)).size > 1;
  const ids = new Ids();
  return [...groupBy(entries, keyOf).values()]
    .map((members) => ({ first: members[0], members, facts: factsOf(nameOf(members[0]), members, declared) }))
    .sort(
      (left, right) =>
        Number(isCalled(left.first)) - Number(isCalled(right.first)) ||
        compareText(left.first.service.name, right.first.service.name) ||
        (left.facts.order ?? LAST) - (right.facts.order ?? LAST) ||
        compareText(left.facts.section ?? "", right.facts.section ?? "") ||
        compareText(nameOf(left.first).toLowerCase(), nameOf(right.first).toLowerCase()),
    )
    .map(({ first, members, facts }) => {
      const name = nameOf(first);
      const section = facts.section ?? (hasServices && !isCalled(first) ? first.service.name : undefined);
      const group = {
        id: ids.take(name, `${first.service.id} ${name}`),
        name,
        ...(facts.description && { description: facts.description }),
        ...(section && { section }),
        ...(first.owner.declaration && { origin: context.java.origin(first.owner.declaration) }),
      };
      return {
        group,
        entries: members.toSorted((left, right) => (left.facts.order ?? LAST) - (right.facts.order ?? LAST)),
      };
    });
}

function isCalled({ draft }: ServedEntry): boolean {
  return draft.kind === "http" && draft.isCalled === true;
}

function factsOf(name: string, members: readonly ServedEntry[], declared: readonly GroupFacts[]): GroupFacts {
  const all = [...declared.filter((one) => one.name === name), ...members.flatMap((entry) => entry.facts.group ?? [])];
  return {
    description: all.find((one) => one.description)?.description,
    section: all.find((one) => one.section)?.section,
    order: all.find((one) => one.order !== undefined)?.order,
  };
}

/** `OrderLineController` is "Order Line". */
function nameOf({ facts, owner, draft }: ServedEntry): string {
  if (facts.group?.name) return facts.group.name;
  if (owner.declaration?.isImplicit) return "Endpoints";
  if (draft.kind !== "http") return owner.simpleName;
  const stem = owner.simpleName.replace(/(Rest|Api)?(Controller|Resource|Endpoint|Handler|Api)?(Impl)?$/, "");
  return (stem || owner.simpleName).replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z])/g, " ");
}
