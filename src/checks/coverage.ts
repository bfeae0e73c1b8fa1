import { findSchema, reachableSchemas, typesOfOperation } from "../model";
import type { ApiModel, Coverage, Field, Operation, Response, Schema, Share } from "../model";

export function isDescribed({ summary, description }: Operation): boolean {
  return Boolean(summary || description);
}

/** With the body, which is a parameter in Java too. A form is described by its parts. */
export function inputsOf({ parameters, body }: Operation): readonly Pick<Field, "name" | "description" | "origin">[] {
  if (!body) return parameters;
  const type = body.contents[0]?.type;
  if (type?.kind === "object" && !body.description) return [...parameters, ...type.properties];
  return [...parameters, { ...body, name: "the request body" }];
}

/** A library's type has no source to write in, so its fields do not count. */
export function ownFields(schema: Schema): readonly Field[] {
  return "properties" in schema ? schema.properties.filter(({ origin }) => origin) : [];
}

/** The same for a field in every subclass and generic instance that repeats it. */
export function declarationOf({ origin, javaName, name }: Field): string {
  return `${origin?.file}:${origin?.line}:${javaName ?? name}`;
}

export function coverageOf(model: ApiModel, operations: readonly Operation[]): Coverage {
  const schemas = [...reachableSchemas(model, operations.flatMap(typesOfOperation))];
  const fields = schemas.flatMap((id) => findSchema(model, id) ?? []).flatMap(ownFields);
  const declarations = new Map(fields.map((field) => [declarationOf(field), field]));
  return {
    endpoints: share(operations, isDescribed),
    parameters: share(operations.flatMap(inputsOf), ({ description }) => description),
    fields: share([...declarations.values()], ({ description }) => description),
    statuses: share(operations.flatMap(({ responses }) => responses).filter(needsWords), isExplained),
  };
}

/** What the framework answers by itself, with no body, speaks for itself. */
function needsWords({ basis, status, contents }: Response): boolean {
  return basis !== "default" || (!/^[45]/.test(status) && contents.length > 0);
}

function isExplained({ description, causes }: Response): boolean {
  return Boolean(description || causes?.some(({ message }) => message));
}

function share<Item>(items: readonly Item[], isDocumented: (item: Item) => unknown): Share {
  return { documented: items.filter(isDocumented).length, total: items.length };
}
