import type { ApiModel, ApiType, Dictionary, Documented, Field, Group, Operation, Prose, Schema } from "../model";

export type EntryKind =
  "endpoint" | "group" | "type" | "page" | "parameter" | "field" | "value" | "dictionary" | "code";

/** Where an entry is shown: the page, the id on it, and the way down to a member. */
export type Target = readonly [
  page: "endpoints" | "groups" | "types" | "dictionaries" | "pages" | "overview",
  ...path: string[],
];

/** Something that can be found. The texts are listed by how much a match in them counts. */
export interface Entry {
  readonly kind: EntryKind;
  readonly target: Target;
  readonly title: string;
  /** Other names, such as Java's. */
  readonly names?: string;
  readonly summary?: string;
  readonly prose?: Prose;
  /** What it belongs to. A match here alone does not find it. */
  readonly owner?: string;
  readonly operation?: Operation;
  readonly isDeprecated?: boolean;
}

export function* entriesOf(model: ApiModel): Generator<Entry> {
  const groups = new Map(model.groups.map((group) => [group.id, group]));
  for (const operation of model.operations) yield* operationEntries(operation, groups.get(operation.groupId));
  for (const { id, name, description } of model.groups) {
    yield { kind: "group", target: ["groups", id], title: name, prose: description };
  }
  // `Result<A>`, `Result<B>` and hundreds more have the same fields, which are listed for the first alone.
  const generics = new Set<string>();
  for (const schema of model.schemas) {
    const generic = /^[^<]*</.exec(schema.javaName)?.[0];
    yield* schemaEntries(schema, !generic || !generics.has(generic));
    if (generic) generics.add(generic);
  }
  for (const dictionary of model.dictionaries) yield* dictionaryEntries(dictionary);
  const { title, description, pages = [] } = model.info;
  if (description) yield { kind: "page", target: ["overview"], title, prose: description };
  for (const page of pages) yield { kind: "page", target: ["pages", page.title], title: page.title, prose: page.text };
}

function* operationEntries(operation: Operation, group: Group | undefined): Generator<Entry> {
  const { id, path, handler, summary, body, responses } = operation;
  const causes = responses.flatMap(({ status, causes = [] }) => causes.map((cause) => ({ ...cause, status })));
  const owner = `${operation.method} ${path}`;
  yield {
    ...documented(operation),
    kind: "endpoint",
    target: ["endpoints", id],
    title: path,
    names: `${operation.name} ${operation.name === handler.methodName ? "" : handler.methodName}`,
    summary,
    prose: [
      operation.description,
      body?.description,
      ...responses.map((one) => one.description),
      ...causes.map((one) => one.message),
    ]
      .filter(Boolean)
      .join("\n\n"),
    owner: `${group?.name ?? ""} ${simpleName(handler.className)} ${operation.labels?.join(" ") ?? ""}`,
    operation,
  };
  const parts = (body?.contents ?? []).flatMap(({ type }) =>
    inlineFields(type).map((field) => ({ ...field, in: "body" })),
  );
  const answers = responses.flatMap(({ status, contents }) =>
    contents.flatMap(({ type }) => inlineFields(type).map((field) => ({ ...field, in: status }))),
  );
  for (const field of [...operation.parameters, ...parts, ...answers]) {
    const kind = /^\d/.test(field.in) ? "field" : "parameter";
    yield { ...fieldTexts(field), kind, target: ["endpoints", id, field.in, field.name], owner, operation };
  }
  for (const { errorCode, message, status } of causes) {
    if (!errorCode) continue;
    const title = `${errorCode.code} ${errorCode.code === errorCode.constant ? "" : errorCode.constant}`.trim();
    yield { kind: "code", target: ["endpoints", id, status], title, summary: message, owner, operation };
  }
}

function* schemaEntries(schema: Schema, listsFields: boolean): Generator<Entry> {
  const { id, javaName, title } = schema;
  yield {
    ...documented(schema),
    kind: "type",
    target: ["types", id],
    title: id,
    names: simpleName(javaName),
    summary: title,
  };
  if (schema.kind === "enum") {
    for (const { value, javaName: names, description: prose, deprecated: isDeprecated } of schema.values) {
      const text = typeof value === "string" ? value : JSON.stringify(value);
      yield { kind: "value", target: ["types", id, text], title: text, names, prose, owner: id, isDeprecated };
    }
  } else if (schema.kind !== "alias" && listsFields) {
    for (const field of schema.properties) {
      yield { ...fieldTexts(field), kind: "field", target: ["types", id, field.name], owner: id };
    }
  }
}

function* dictionaryEntries({ id, kind, title, description, javaName, entries }: Dictionary): Generator<Entry> {
  yield {
    kind: "dictionary",
    target: ["dictionaries", id],
    title,
    names: simpleName(javaName ?? ""),
    prose: description,
  };
  for (const { code, text, constant } of entries) {
    yield {
      kind: kind === "errors" ? "code" : "value",
      target: ["dictionaries", id, String(code)],
      title: String(code),
      names: constant,
      summary: text,
      owner: title,
    };
  }
}

function inlineFields(type: ApiType): readonly Field[] {
  return type.kind === "object" ? type.properties : [];
}

function fieldTexts(field: Field): Pick<Entry, "title" | "names" | "prose" | "isDeprecated"> {
  return { ...documented(field), title: field.name, names: field.javaName };
}

function documented({ description, deprecated }: Documented): Pick<Entry, "prose" | "isDeprecated"> {
  return { prose: description, isDeprecated: deprecated !== undefined };
}

function simpleName(javaName: string): string {
  return javaName.replace(/\b[a-z]\w*\./g, "");
}
