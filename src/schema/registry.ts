import { type ClassType, remembered } from "../java";
import { withTypeIds, type ApiType, compareText, type Schema, type SchemaId } from "../model";
import { typeKey } from "./generics";

/** One type under one set of circumstances. Entries of a type that turn out alike become one schema. */
export interface Entry {
  readonly id: SchemaId;
  readonly type: ClassType;
  /** Words for what sets it apart, such as its view. Empty for the plain one. */
  readonly label: string;
}

export interface Built extends Entry {
  readonly schema: Schema;
}

/** An id is reserved before its schema is built, so cycles end; building waits in a queue, so long chains need no stack. */
export class Registry {
  readonly #entries = new Map<string, Map<string, Entry>>();
  readonly #schemas = new Map<SchemaId, Schema>();
  readonly #waiting = new Map<SchemaId, () => Schema>();

  constructor(private readonly guard: (type: ClassType, id: SchemaId, build: (id: SchemaId) => Schema) => Schema) {}

  has(type: ClassType): boolean {
    return this.#entries.has(typeKey(type));
  }

  register(type: ClassType, variant: string, label: () => string, build: (id: SchemaId) => Schema): SchemaId {
    const variants = remembered(this.#entries, typeKey(type), () => new Map<string, Entry>());
    return remembered(variants, variant, () => {
      const id = `${type.simpleName}#${this.#schemas.size + this.#waiting.size}`;
      this.#waiting.set(id, () => this.guard(type, id, build));
      return { id, type, label: label() };
    }).id;
  }

  /** Builds it now, ahead of its turn. */
  build(id: SchemaId): void {
    const schema = this.#waiting.get(id)?.();
    if (schema) this.#schemas.set(id, schema);
    this.#waiting.delete(id);
  }

  schemaOf(type: ApiType): Schema | undefined {
    return type.kind === "ref" ? this.#schemas.get(type.id) : undefined;
  }

  /** For each type, its entries in groups that are alike at every depth. */
  distinct(): readonly (readonly Built[])[][] {
    for (const id of this.#waiting.keys()) this.build(id);
    let types = [...this.#entries.values()].map((variants) => [
      [...variants.values()]
        .flatMap((entry) => {
          const schema = this.#schemas.get(entry.id);
          return schema ? { ...entry, schema } : [];
        })
        .sort((left, right) => compareText(left.label, right.label)),
    ]);
    // Groups start whole and are split until none holds two that refer to different groups.
    for (let isSplit = true; isSplit;) {
      const leaders = new Map<SchemaId, SchemaId>();
      for (const group of types.flat()) for (const { id } of group.slice(1)) leaders.set(id, group[0]?.id ?? id);
      const before = types;
      types = types.map((groups) => groups.flatMap((group) => split(group, (id) => leaders.get(id) ?? id)));
      isSplit = types.some((groups, index) => groups.length !== before[index]?.length);
    }
    return types;
  }
}

function split(group: Built[], leaderOf: (id: SchemaId) => SchemaId): Built[][] {
  if (group.length === 1) return [group];
  const parts = new Map<string, Built[]>();
  for (const entry of group) remembered(parts, JSON.stringify(withIds(entry.schema, leaderOf)), () => []).push(entry);
  return [...parts.values()];
}

export function withIds(schema: Schema, idOf: (id: SchemaId) => SchemaId): Schema {
  const holding = <Holder extends { readonly type: ApiType }>(holder: Holder): Holder => {
    const type = renamed(holder.type);
    return type === holder.type ? holder : { ...holder, type };
  };
  const renamed = (type: ApiType): ApiType => withTypeIds(type, idOf);
  const id = idOf(schema.id);
  switch (schema.kind) {
    case "object": {
      const additional = schema.additional && { additional: renamed(schema.additional) };
      return { ...schema, id, properties: schema.properties.map(holding), ...additional };
    }
    case "union":
      return { ...schema, id, properties: schema.properties.map(holding), variants: schema.variants.map(holding) };
    case "alias":
      return { ...holding(schema), id };
    case "enum":
      return { ...schema, id };
  }
}
