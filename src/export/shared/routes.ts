// OpenAPI and RAML hold one operation per method and path, where Java may have several handlers.
import {
  groupBy,
  type ApiType,
  type Content,
  type HttpOperation,
  type Parameter,
  type RequestBody,
  type Response,
  type Some,
} from "../../model";
import { distinct, present } from "./collections";
import { omission, routeLabel } from "./omissions";

export interface Route {
  readonly method: string;
  readonly path: string;
  readonly handlers: Some<HttpOperation>;
  /** With exactly one path parameter for each variable of the path. */
  readonly parameters: readonly Parameter[];
  /** Here and in the responses, each content has one media type of its own. */
  readonly body?: RequestBody;
  readonly responses: readonly Response[];
}

export function routesOf(
  operations: readonly HttpOperation[],
  pathOf: (operation: HttpOperation) => string,
): readonly Route[] {
  const groups = groupBy(operations, (operation) => `${operation.method} ${pathOf(operation)}`);
  return [...groups.values()].map((handlers) => {
    const path = pathOf(handlers[0]).replace(/^\/?/, "/");
    const responses = groupBy(
      handlers.flatMap((handler) => handler.responses),
      ({ status }) => status,
    );
    return {
      method: handlers[0].method,
      path,
      handlers,
      parameters: fitToPath(mergeParameters(handlers), path),
      body: mergeBodies(handlers),
      responses: [...responses.values()].map(mergeResponses),
    };
  });
}

export function mergeOmissions(routes: readonly Route[]): readonly string[] {
  const shared = routes.filter(({ handlers }) => handlers.length > 1);
  const spansServices = ({ handlers }: Route): boolean =>
    handlers.some((one) => one.serviceId !== handlers[0].serviceId);
  return [
    ...omission(
      "Handlers that share a route are merged into one operation",
      shared.filter((route) => !spansServices(route)).map(routeLabel),
    ),
    ...omission(
      "Equal routes of different services are merged (export one service to keep them apart)",
      shared.filter(spansServices).map(routeLabel),
    ),
  ];
}

export function pathVariables(path: string): readonly string[] {
  return [...new Set(path.match(/(?<=\{)[^{}]+(?=\})/g))];
}

function fitToPath(parameters: readonly Parameter[], path: string): readonly Parameter[] {
  const variables = pathVariables(path).map((name): Parameter => {
    const declared = parameters.find((parameter) => parameter.in === "path" && parameter.name === name);
    return { name, in: "path", type: { kind: "scalar", name: "string" }, ...declared, required: true };
  });
  return [...variables, ...parameters.filter((parameter) => parameter.in !== "path")];
}

function mergeParameters(handlers: Some<HttpOperation>): readonly Parameter[] {
  const keyOf = ({ in: place, name }: Parameter): string =>
    `${place} ${place === "header" ? name.toLowerCase() : name}`;
  const groups = groupBy(
    handlers.flatMap((handler) => handler.parameters),
    keyOf,
  );
  return [...groups.values()].map((same) => ({
    ...same[0],
    type: eitherType(same),
    description: same.find((one) => one.description)?.description,
    required: same.length >= handlers.length && same.every((one) => one.required),
  }));
}

function mergeBodies(handlers: Some<HttpOperation>): RequestBody | undefined {
  const bodies = present(handlers.map((handler) => handler.body));
  if (bodies.length === 0) return undefined;
  return {
    description: mergeDescriptions(bodies),
    required: handlers.every((handler) => handler.body?.required),
    contents: mergeContents(bodies),
  };
}

function mergeResponses(same: Some<Response>): Response {
  const headers = groupBy(
    same.flatMap((response) => response.headers ?? []),
    ({ name }) => name.toLowerCase(),
  );
  return {
    ...same[0],
    description: mergeDescriptions(same),
    contents: mergeContents(same),
    headers: [...headers.values()].map(([first]) => first),
    causes: same.flatMap((response) => response.causes ?? []),
  };
}

function mergeDescriptions(holders: readonly (RequestBody | Response)[]): string | undefined {
  return distinct(present(holders.map((holder) => holder.description))).join("\n\n") || undefined;
}

function mergeContents(holders: readonly (RequestBody | Response)[]): readonly Content[] {
  const single = holders
    .flatMap((holder) => holder.contents)
    .flatMap((content) => content.mediaTypes.map((mediaType) => ({ mediaType, ...content })));
  return [...groupBy(single, ({ mediaType }) => mediaType)].map(([mediaType, same]) => ({
    mediaTypes: [mediaType],
    type: eitherType(same),
    examples: distinct(same.flatMap((content) => content.examples ?? [])),
  }));
}

function eitherType(holders: Some<{ readonly type: ApiType }>): ApiType {
  const options = distinct(holders.map((holder) => holder.type));
  const first = holders[0].type;
  if (options.length === 1) return first;
  if (first.kind !== "scalar" || options.some((one) => one.kind !== "scalar" || one.name !== first.name)) {
    return { kind: "union", options };
  }
  // `type=csv` and `type=pdf` on two handlers make one parameter with two values.
  const values = options.every((one) => one.constraints?.enum) && options.flatMap((one) => one.constraints?.enum ?? []);
  return { kind: "scalar", name: first.name, ...(values && { constraints: { enum: distinct(values) } }) };
}
