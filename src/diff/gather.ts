// From notes in scopes to the list of changes, in which a change to a shared declaration stands once.
import { compareText, type Change } from "../model";
import { IMPACT_ORDER, impactOf } from "./kinds";
import type { Note, Scope } from "./types";

export type Reached = Change["operations"][number];

interface Sighting {
  readonly scope: Scope;
  readonly note: Note;
  readonly impact: Change["impact"];
}

export function gatherChanges(operations: ReadonlyMap<Scope, Reached>, types: readonly Scope[]): readonly Change[] {
  const sightings = new Map<string, [Sighting, ...Sighting[]]>();
  for (const [index, scope] of [...operations.keys(), ...types].entries()) {
    for (const note of scope.notes) {
      const impact = impactOf(note.kind, note.direction);
      if (!impact) continue;
      const declaration = note.declared ? `${note.declared.file}:${note.declared.line}` : scope.schemaId;
      const key = JSON.stringify([scope.schemaId ? declaration : index, note.holder, note.path, note.text]);
      const sighting = { scope, note, impact };
      if (!sightings.get(key)?.push(sighting)) sightings.set(key, [sighting]);
    }
  }
  const changes = Array.from(sightings.values(), (same) => changeOf(same, operations));
  return changes.sort((left, right) => rank(left) - rank(right) || compareText(left.subject, right.subject));
}

function rank({ impact }: Pick<Change, "impact">): number {
  return IMPACT_ORDER.indexOf(impact);
}

function changeOf(sightings: readonly [Sighting, ...Sighting[]], operations: ReadonlyMap<Scope, Reached>): Change {
  const { scope, note, impact } = sightings.reduce((worst, one) => (rank(one) < rank(worst) ? one : worst));
  const { kind, holder, path, text } = note;
  const users = new Set(sightings.map((sighting) => sighting.scope));
  for (const used of users) for (const user of used.users) users.add(user);
  const reached = [...users].flatMap((user) => operations.get(user) ?? []);
  reached.sort((left, right) => compareText(left.label, right.label));
  if (!scope.schemaId) {
    const message = `${holder}${path && `'s ${path.replace(/^\[\]$/, "item")}`} ${text}.`;
    return { kind, impact, subject: reached[0]?.label ?? "", message, operations: reached };
  }
  const isShared = sightings.some((sighting) => sighting.scope.schemaId !== scope.schemaId);
  const owner = (isShared && /([^/]+)\.java$/i.exec(note.declared?.file ?? "")?.[1]) || scope.schemaId;
  const directions = [...new Set(sightings.map((sighting) => `${sighting.note.direction}s`))].sort().join(" and ");
  return {
    kind,
    impact,
    subject: path ? `${owner}.${path}`.replace(".[", "[") : owner,
    message: `In ${directions}, ${path ? "the field" : "it"} ${text}.`,
    schemaId: scope.schemaId,
    operations: reached,
  };
}
