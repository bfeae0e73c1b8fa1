import { findSchema, travelling } from "../model";
import type { ApiModel, ApiType, Constraints, Direction, Field, Json, Property, Schema, SchemaId } from "../model";
import { numberExample } from "./numbers";
import { textExample } from "./texts";
import { type Hint, wordsOfName } from "./vocabulary";

export type ExampleModel = Pick<ApiModel, "schemas" | "info">;

/** Past these, an optional object is left out and an optional list of objects is empty, so an example stays readable. */
const READABLE_DEPTH = 6;
const READABLE_VALUES = 400;
/** Past these even required values are left out, since a cycle or a bound can demand any number of them. */
const MAX_DEPTH = 24;
const MAX_VALUES = 5000;
const MAX_ITEMS = 100;

type Of<Kind extends ApiType["kind"]> = Extract<ApiType, { kind: Kind }>;

export class Sampler {
  /** The schemas around the value being made. */
  readonly #path: Schema[] = [];
  #values = 0;
  #depth = 0;

  constructor(
    private readonly model: ExampleModel,
    private readonly direction: Direction,
  ) {}

  ofField(field: Field, index?: number): Json {
    if (field.example !== undefined) return field.example;
    // An empty default tells little, and a default need not meet the constraints on what is sent.
    const isTelling = field.default !== "" && (field.default !== 0 || /^(page|offset)/.test(field.name));
    if (field.default !== undefined && isTelling && !field.type.constraints) return field.default;
    const isChinese = /\p{Script=Han}/u.test(field.description ?? "");
    return this.ofType(field.type, { name: field.name, index, ...(isChinese && { language: "zh" }) });
  }

  ofType(type: ApiType, hint: Hint): Json {
    if (++this.#values > MAX_VALUES || this.#depth > MAX_DEPTH) return type.kind === "list" ? [] : {};
    this.#depth++;
    const value = this.#made(type, hint);
    this.#depth--;
    return value;
  }

  #made(type: ApiType, hint: Hint): Json {
    const { enum: allowed } = type.constraints ?? {};
    if (allowed?.length) return allowed[(hint.index ?? 0) % allowed.length] ?? null;
    switch (type.kind) {
      case "scalar":
        return this.#scalar(type, hint);
      case "list":
        return this.#list(type, hint);
      case "map":
        return this.#map(type, hint);
      case "object":
        return this.#object(type.properties, hint);
      case "union":
        return this.#choice(type.options, hint);
      case "ref":
        return this.#schema(type.id, hint);
      case "any":
        return type.label ?? (type.nullable ? null : {});
      case "unknown":
        return {};
    }
  }

  #scalar(type: Of<"scalar">, given: Hint): Json {
    const owner = this.#path.at(-1)?.javaName.replace(/<.*/, "").split(".").at(-1);
    const hint = { language: this.model.info.language, owner, ...given };
    if (type.name === "boolean")
      return (
        (hint.index ?? 0) === 0 &&
        !/\b(deleted|disabled|locked|empty|expired|failed|error|hidden|un[ps]\w+ed)\b/.test(wordsOfName(hint.name))
      );
    if (type.name === "binary") return "(binary)";
    return type.name === "string"
      ? textExample(type, hint)
      : numberExample(type.name, type.format, type.constraints, hint);
  }

  #list({ item, constraints = {} }: Of<"list">, hint: Hint): Json {
    const { minItems = 0, maxItems = MAX_ITEMS } = constraints;
    // A list that holds exactly one of each option is a tuple, such as a type's name and then its value.
    if (item.kind === "union" && minItems === maxItems && minItems === item.options.length) {
      return item.options.map((option) => this.ofType(option, hint));
    }
    const length = Math.min(maxItems, MAX_ITEMS, Math.max(minItems, this.#isTooMuch(item) ? 0 : 1));
    return Array.from({ length }, (_, index) => this.ofType(item, { ...hint, index: index + (hint.index ?? 0) }));
  }

  #map({ key, value, constraints = {} }: Of<"map">, hint: Hint): Json {
    const length = entryCount(constraints, value.kind === "any" || this.#isTooMuch(value) ? 0 : 1);
    const entries = Array.from({ length }, (_, index) => {
      const name = key ? String(this.ofType(key, { name: "id", index })) : `key${index || ""}`;
      return [name, this.ofType(value, hint)];
    });
    return Object.fromEntries(entries);
  }

  #object(properties: readonly Property[], { index }: Hint): Json {
    const shown = travelling(properties, this.direction);
    // `flatMap` asks about each property after those before it have used up their share.
    return Object.fromEntries(
      shown.flatMap((property) => {
        const isLeftOut =
          !property.required &&
          property.example === undefined &&
          property.type.kind === "ref" &&
          this.#isTooMuch(property.type);
        return isLeftOut ? [] : [[property.name, this.ofField(property, index)]];
      }),
    );
  }

  /** The first option that does not lead back into the value being made. */
  #choice(options: readonly ApiType[], hint: Hint): Json {
    const isEnding = (option: ApiType): boolean => {
      const schema = this.#schemaOf(option);
      const required = schema?.kind === "object" ? schema.properties.filter((one) => one.required) : [];
      return ![option, ...required.map(({ type }) => (type.kind === "list" ? type.item : type))].some((type) =>
        this.#isOnPath(type),
      );
    };
    const option = options.find(isEnding) ?? options[0];
    return option ? this.ofType(option, hint) : {};
  }

  #schema(id: SchemaId, hint: Hint): Json {
    const schema = findSchema(this.model, id);
    if (!schema) return {};
    if (schema.example !== undefined) return schema.example;
    if (schema.kind === "enum") {
      const current = schema.values.filter(({ deprecated }) => !deprecated);
      const values = current.length > 0 ? current : schema.values;
      return values[(hint.index ?? 0) % values.length]?.value ?? null;
    }
    this.#path.push(schema);
    const value =
      schema.kind === "alias"
        ? this.ofType(schema.type, hint)
        : schema.kind === "union" && schema.variants.length > 0
          ? this.#choice(
              schema.variants.map(({ type }) => type),
              hint,
            )
          : this.#object(schema.properties, hint);
    this.#path.pop();
    return value;
  }

  #schemaOf(type: ApiType): Schema | undefined {
    return type.kind === "ref" ? findSchema(this.model, type.id) : undefined;
  }

  #isOnPath(type: ApiType): boolean {
    return type.kind === "ref" && this.#path.some(({ id }) => id === type.id);
  }

  #isTooMuch(type: ApiType): boolean {
    const kind = this.#schemaOf(type)?.kind;
    if (!kind || kind === "enum") return false;
    return this.#isOnPath(type) || this.#path.length >= READABLE_DEPTH || this.#values > READABLE_VALUES;
  }
}

function entryCount({ minProperties = 0, maxProperties = MAX_ITEMS }: Constraints, wished: number): number {
  return Math.min(maxProperties, MAX_ITEMS, Math.max(minProperties, wished));
}
