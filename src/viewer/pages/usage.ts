import { findSchema, groupBy, referencedIds, typesOfOperation, typesOfSchema } from "../../model";
import type { ApiModel, ApiType, Direction, Operation, SchemaId } from "../../model";

export interface Usage {
  /** The types that this one names. */
  readonly uses: readonly SchemaId[];
  /** The types that name this one. */
  readonly users: readonly SchemaId[];
  /** Those that name it themselves come first. */
  readonly operations: readonly { readonly operation: Operation; readonly isDirect: boolean }[];
  /** `request` when no response holds it. */
  readonly direction: Direction;
}

export function usageOf(model: ApiModel, id: SchemaId): Usage {
  const links = model.schemas.flatMap((schema) => idsIn(typesOfSchema(schema)).map((to) => ({ from: schema.id, to })));
  const linksTo = groupBy(links, ({ to }) => to);
  const holders = new Set([id]);
  for (const holder of holders) for (const { from } of linksTo.get(holder) ?? []) holders.add(from);
  const operations = model.operations.flatMap((operation) => {
    const named = idsIn(typesOfOperation(operation));
    return named.some((one) => holders.has(one)) ? [{ operation, isDirect: named.includes(id) }] : [];
  });
  const answered = operations.flatMap(({ operation }) =>
    operation.responses.flatMap(({ contents }) => contents.map(({ type }) => type)),
  );
  const schema = findSchema(model, id);
  return {
    uses: idsIn(schema ? typesOfSchema(schema) : []).filter((one) => one !== id),
    users: (linksTo.get(id) ?? []).map(({ from }) => from).filter((one) => one !== id),
    operations: operations.sort((left, right) => Number(right.isDirect) - Number(left.isDirect)),
    direction: idsIn(answered).some((one) => holders.has(one)) ? "response" : "request",
  };
}

function idsIn(types: readonly ApiType[]): readonly SchemaId[] {
  return [...new Set(types.flatMap(referencedIds))];
}
