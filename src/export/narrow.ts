import {
  InputError,
  innerTypes,
  reachableSchemas,
  typesOfOperation,
  type ApiModel,
  type ApiType,
  type Field,
  type Operation,
  type Schema,
} from "../model";

/** Each is an id or a name. An operation must match all that are given. */
export interface Narrowing {
  readonly service?: string;
  readonly api?: string;
  readonly group?: string;
  readonly audience?: string;
}

export interface Choice {
  readonly id: string;
  readonly name: string;
}

const KINDS = ["service", "api", "group", "audience"] as const;

/** What the model can be narrowed to. */
export function narrowingChoices(model: ApiModel): Readonly<Record<keyof Narrowing, readonly Choice[]>> {
  const audiences = new Set(model.operations.flatMap((operation) => operation.audiences ?? []));
  return {
    service: model.services,
    api: model.apis.map(({ id, title }) => ({ id, name: title ?? id })),
    group: model.groups,
    audience: [...audiences].sort().map((name) => ({ id: name, name })),
  };
}

/** The chosen operations, and only what they use. Throws an `InputError` for a name that the model lacks. */
export function narrow(model: ApiModel, narrowing: Narrowing): ApiModel {
  const tests = KINDS.flatMap((kind) => (narrowing[kind] === undefined ? [] : [matcher(model, kind, narrowing[kind])]));
  if (tests.length === 0) return model;
  const operations = model.operations.filter((operation) => tests.every((matches) => matches(operation)));
  if (operations.length === 0) {
    const asked = KINDS.filter((kind) => narrowing[kind] !== undefined).map((kind) => `${kind} "${narrowing[kind]}"`);
    throw new InputError(`No endpoint belongs to ${asked.join(" and ")}.`);
  }
  const narrowed = keepOnly(model, operations);
  const api = narrowing.api === undefined ? undefined : narrowed.apis[0];
  const { title = model.info.title, version = model.info.version, description = model.info.description } = api ?? {};
  return { ...narrowed, info: { ...model.info, title, version, description } };
}

function matcher(model: ApiModel, kind: keyof Narrowing, wanted: string): (operation: Operation) => boolean {
  const choices = narrowingChoices(model)[kind];
  const byId = choices.filter(({ id }) => id === wanted);
  const chosen = byId.length > 0 ? byId : choices.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (chosen.length === 0) {
    const known =
      choices.length > 0 ? `Choose from: ${choices.map(({ id }) => id).join(", ")}.` : "This project has none.";
    throw new InputError(`There is no ${kind === "api" ? "API" : kind} "${wanted}". ${known}`);
  }
  return (operation) =>
    chosen.some(({ id }) => (kind === "audience" ? operation.audiences?.includes(id) : operation[`${kind}Id`] === id));
}

function keepOnly(model: ApiModel, operations: readonly Operation[]): ApiModel {
  const reached = reachableSchemas(model, operations.flatMap(typesOfOperation));
  const schemas = model.schemas.filter(({ id }) => reached.has(id));
  const usedBy = <Item extends { readonly id: string }>(
    items: readonly Item[],
    key: "serviceId" | "apiId" | "groupId",
  ): Item[] => {
    const ids = new Set(operations.map((operation) => operation[key]));
    return items.filter(({ id }) => ids.has(id));
  };
  const linkedBefore = linkedDictionaries(model.operations, model.schemas);
  const linkedNow = linkedDictionaries(operations, schemas);
  return {
    ...model,
    services: usedBy(model.services, "serviceId"),
    apis: usedBy(model.apis, "apiId"),
    groups: usedBy(model.groups, "groupId"),
    operations,
    schemas,
    dictionaries: model.dictionaries.filter(
      ({ id, kind }) => kind === "errors" || linkedNow.has(id) || !linkedBefore.has(id),
    ),
    // They name files and types of the parts that are left out.
    diagnostics: [],
  };
}

function linkedDictionaries(
  operations: readonly Operation[],
  schemas: readonly Schema[],
): ReadonlySet<string | undefined> {
  const fieldsIn = (type: ApiType): readonly Field[] => [
    ...(type.kind === "object" ? type.properties : []),
    ...innerTypes(type).flatMap(fieldsIn),
  ];
  const fields = [
    ...operations.flatMap((operation) => [...operation.parameters, ...typesOfOperation(operation).flatMap(fieldsIn)]),
    ...schemas.flatMap((schema) => ("properties" in schema ? schema.properties : [])),
  ];
  return new Set(fields.map((field) => field.dictionaryId));
}
