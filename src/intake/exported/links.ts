import { findSchema, referencedIds, typesOfOperation, typesOfSchema } from "../../model";
import type { ApiModel, Schema } from "../../model";

/** The first id that repeats or leads nowhere. Readers of a model rely on there being none. */
export function brokenLink(model: ApiModel): string | undefined {
  const { operations, schemas, groups, services } = model;
  for (const [list, items] of Object.entries({ operations, schemas, groups, services })) {
    const seen = new Set<string>();
    const repeated = items.find(({ id }) => seen.has(id) || !seen.add(id));
    if (repeated) return `two ${list} have the id ${repeated.id}`;
  }
  const groupIds = new Set(groups.map(({ id }) => id));
  const stray = operations.find(({ groupId }) => !groupIds.has(groupId));
  if (stray) return `the group ${stray.groupId} is missing`;
  const types = [...operations.flatMap(typesOfOperation), ...schemas.flatMap(typesOfSchema)];
  const missing = types.flatMap(referencedIds).find((id) => !findSchema(model, id));
  if (missing !== undefined) return `the type ${missing} is missing`;
  const circular = circularAlias(model);
  return circular && `the type ${circular.id} is defined as itself`;
}

function circularAlias(model: ApiModel): Schema | undefined {
  const firstReachedFrom = new Map<Schema, Schema>();
  return model.schemas.find((start) => {
    let schema: Schema | undefined = start;
    while (schema?.kind === "alias" && schema.type.kind === "ref") {
      if (firstReachedFrom.has(schema)) return firstReachedFrom.get(schema) === start;
      firstReachedFrom.set(schema, start);
      schema = findSchema(model, schema.type.id);
    }
    return false;
  });
}
