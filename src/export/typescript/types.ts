import { findSchema, groupBy, referencedIds, travelling, typesOfSchema } from "../../model";
import type { ApiModel, ApiType, Direction, Documented, Property, Schema } from "../../model";
import { plainText } from "../../prose";
import { constraintWords } from "../../wording";
import { distinct, present } from "../shared/collections";
import { describeField, describeSchema } from "../shared/descriptions";
import { renamer, uniqueNames } from "../shared/names";

/** Words that cannot name a type, and the names that the client's own code takes. */
const RESERVED =
  `any unknown never object string number boolean symbol bigint undefined function in as is typeof keyof let var
  delete export with yield await globalThis ClientOptions ApiError ApiRoute ApiInput`.split(/\s+/);
const SCALARS = {
  string: "string",
  integer: "number",
  number: "number",
  boolean: "boolean",
  binary: "globalThis.Blob",
} as const;

export function identifier(text: string): string {
  return text.replace(/[^\p{ID_Continue}$]/gu, "_").replace(/^(?![\p{ID_Start}_$])/u, "_");
}

export function propertyKey(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

export function docComment(texts: readonly (string | undefined)[], { deprecated }: Documented = {}): string {
  const text = present([...texts, deprecated && "@deprecated"])
    .join("\n\n")
    .replaceAll("*/", "*\\/");
  const lines = text.split(/\r\n|[\n\r\u2028\u2029]/);
  if (lines.length === 1) return text && `/** ${text} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** A type whose requests and responses differ is declared twice: `Order` as it is received, `OrderInput` as it is sent. */
export class TypeWriter {
  private readonly nameOf: (id: string) => string;
  private readonly inputNames: ReadonlyMap<string, string>;

  constructor(
    private readonly model: ApiModel,
    private readonly used: Readonly<Record<Direction, ReadonlySet<string>>>,
  ) {
    const ids = model.schemas.map(({ id }) => id);
    this.nameOf = renamer(ids, identifier, RESERVED);
    const unique = uniqueNames([...RESERVED, ...ids.map(this.nameOf)]);
    const twofold = [...directedSchemas(model)].filter((id) => used.request.has(id) && used.response.has(id)).sort();
    this.inputNames = new Map(twofold.map((id) => [id, unique(`${this.nameOf(id)}Input`)]));
  }

  declarations(): readonly string[] {
    return this.model.schemas.flatMap((schema) => {
      const isReceived = this.used.response.has(schema.id);
      const isSent = this.inputNames.has(schema.id) || (!isReceived && this.used.request.has(schema.id));
      return present([
        isReceived && this.declaration(schema, "response"),
        isSent && this.declaration(schema, "request"),
      ]);
    });
  }

  type(type: ApiType, direction: Direction): string {
    const values = type.constraints?.enum?.filter((value) => typeof value !== "object");
    const text = values?.length ? union(values.map((value) => JSON.stringify(value))) : this.bareType(type, direction);
    return type.nullable ? `${text} | null` : text;
  }

  object(properties: readonly Property[], direction: Direction, extra?: string): string {
    const members = travelling(properties, direction).map((property) => {
      const rules = constraintWords(
        { ...property.type.constraints, enum: undefined, notes: undefined },
        this.model.info.language,
      );
      const comment = docComment([describeField(this.model, property), rules.join("; ")], property);
      return `${comment}${propertyKey(property.name)}${property.required ? "" : "?"}: ${this.type(property.type, direction)};`;
    });
    const all = present([...members, extra]);
    return all.length > 0 ? `{\n${indent(all.join("\n"))}\n}` : "{}";
  }

  private declaration(schema: Schema, direction: Direction): string {
    const head = `${docComment([describeSchema(this.model, schema)], schema)}export`;
    const name = this.name(schema.id, direction);
    switch (schema.kind) {
      case "object": {
        // An index signature must also fit the named properties.
        const others =
          schema.additional && (schema.properties.length > 0 ? "unknown" : this.type(schema.additional, direction));
        return `${head} interface ${name} ${this.object(schema.properties, direction, others && `[key: string]: ${others};`)}`;
      }
      case "enum": {
        const values = schema.values.map(
          (one) => `\n${indent(`${docComment([plainText(one.description ?? "")])}| ${JSON.stringify(one.value)}`)}`,
        );
        return `${head} type ${name} =${values.join("") || " never"};`;
      }
      case "union": {
        const variants = schema.variants.map(({ type }) => this.type(type, direction));
        return `${head} type ${name} = ${variants.length > 0 ? union(variants) : this.object(schema.properties, direction)};`;
      }
      case "alias":
        return `${head} type ${name} = ${this.type(schema.type, direction)};`;
    }
  }

  private name(id: string, direction: Direction): string {
    return (direction === "request" && this.inputNames.get(id)) || this.nameOf(id);
  }

  private bareType(type: ApiType, direction: Direction): string {
    switch (type.kind) {
      case "scalar":
        return SCALARS[type.name];
      case "list": {
        const item = this.type(type.item, direction);
        return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
      }
      case "map":
        return `{ [key: string]: ${this.type(type.value, direction)} }`;
      case "ref":
        return findSchema(this.model, type.id) ? this.name(type.id, direction) : "unknown";
      case "object":
        return this.object(type.properties, direction);
      case "union":
        return union(type.options.map((option) => this.type(option, direction)));
      case "any":
      case "unknown":
        return "unknown";
    }
  }
}

export function union(options: readonly string[]): string {
  return distinct(options).join(" | ") || "unknown";
}

/** Schemas that have a one-way property, and those that lead to one. */
function directedSchemas({ schemas }: ApiModel): ReadonlySet<string> {
  const uses = schemas.flatMap((schema) =>
    typesOfSchema(schema)
      .flatMap(referencedIds)
      .map((used) => ({ used, user: schema.id })),
  );
  const users = groupBy(uses, ({ used }) => used);
  const found = new Set(
    schemas.filter((one) => "properties" in one && one.properties.some(({ only }) => only)).map(({ id }) => id),
  );
  for (const id of found) for (const { user } of users.get(id) ?? []) found.add(user);
  return found;
}
