import { groupBy, reachableSchemas, servedOperations } from "../../model";
import type { ApiModel, Content, Direction, HttpOperation, Parameter, ParameterPlace } from "../../model";
import { bodyChoices, conditionValues, isFile, isJson, preferredMediaType, takesSlashes } from "../../requests";
import type { Write } from "../exporter";
import { addressesOf, serverOmissions } from "../shared/addresses";
import { objectUnlessEmpty, present, unlessEmpty } from "../shared/collections";
import type { Data } from "../shared/data";
import { describe, describeApi, describeOperation } from "../shared/descriptions";
import { fileName, operationNames, uniqueNames } from "../shared/names";
import { omission, routeLabel, unservedOmissions } from "../shared/omissions";
import { routesOf } from "../shared/routes";
// Copied into each export as text. It is a module of its own so that it is type-checked here too.
// oxlint-disable-next-line import/default
import runtime from "./runtime.ts?raw";
import { docComment, identifier, indent, TypeWriter, union } from "./types";

const PLACES: readonly ParameterPlace[] = ["path", "query", "header", "cookie", "matrix"];

export const write: Write = (model) => {
  const operations = servedOperations(model);
  const addresses = addressesOf(model, operations, false);
  const reached = (holders: readonly Pick<Content, "type">[]): ReadonlySet<string> =>
    reachableSchemas(
      model,
      holders.map(({ type }) => type),
    );
  const types = new TypeWriter(model, {
    request: reached(operations.flatMap(({ parameters, body }) => [...parameters, ...(body?.contents ?? [])])),
    response: reached(operations.flatMap(({ responses }) => responses.flatMap(({ contents }) => contents))),
  });
  const names = operationNames(operations).map(identifier);
  // As a key in an object literal, `__proto__` would set the prototype.
  const unique = uniqueNames(["__proto__"]);
  const members = operations.map((operation, index) =>
    member(model, operation, unique(names[index] ?? ""), addresses.pathOf(operation), types),
  );
  const client = [
    "export function createClient(settings: ClientOptions = {}) {",
    `  const options = { baseUrl: ${JSON.stringify(addresses.servers[0]?.url.replace(/\/$/, ""))}, ...settings };`,
    `  return {\n${indent(indent(members.join("\n")))}\n  };`,
    "}",
  ];
  const head = docComment([
    describe(undefined, [present([model.info.title, model.info.version]).join(" ")]),
    describeApi(model),
  ]);
  const parts = [head.trimEnd(), ...types.declarations(), client.join("\n"), runtime];
  const withText = operations.filter((operation) => contentsOf(model, operation).some(isOpaque));
  return {
    files: [{ path: fileName(model, "ts"), content: parts.join("\n\n") }],
    omissions: [
      ...unservedOmissions(model),
      ...serverOmissions(addresses, operations),
      ...omission("Bodies that are neither JSON, a form nor a file are plain strings", withText.map(routeLabel)),
    ],
  };
};

interface Payload {
  readonly type: Content["type"];
  readonly mediaType: string;
}

function sentPayload(model: ApiModel, operation: HttpOperation): Payload | undefined {
  const [choice] = bodyChoices(model, operation);
  return choice && { type: choice.content.type, mediaType: choice.mediaType };
}

/** One for each successful status, and undefined for one that has no body. */
function receivedPayloads({ responses }: HttpOperation): readonly (Payload | undefined)[] {
  return responses
    .filter(({ status }) => status.startsWith("2"))
    .map(({ contents }) => contents.find(({ mediaTypes }) => mediaTypes.some(isJson)) ?? contents[0])
    .map((content) => content && { type: content.type, mediaType: preferredMediaType(content) });
}

function contentsOf(model: ApiModel, operation: HttpOperation): readonly Payload[] {
  return present([sentPayload(model, operation), ...receivedPayloads(operation)]);
}

function isPlainString({ type }: Payload): boolean {
  return type.kind === "scalar" && type.name === "string" && type.format === undefined;
}

function isOpaque(payload: Payload): boolean {
  return (
    !isJson(payload.mediaType) &&
    !/multipart|urlencoded/.test(payload.mediaType) &&
    !isFile(payload.type) &&
    !isPlainString(payload)
  );
}

function member(model: ApiModel, operation: HttpOperation, name: string, path: string, types: TypeWriter): string {
  const parameters = routesOf([operation], () => path)[0]?.parameters ?? [];
  const sent = sentPayload(model, operation);
  const received = receivedPayloads(operation);
  const typeOf = (payload: Payload, direction: Direction): string =>
    isOpaque(payload) ? "string" : types.type(payload.type, direction);
  const inputs = PLACES.flatMap((place) => {
    const placed = parameters.filter((parameter) => parameter.in === place);
    return placed.length > 0
      ? [{ key: place, isRequired: placed.some(({ required }) => required), type: types.object(placed, "request") }]
      : [];
  });
  const all = [
    ...inputs,
    ...(sent ? [{ key: "body", isRequired: operation.body?.required, type: typeOf(sent, "request") }] : []),
  ];
  const lines = all.map(({ key, isRequired, type }) => `${key}${isRequired ? "" : "?"}: ${type};`);
  const input =
    all.length > 0
      ? `input${all.some(({ isRequired }) => isRequired) ? "" : "?"}: {\n${indent(lines.join("\n"))}\n}`
      : "";
  const result = union(received.map((payload) => (payload ? typeOf(payload, "response") : "undefined")));
  const route = JSON.stringify({
    method: operation.method,
    path,
    ...routeDetails(operation, parameters, sent, present(received)[0]),
  });
  const comment = docComment(
    [describe(undefined, present([operation.summary])), describeOperation(model, operation)],
    operation,
  );
  return `${comment}${name}: (${input}) =>\n  send<${result}>(options, ${route}${input && ", input"}),`;
}

/** The rest of the runtime's `ApiRoute`. */
function routeDetails(
  operation: HttpOperation,
  parameters: readonly Parameter[],
  sent?: Payload,
  received?: Payload,
): Data {
  const names = (test: (parameter: Parameter) => boolean): readonly string[] | undefined =>
    unlessEmpty(parameters.filter(test).map(({ name }) => name));
  const conditions = [...groupBy(conditionValues(operation), (one) => one.in)].filter(([place]) => place !== "version");
  return {
    sends: sent?.mediaType,
    isVerbatim: (sent && isPlainString(sent)) || undefined,
    accepts: received?.mediaType.includes("*") ? undefined : received?.mediaType,
    reads:
      received && (isFile(received.type) ? "blob" : isOpaque(received) || isPlainString(received) ? "text" : undefined),
    joined: names(({ explode }) => explode === false),
    spread: names((one) => one.in === "query" && one.type.kind === "map"),
    tails: names((one) => one.in === "path" && takesSlashes(operation, one.name)),
    fixed: objectUnlessEmpty(
      conditions.map(([place, values]) => [place, Object.fromEntries(values.map(({ name, value }) => [name, value]))]),
    ),
  };
}
