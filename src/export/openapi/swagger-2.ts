import {
  findSchema,
  travelling,
  type ApiModel,
  type ApiType,
  type Content,
  type Field,
  type Response,
} from "../../model";
import { serverOmissions, splitUrl } from "../shared/addresses";
import { distinct, objectUnlessEmpty, unlessEmpty } from "../shared/collections";
import type { Data } from "../shared/data";
import { describe, describeField, describeResponse } from "../shared/descriptions";
import { omission, routeLabel } from "../shared/omissions";
import type { Route } from "../shared/routes";
import type { Description } from "./openapi-3";
import { Outline, responsesOf } from "./outline";
import { commonType, extensionsOf } from "./schemas";

const FORM = /^(multipart\/form-data|application\/x-www-form-urlencoded)/;
const SCHEMES = ["http", "https", "ws", "wss"];

export function swagger2(model: ApiModel): Description {
  const outline = new Outline(model, "2.0");
  const { scheme, host, port, path } = splitUrl(outline.addresses.servers[0]?.url ?? "");
  const document = {
    swagger: "2.0",
    info: outline.info(),
    schemes: SCHEMES.includes(scheme) ? [scheme] : undefined,
    host: /^[\w.-]+$/.test(host) ? host + (port && `:${port}`) : undefined,
    basePath: path || undefined,
    ...outline.tags(),
    paths: outline.paths((route) => detailsOf(route, outline)),
    definitions: outline.components(),
    securityDefinitions: outline.security.schemes(),
  };
  return { document, omissions: [...outline.omissions(), ...omissionsOf(outline)] };
}

function detailsOf(route: Route, outline: Outline): Data {
  const mediaTypesOf = (contents: readonly Content[]): readonly string[] | undefined =>
    unlessEmpty(distinct(contents.flatMap((content) => content.mediaTypes)));
  const parameters = route.parameters
    .filter((one) => one.in !== "cookie" && one.in !== "matrix")
    .map((one) => parameterOf(one, one.in, one.in === "query" && one.explode !== false, outline));
  // A range such as 4XX cannot be written: the first stands as the default response.
  const hasDefault = route.responses.some(({ status }) => status === "default");
  const responses = route.responses
    .filter(({ status }) => !hasDefault || !status.endsWith("XX"))
    .map((response) => ({ ...response, status: response.status.replace(/XX$/, "xx") }));
  return {
    consumes: mediaTypesOf(route.body?.contents ?? []),
    produces: mediaTypesOf(route.responses.flatMap((response) => response.contents)),
    parameters: unlessEmpty([...parameters, ...bodyParameters(route, outline)]),
    responses: responsesOf({ ...route, responses }, (response) => responseOf(response, outline)),
  };
}

function bodyParameters({ body }: Route, outline: Outline): readonly Data[] {
  const content = body?.contents[0];
  if (!body || !content) return [];
  const shape = content.type.kind === "ref" ? findSchema(outline.model, content.type.id) : content.type;
  if (FORM.test(content.mediaTypes[0] ?? "") && shape?.kind === "object") {
    return travelling(shape.properties, "request").map((part) => parameterOf(part, "formData", true, outline));
  }
  const { description, required } = body;
  return [
    {
      name: "body",
      in: "body",
      description: describe(description),
      required,
      schema: outline.schemas.type(content.type),
    },
  ];
}

function parameterOf(field: Field, place: string, isRepeated: boolean, outline: Outline): Data {
  const { model } = outline;
  const item = field.type.kind === "list" ? field.type.item : field.type;
  const isFile = place === "formData" && item.kind === "scalar" && item.name === "binary";
  return {
    name: field.name,
    in: place,
    description: describeField(model, field),
    required: field.required,
    ...(isFile ? { type: "file" } : outline.schemas.value({ ...field, type: flatType(model, field.type) })),
    collectionFormat: isRepeated && !isFile && field.type.kind === "list" ? "multi" : undefined,
    "x-example": field.example,
    "x-deprecated": field.deprecated && true,
    ...extensionsOf(field),
  };
}

/** Outside the body, a value is a scalar or a list of them, and cannot refer to a definition. */
function flatType(model: ApiModel, type: ApiType): ApiType {
  const { notes: _notes, minProperties: _least, maxProperties: _most, ...constraints } = type.constraints ?? {};
  if (type.kind === "scalar") return { kind: "scalar", name: type.name, format: type.format, constraints };
  if (type.kind === "list") return { kind: "list", item: flatType(model, type.item), constraints };
  const schema = type.kind === "ref" ? findSchema(model, type.id) : undefined;
  if (schema?.kind !== "enum") return { kind: "scalar", name: "string" };
  const values = constraints.enum ?? schema.values.map(({ value }) => value);
  return { kind: "scalar", name: commonType(values) ?? "string", constraints: { enum: values } };
}

function responseOf(response: Response, { model, schemas }: Outline): Data {
  const [content] = response.contents;
  const headers = (response.headers ?? []).map(
    (header) =>
      [
        header.name,
        { ...schemas.type(flatType(model, header.type)), description: describeField(model, header) },
      ] as const,
  );
  return {
    description: describeResponse(response),
    schema: content && schemas.type(content.type),
    headers: objectUnlessEmpty(headers),
    examples: objectUnlessEmpty(
      response.contents.flatMap(({ mediaTypes: [mediaType = "*/*"], examples }) =>
        examples?.[0] ? [[mediaType, examples[0].value] as const] : [],
      ),
    ),
  };
}

function omissionsOf({ model, routes, usedSchemas, addresses }: Outline): readonly string[] {
  const where = (test: (route: Route) => boolean): readonly string[] => routes.filter(test).map(routeLabel);
  const differ = ({ contents }: { readonly contents: readonly Content[] }): boolean =>
    distinct(contents.map(({ type }) => type)).length > 1;
  const isStructured = (type: ApiType): boolean =>
    type.kind === "list"
      ? isStructured(type.item)
      : type.kind !== "scalar" && !(type.kind === "ref" && findSchema(model, type.id)?.kind === "enum");
  return [
    ...serverOmissions(
      addresses,
      routes.flatMap(({ handlers }) => handlers),
    ),
    ...omission(
      "Cookie parameters are left out",
      where((route) => route.parameters.some((one) => one.in === "cookie")),
    ),
    ...omission(
      "Parameters of a structured or unknown type are written as strings",
      where((route) => route.parameters.some(({ type }) => isStructured(type))),
    ),
    ...omission(
      "Only the first media type's schema is kept",
      where(({ body, responses }) => (body ? [body, ...responses] : responses).some(differ)),
    ),
    ...omission(
      "Status ranges become the default response, or are left out",
      where((route) => route.responses.some(({ status }) => status.endsWith("XX"))),
    ),
    ...omission(
      "Request examples are left out",
      where(({ body }) => body?.contents.some(({ examples }) => examples?.length) ?? false),
    ),
    ...omission(
      "Subtypes are only listed in x-oneOf",
      usedSchemas.filter(({ kind }) => kind === "union").map(({ id }) => id),
    ),
  ];
}
