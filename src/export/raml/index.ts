import { groupBy, reachableSchemas, servedOperations, typesOfOperation } from "../../model";
import type { ApiModel, Content, Field, ParameterPlace, Response } from "../../model";
import type { Write } from "../exporter";
import { blocksAsMarkdown } from "../markdown/blocks";
import { addressesOf, serverOmissions } from "../shared/addresses";
import { distinct, objectUnlessEmpty, present, unlessEmpty } from "../shared/collections";
import { asYaml, type Data } from "../shared/data";
import { describe, describeResponse, describeRoute } from "../shared/descriptions";
import { topicsOf } from "../shared/front-matter";
import { asciiName, fileName } from "../shared/names";
import { omission, routeLabel, unservedOmissions } from "../shared/omissions";
import { mergeOmissions, routesOf, type Route } from "../shared/routes";
import { SecurityWriter } from "./security";
import { looseExample, TypeWriter } from "./types";

interface Writers {
  readonly model: ApiModel;
  readonly types: TypeWriter;
  readonly security: SecurityWriter;
}

const METHODS = ["GET", "PATCH", "PUT", "POST", "DELETE", "OPTIONS", "HEAD"];
const ANNOTATIONS = {
  deprecated: "boolean",
  readOnly: "boolean",
  writeOnly: "boolean",
  group: "string",
  roles: "string[]",
  scopes: "string[]",
};

export const write: Write = async (model) => {
  const operations = servedOperations(model);
  const addresses = addressesOf(model, operations, false);
  const routes = routesOf(operations, addresses.pathOf);
  const writers = {
    model,
    types: new TypeWriter(model),
    security: new SecurityWriter(model.securitySchemes, operations),
  };
  const known = routes.filter(({ method }) => METHODS.includes(method));
  const resources = [...groupBy(known, ({ path }) => path)].map(([path, same]) => [
    path,
    {
      uriParameters: parametersIn(same[0], "path", writers),
      ...Object.fromEntries(same.map((route) => [route.method.toLowerCase(), methodOf(route, writers)])),
    },
  ]);
  const used = reachableSchemas(model, operations.flatMap(typesOfOperation));
  const document = {
    title: model.info.title,
    version: model.info.version,
    baseUri: addresses.servers[0]?.url,
    description: describe(model.info.description),
    documentation: unlessEmpty(
      topicsOf(model).map(({ title, blocks }) => ({ title, content: blocksAsMarkdown(blocks) })),
    ),
    annotationTypes: ANNOTATIONS,
    securitySchemes: writers.security.schemes(),
    traits: objectUnlessEmpty(
      operations.flatMap(({ traits = [] }) => traits).map((name) => [traitName(name), { usage: name }]),
    ),
    types: writers.types.declarations(model.schemas.filter(({ id }) => used.has(id))),
    ...Object.fromEntries(resources),
  };
  return {
    files: [{ path: fileName(model, "raml"), content: `#%RAML 1.0\n${await asYaml(document)}` }],
    omissions: [...omissionsOf(model, routes), ...serverOmissions(addresses, operations)],
  };
};

function traitName(trait: string): string {
  return asciiName(trait).replaceAll(".", "_");
}

function parametersIn({ parameters }: Route, place: ParameterPlace, { types }: Writers): Data | undefined {
  return types.fields(parameters.filter((parameter) => parameter.in === place));
}

function methodOf(route: Route, writers: Writers): Data {
  const { model, types, security } = writers;
  const { handlers, body } = route;
  const responses = route.responses.filter(isExact).map((response) => {
    const data = {
      description: describeResponse(response),
      headers: types.fields(response.headers ?? []),
      body: bodiesOf(response.contents, types),
    };
    return [Number(response.status), data] as const;
  });
  return {
    displayName: handlers[0].summary,
    description: describeRoute(model, route),
    is: unlessEmpty(distinct(handlers.flatMap(({ traits = [] }) => traits.map(traitName)))),
    securedBy: security.securedBy(handlers),
    "(group)": model.groups.find(({ id }) => id === handlers[0].groupId)?.name,
    "(deprecated)": handlers.every(({ deprecated }) => deprecated) || undefined,
    "(roles)": unlessEmpty(distinct(handlers.flatMap(({ access }) => access?.roles ?? []))),
    "(scopes)": unlessEmpty(distinct(handlers.flatMap(({ access }) => access?.scopes ?? []))),
    queryParameters: parametersIn(route, "query", writers),
    headers: parametersIn(route, "header", writers),
    body: body && bodiesOf(body.contents, types, describe(body.description)),
    responses: responses.length > 0 ? new Map(responses) : undefined,
  };
}

function isExact({ status }: Response): boolean {
  return /^[1-5]\d\d$/.test(status);
}

function bodiesOf(contents: readonly Content[], types: TypeWriter, description?: string): Data | undefined {
  return objectUnlessEmpty(
    contents.map(({ mediaTypes: [mediaType = "*/*"], type, examples }) => {
      const declaration = types.type(type);
      const text = present([description, declaration["description"]]).join("\n\n") || undefined;
      return [mediaType, { ...declaration, description: text, example: looseExample(examples?.[0]?.value) }];
    }),
  );
}

function omissionsOf(model: ApiModel, routes: readonly Route[]): readonly string[] {
  const where = (test: (route: Route) => boolean): readonly string[] => routes.filter(test).map(routeLabel);
  const isOpen = ({ type }: Field): boolean =>
    type.kind === "scalar" &&
    type.name === "number" &&
    (type.constraints?.exclusiveMinimum ?? type.constraints?.exclusiveMaximum) !== undefined;
  const open = model.schemas.filter((one) => "properties" in one && one.properties.some(isOpen)).map(({ id }) => id);
  const described = model.schemas.filter(
    (one) => one.kind === "enum" && one.values.some(({ description }) => description),
  );
  return [
    ...unservedOmissions(model),
    ...mergeOmissions(routes),
    ...omission("Exclusive bounds of decimals are written as inclusive", [
      ...open,
      ...where((route) => route.parameters.some(isOpen)),
    ]),
    ...omission(
      "Security schemes that are needed together are listed as alternatives",
      where(({ handlers }) => handlers.some(({ access }) => access?.requirements?.some((one) => one.length > 1))),
    ),
    ...omission(
      "Methods that this format does not know are left out",
      where(({ method }) => !METHODS.includes(method)),
    ),
    ...omission(
      "Cookie and matrix parameters are left out",
      where((route) => route.parameters.some((one) => one.in === "cookie" || one.in === "matrix")),
    ),
    ...omission(
      "Responses with no exact status are left out",
      where((route) => !route.responses.every(isExact)),
    ),
    ...omission(
      "The descriptions of enum values are left out",
      described.map(({ id }) => id),
    ),
  ];
}
