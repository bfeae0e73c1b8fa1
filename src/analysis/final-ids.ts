import { withTypeIds, type ApiType, type Operation, type SchemaId } from "../model";

/** The operation with each reference to a schema under its final id. */
export function withFinalIds(operation: Operation, finalId: (id: SchemaId) => SchemaId): Operation {
  const within = <Holder extends { readonly type: ApiType }>(holders: readonly Holder[]): readonly Holder[] =>
    holders.map((holder) => ({ ...holder, type: withTypeIds(holder.type, finalId) }));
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
