import type { ApiType, Operation, SchemaId } from "../model";

/** The operation with each reference to a schema under its final id. */
export function withFinalIds(operation: Operation, finalId: (id: SchemaId) => SchemaId): Operation {
  const renamed = (type: ApiType): ApiType => {
    switch (type.kind) {
      case "ref":
        return { ...type, id: finalId(type.id) };
      case "list":
        return { ...type, item: renamed(type.item) };
      case "map":
        return { ...type, value: renamed(type.value), ...(type.key && { key: renamed(type.key) }) };
      case "object":
        return { ...type, properties: within(type.properties) };
      case "union":
        return { ...type, options: type.options.map(renamed) };
      default:
        return type;
    }
  };
  const within = <Holder extends { readonly type: ApiType }>(holders: readonly Holder[]): readonly Holder[] =>
    holders.map((holder) => ({ ...holder, type: renamed(holder.type) }));
  const { parameters, body, responses } = operation;
  return {
    ...operation,
    parameters: within(parameters),
    ...(body && { body: { ...body, contents: within(body.contents) } }),
    responses: responses.map((response) => ({
      ...response,
      contents: within(response.contents),
      ...(response.headers && { headers: within(response.headers) }),
    })),
  };
}
