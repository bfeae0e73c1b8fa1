// What OpenAPI 3 and Swagger 2 have in common.
import {
  groupBy,
  reachableSchemas,
  servedOperations,
  typesOfOperation,
  type ApiModel,
  type HttpOperation,
  type Response,
  type Schema,
} from "../../model";
import { documentWords } from "../../wording";
import { addressesOf, type Addresses } from "../shared/addresses";
import { distinct, objectUnlessEmpty, present, unlessEmpty } from "../shared/collections";
import type { Data } from "../shared/data";
import { describe, describeApi, describeRoute } from "../shared/descriptions";
import { operationNames } from "../shared/names";
import { omission, routeLabel, unservedOmissions } from "../shared/omissions";
import { mergeOmissions, routesOf, type Route } from "../shared/routes";
import { extensionsOf, SchemaWriter } from "./schemas";
import { SecurityWriter } from "./security";
import type { Version } from "./versions";

const METHODS = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH"];

export class Outline {
  readonly addresses: Addresses;
  readonly schemas: SchemaWriter;
  readonly security: SecurityWriter;
  readonly routes: readonly Route[];
  readonly usedSchemas: readonly Schema[];
  private readonly strangeRoutes: readonly Route[];
  private readonly groupNames: ReadonlyMap<string, string>;

  constructor(
    readonly model: ApiModel,
    version: Version,
  ) {
    const operations = servedOperations(model);
    const isKnown = ({ method }: Route): boolean =>
      METHODS.includes(method) || (method === "TRACE" && version !== "2.0");
    this.addresses = addressesOf(model, operations, version !== "2.0");
    const routes = routesOf(withEveryMethod(operations), this.addresses.pathOf);
    this.routes = routes.filter(isKnown);
    this.strangeRoutes = routes.filter((route) => !isKnown(route));
    this.schemas = new SchemaWriter(model, version);
    this.security = new SecurityWriter(model.securitySchemes, version);
    this.groupNames = new Map(model.groups.map(({ id, name }) => [id, name]));
    const used = reachableSchemas(model, operations.flatMap(typesOfOperation));
    this.usedSchemas = model.schemas.filter(({ id }) => used.has(id));
  }

  info(): Data {
    const { title, version, terms, contact, license, logo } = this.model.info;
    const address = (url: string | undefined): string | undefined => (url && URL.canParse(url) ? url : undefined);
    const email = contact?.email && /^[\w.+-]+@[\w-]+(\.[\w-]+)+$/.test(contact.email) ? contact.email : undefined;
    return {
      title,
      version: version ?? "unversioned",
      description: describeApi(this.model),
      termsOfService: address(terms),
      contact: contact && { name: contact.name, url: address(contact.url), email },
      license: license && { name: license.name, url: address(license.url) },
      "x-logo": logo && { url: logo },
    };
  }

  tags(): Data {
    const used = new Set(this.routes.flatMap(({ handlers }) => handlers.map(({ groupId }) => groupId)));
    const groups = this.model.groups.filter(({ id }) => used.has(id));
    const tags = [...groupBy(groups, ({ name }) => name)].map(([name, same]) => ({
      name,
      description: describe(same.find((group) => group.description)?.description),
    }));
    const sections = [...groupBy(groups, ({ section }) => section)].map(([section, members]) => ({
      name: section ?? documentWords(this.model.info.language).overview,
      tags: distinct(members.map(({ name }) => name)),
    }));
    return { tags: unlessEmpty(tags), "x-tagGroups": groups.some(({ section }) => section) ? sections : undefined };
  }

  /** `details` gives an operation's parameters, body and responses, which each version writes in its own way. */
  paths(details: (route: Route) => Data): Data {
    const ids = operationNames(this.routes.map(({ handlers }) => handlers[0]));
    const operations = this.routes.map((route, index) => ({
      route,
      data: this.operation(route, ids[index], details(route)),
    }));
    return Object.fromEntries(
      [...groupBy(operations, ({ route }) => route.path)].map(([path, same]) => [
        path,
        Object.fromEntries(same.map(({ route, data }) => [route.method.toLowerCase(), data])),
      ]),
    );
  }

  components(): Data | undefined {
    return objectUnlessEmpty(this.usedSchemas.map((one) => [this.schemas.nameOf(one.id), this.schemas.component(one)]));
  }

  omissions(): readonly string[] {
    const withMatrix = this.routes.filter((route) => route.parameters.some((parameter) => parameter.in === "matrix"));
    return [
      ...unservedOmissions(this.model),
      ...omission("Methods that this format does not know are left out", this.strangeRoutes.map(routeLabel)),
      ...mergeOmissions(this.routes),
      ...omission("Matrix parameters are only named in the description", withMatrix.map(routeLabel)),
      ...this.security.omissions(),
    ];
  }

  private operation(route: Route, operationId: string | undefined, details: Data): Data {
    const { handlers } = route;
    const tags = handlers.flatMap(({ groupId, labels }) => [this.groupNames.get(groupId), ...(labels ?? [])]);
    return {
      tags: unlessEmpty(distinct(present(tags))),
      summary: distinct(present(handlers.map(({ summary }) => summary))).join(" / ") || undefined,
      description: describeRoute(this.model, route),
      operationId,
      deprecated: handlers.every(({ deprecated }) => deprecated) || undefined,
      ...details,
      security: this.security.requirements(handlers),
      "x-roles": unlessEmpty(distinct(handlers.flatMap(({ access }) => access?.roles ?? []))),
      ...extensionsOf(handlers[0]),
    };
  }
}

/** A handler that is mapped to every method stands under each one that no other handler takes on its path. */
function withEveryMethod(operations: readonly HttpOperation[]): readonly HttpOperation[] {
  const taken = new Set(operations.map(({ serviceId, method, path }) => `${serviceId} ${method} ${path}`));
  const others = operations
    .filter((one) => one.isAnyMethod)
    .flatMap((one) =>
      METHODS.filter((method) => !taken.has(`${one.serviceId} ${method} ${one.path}`)).map((method) => ({
        ...one,
        id: one.id.replace(new RegExp(`\\b${one.method}\\b`, "i"), method.toLowerCase()),
        method,
      })),
    );
  return [...operations, ...others];
}

/** An operation must have a response, and no other key than a status or `default` is allowed. */
export function responsesOf(route: Route, write: (response: Response) => Data): Data {
  const known = route.responses.filter(({ status }) => /^([1-5](\d\d|XX)|default)$/.test(status));
  const other = route.responses.find((response) => !known.includes(response));
  const entries = known.map((response) => [response.status, write(response)] as const);
  if (other)
    entries.unshift(["default", write({ ...other, description: `${other.status} ${other.description ?? ""}`.trim() })]);
  return objectUnlessEmpty(entries) ?? { default: { description: "Not documented" } };
}
