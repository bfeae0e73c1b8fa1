import { findSchema, referencedIds, travelling } from "../../model";
import type { ApiModel, ApiType, Direction, Field, Property } from "../../model";
import type { ProseBlock } from "../../prose";
import { constraintWords, typeLabel, valueText, type DocumentWords } from "../../wording";
import { present } from "../shared/collections";
import { BREAK, code, joined, proseLines, table, type Piece } from "../shared/inlines";
import { codes, documentedNotes, note } from "../shared/notes";
import type { Anchors } from "./anchors";
import { linkTo } from "./tree";

export interface Context {
  readonly model: ApiModel;
  readonly words: DocumentWords;
  readonly anchors: Anchors;
}

const MAX_DEPTH = 4;
/** Nested fields are unfolded level by level while the table stays this short. The rest are a link away. */
const MAX_ROWS = 48;
const MAX_ENUM_VALUES = 12;

/** The type's label, in which each documented type is a link. */
export function typeCell({ model, anchors }: Context, type: ApiType): Piece {
  const ids = new Set(referencedIds(type).filter((id) => findSchema(model, id)));
  const label = typeLabel(model, type);
  if (ids.size === 0) return label;
  return label.split(/([\s()[\]|]+)/).map((word) => (ids.has(word) ? linkTo(anchors.of("type", word), word) : word));
}

/** All that is known of a field beyond its name, its type and whether it is required, a line each. */
export function fieldLines(context: Context, field: Property, direction?: Direction): readonly Piece[] {
  const { model, words, anchors } = context;
  const { type, only } = field;
  const dictionary = field.dictionaryId && model.dictionaries.find(({ id }) => id === field.dictionaryId);
  const rules = present([
    ...rulesOf(model, type),
    ...(type.kind === "list" ? rulesOf(model, type.item) : []),
    type.nullable && words.nullable,
    only && !direction && words[`${only}Only`],
    field.mediaType,
    field.evidence && words.inferred,
  ]);
  return present([
    proseLines(field.description),
    rules.join("; "),
    field.default !== undefined && note(words.default, code(valueText(field.default))),
    field.example !== undefined && note(words.example, code(valueText(field.example))),
    note(words.aliases, codes(field.aliases)),
    dictionary && note(words.dictionary, linkTo(anchors.of("dictionary", dictionary.id), dictionary.title)),
    field.caveat,
    ...documentedNotes(field, words),
  ]);
}

function rulesOf(model: ApiModel, type: ApiType): readonly string[] {
  const schema = type.kind === "ref" ? findSchema(model, type.id) : undefined;
  const isShort = schema?.kind === "enum" && schema.values.length > 0 && schema.values.length <= MAX_ENUM_VALUES;
  const values = isShort ? { enum: schema.values.map(({ value }) => value) } : undefined;
  return constraintWords({ ...values, ...type.constraints }, model.info.language);
}

export function fieldTable(
  context: Context,
  fields: readonly (Field & { readonly in?: string })[],
  direction?: Direction,
): readonly ProseBlock[] {
  const { words } = context;
  const rows = fields.map((field) => [
    code(field.name),
    field.in === "argument" ? "" : (field.in ?? ""),
    typeCell(context, field.type),
    field.required ? words.yes : words.no,
    joined(fieldLines(context, field, direction), BREAK),
  ]);
  return table([words.name, words.place, words.type, words.required, words.description], rows);
}

/** The fields of a payload, with nested ones under names such as `data.lines[].price`. */
export function unfoldedFields(model: ApiModel, type: ApiType, direction: Direction): readonly Field[] {
  const unfold = (holder: ApiType, prefix: string, depth: number, seen: Set<string>): readonly Field[] => {
    if (depth === 0) return [];
    if (holder.kind === "list") return unfold(holder.item, `${prefix}[]`, depth, seen);
    if (holder.kind === "map") return unfold(holder.value, prefix ? `${prefix}.*` : "*", depth, seen);
    const shape = holder.kind === "ref" ? findSchema(model, holder.id) : holder;
    if (!shape || !("properties" in shape) || ("id" in shape && seen.has(shape.id))) return [];
    if ("id" in shape) seen.add(shape.id);
    return travelling(shape.properties, direction).flatMap((property) => {
      const name = prefix ? `${prefix}.${property.name}` : property.name;
      return [{ ...property, name }, ...unfold(property.type, name, depth - 1, seen)];
    });
  };
  let fields = unfold(type, "", 1, new Set());
  for (let depth = 2; depth <= MAX_DEPTH; depth++) {
    const deeper = unfold(type, "", depth, new Set());
    if (deeper.length > MAX_ROWS || deeper.length === fields.length) break;
    fields = deeper;
  }
  return fields;
}
