import type { ApiModel } from "./api";
import type { HttpOperation, Operation } from "./operation";
import type { ApiType, Direction, Property, Schema, SchemaId } from "./schema";

const schemaIndexes = new WeakMap<readonly Schema[], ReadonlyMap<SchemaId, Schema>>();

export function findSchema({ schemas }: Pick<ApiModel, "schemas">, id: SchemaId): Schema | undefined {
  let index = schemaIndexes.get(schemas);
  if (!index) schemaIndexes.set(schemas, (index = new Map(schemas.map((schema) => [schema.id, schema]))));
  return index.get(id);
}

export function travelling(properties: readonly Property[], direction: Direction | undefined): readonly Property[] {
  return direction ? properties.filter((property) => (property.only ?? direction) === direction) : properties;
}

/** The path that a client sends, with the service's base path. */
export function fullPath(model: Pick<ApiModel, "services">, operation: Operation): string {
  if (operation.kind !== "http" || operation.isCalled) return operation.path;
  const basePath = model.services.find((service) => service.id === operation.serviceId)?.basePath ?? "";
  return basePath && operation.path === "/" ? basePath : basePath + operation.path;
}

/** What the project serves over HTTP; or what it calls, when clients are all that was dropped. */
export function servedOperations(model: Pick<ApiModel, "operations">): readonly HttpOperation[] {
  const http = model.operations.filter((operation) => operation.kind === "http");
  const served = http.filter((operation) => !operation.isCalled);
  return served.length > 0 ? served : http;
}

export function typesOfOperation({ parameters, body, responses }: Operation): readonly ApiType[] {
  const answers = responses.flatMap((response) => [...response.contents, ...(response.headers ?? [])]);
  return [...parameters, ...(body?.contents ?? []), ...answers].map((holder) => holder.type);
}

export function typesOfSchema(schema: Schema): readonly ApiType[] {
  switch (schema.kind) {
    case "object":
      return [...schema.properties.map((property) => property.type), ...(schema.additional ? [schema.additional] : [])];
    case "union":
      return [...schema.properties, ...schema.variants].map((holder) => holder.type);
    case "alias":
      return [schema.type];
    case "enum":
      return [];
  }
}

/** The types written inside a type. It does not follow references. */
export function innerTypes(type: ApiType): readonly ApiType[] {
  switch (type.kind) {
    case "list":
      return [type.item];
    case "map":
      return type.key ? [type.key, type.value] : [type.value];
    case "object":
      return type.properties.map((property) => property.type);
    case "union":
      return type.options;
    default:
      return [];
  }
}

export function referencedIds(type: ApiType): readonly SchemaId[] {
  return type.kind === "ref" ? [type.id] : innerTypes(type).flatMap(referencedIds);
}

/** Every schema that these types lead to, at any depth. */
export function reachableSchemas(model: Pick<ApiModel, "schemas">, types: readonly ApiType[]): ReadonlySet<SchemaId> {
  const reached = new Set<SchemaId>();
  const reach = (type: ApiType): void => {
    if (type.kind === "ref") reached.add(type.id);
    else if (type.kind !== "scalar") innerTypes(type).forEach(reach);
  };
  types.forEach(reach);
  for (const id of reached) {
    const schema = findSchema(model, id);
    if (schema) typesOfSchema(schema).forEach(reach);
  }
  return reached;
}

/** How reports name an operation: `GET /orders/{id}`. */
export function operationLabel(model: Pick<ApiModel, "services">, operation: Operation): string {
  return `${operation.method} ${fullPath(model, operation)}`;
}

/** The type with each reference under another id. */
export function withTypeIds(type: ApiType, idOf: (id: SchemaId) => SchemaId): ApiType {
  const renamed = (inner: ApiType): ApiType => withTypeIds(inner, idOf);
  switch (type.kind) {
    case "ref":
      return { ...type, id: idOf(type.id) };
    case "list":
      return { ...type, item: renamed(type.item) };
    case "map":
      return { ...type, value: renamed(type.value), ...(type.key && { key: renamed(type.key) }) };
    case "object":
      return { ...type, properties: type.properties.map((one) => ({ ...one, type: renamed(one.type) })) };
    case "union":
      return { ...type, options: type.options.map(renamed) };
    default:
      return type;
  }
}
