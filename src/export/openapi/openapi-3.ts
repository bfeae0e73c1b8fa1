import { exampleOfContent } from "../../examples";
import { referencedIds } from "../../model";
import type { ApiModel, Content, Example, Field, Parameter, Response, Server } from "../../model";
import { isJson } from "../../requests/bodies";
import { distinct, objectUnlessEmpty, unlessEmpty } from "../shared/collections";
import type { Data } from "../shared/data";
import { describe, describeField, describeResponse } from "../shared/descriptions";
import { uniqueNames } from "../shared/names";
import { pathVariables, type Route } from "../shared/routes";
import { Outline, responsesOf } from "./outline";
import { extensionsOf } from "./schemas";

export interface Description {
  readonly document: Data;
  readonly omissions: readonly string[];
}

export function openApi3(model: ApiModel, version: "3.1" | "3.0"): Description {
  const outline = new Outline(model, version);
  const document = {
    openapi: version === "3.1" ? "3.1.0" : "3.0.3",
    info: outline.info(),
    servers: outline.addresses.servers.map(serverOf),
    ...outline.tags(),
    paths: outline.paths((route) => detailsOf(route, outline)),
    components: { schemas: outline.components() ?? {}, securitySchemes: outline.security.schemes() },
  };
  return { document, omissions: outline.omissions() };
}

function serverOf({ url, description }: Server): Data {
  return {
    url,
    description,
    variables: objectUnlessEmpty(pathVariables(url).map((name) => [name, { default: name }])),
  };
}

function detailsOf(route: Route, outline: Outline): Data {
  const { body, parameters, handlers } = route;
  const servers = distinct(handlers.flatMap(outline.addresses.serversOf));
  const hasOwnServers = servers.some(({ url }, index) => url !== outline.addresses.servers[index]?.url);
  return {
    servers: hasOwnServers ? servers.map(serverOf) : undefined,
    parameters: unlessEmpty(parameters.filter((one) => one.in !== "matrix").map((one) => parameterOf(one, outline))),
    requestBody: body && {
      description: describe(body.description),
      required: body.required || undefined,
      content: contentsOf(
        body.contents.map((content) => withExample(outline.model, content)),
        outline,
      ) ?? { "*/*": {} },
    },
    responses: responsesOf(route, (response) => responseOf(response, outline)),
  };
}

/** Only request bodies get a generated example: it is what a reader sends, and responses would multiply the size. */
function withExample(model: ApiModel, content: Content): Content {
  const { mediaTypes, type, examples } = content;
  const isDescribed = type.kind === "object" || referencedIds(type).length > 0;
  if (examples?.length || !isDescribed || !mediaTypes.some(isJson)) return content;
  return { ...content, examples: [{ name: "generated", value: exampleOfContent(model, content, "request") }] };
}

function parameterOf(parameter: Parameter, outline: Outline): Data {
  const isJoined = parameter.explode === false && parameter.in === "query";
  return {
    name: parameter.name,
    in: parameter.in,
    ...fieldOf(parameter, outline),
    ...(isJoined && { style: "form", explode: false }),
  };
}

function fieldOf(field: Field, { model, schemas }: Outline): Data {
  return {
    description: describeField(model, field),
    required: field.required || undefined,
    deprecated: field.deprecated && true,
    schema: schemas.value(field),
    example: field.example,
    ...extensionsOf(field),
  };
}

function responseOf(response: Response, outline: Outline): Data {
  return {
    description: describeResponse(response),
    headers: objectUnlessEmpty((response.headers ?? []).map((header) => [header.name, fieldOf(header, outline)])),
    content: contentsOf(response.contents, outline),
  };
}

function contentsOf(contents: readonly Content[], { schemas }: Outline): Data | undefined {
  return objectUnlessEmpty(
    contents.map(({ mediaTypes: [mediaType = "*/*"], type, examples = [] }) => {
      const parts = type.kind === "object" && mediaType.startsWith("multipart/") ? type.properties : [];
      const encoding = parts
        .filter((part) => part.mediaType)
        .map((part) => [part.name, { contentType: part.mediaType }] as const);
      return [
        mediaType,
        { schema: schemas.type(type), examples: examplesOf(examples), encoding: objectUnlessEmpty(encoding) },
      ];
    }),
  );
}

function examplesOf(examples: readonly Example[]): Data | undefined {
  if (examples.length === 0) return undefined;
  const unique = uniqueNames();
  return Object.fromEntries(
    examples.map(({ name, summary, value }) => [unique(name ?? "example"), { summary, value }]),
  );
}
