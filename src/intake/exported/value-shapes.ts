// The shapes of src/model/schema.ts and values.ts. Each is declared as its type, so the compiler keeps them in step.
import * as z from "zod/mini";
import type { ApiType, Json, Property, Schema } from "../../model";

export const text = z.string();
export const maybeText = z.optional(text);
export const maybeFlag = z.optional(z.boolean());
export const maybeNumber = z.optional(z.number());
export const maybeTexts = z.optional(z.array(text));
export const code = z.union([text, z.number()]);
/** Whatever `JSON.parse` gave. */
export const json = z.custom<Json>((value) => value !== undefined);
export const namedText = z.object({ name: text, value: text });
export const origin = z.object({ file: text, line: z.number(), column: maybeNumber });
export const evidence = z.optional(z.object({ origin, calls: z.array(z.object({ name: text, origin })) }));

export function maybeList<Item extends z.ZodMiniType>(item: Item): z.ZodMiniOptional<z.ZodMiniArray<Item>> {
  return z.optional(z.array(item));
}

export const documented = {
  description: maybeText,
  deprecated: z.optional(z.object({ reason: maybeText })),
  since: maybeText,
  attributes: maybeList(
    z.object({
      name: text,
      value: text,
      parameters: maybeList(namedText),
      display: z.optional(z.enum(["label", "filter"])),
    }),
  ),
  extensions: maybeList(z.object({ name: text, value: json })),
};

const constraints = z.object({
  minimum: maybeNumber,
  maximum: maybeNumber,
  exclusiveMinimum: maybeNumber,
  exclusiveMaximum: maybeNumber,
  multipleOf: maybeNumber,
  minLength: maybeNumber,
  maxLength: maybeNumber,
  pattern: maybeText,
  minItems: maybeNumber,
  maxItems: maybeNumber,
  uniqueItems: maybeFlag,
  minProperties: maybeNumber,
  maxProperties: maybeNumber,
  enum: maybeList(json),
  notes: maybeTexts,
});

const typeBase = { javaName: maybeText, constraints: z.optional(constraints), nullable: maybeFlag };
const scalarName = z.enum(["string", "integer", "number", "boolean", "binary"]);

export const type: z.ZodMiniType<ApiType> = z.lazy(() =>
  z.discriminatedUnion("kind", [
    z.object({ ...typeBase, kind: z.literal("scalar"), name: scalarName, format: maybeText, layout: maybeText }),
    z.object({ ...typeBase, kind: z.literal("list"), item: type }),
    z.object({ ...typeBase, kind: z.literal("map"), value: type, key: z.optional(type) }),
    z.object({ ...typeBase, kind: z.literal("ref"), id: text }),
    z.object({ ...typeBase, kind: z.literal("object"), properties }),
    z.object({ ...typeBase, kind: z.literal("union"), options: z.array(type) }),
    z.object({ ...typeBase, kind: z.literal("any"), label: maybeText }),
    z.object({ ...typeBase, kind: z.literal("unknown"), qualifiedName: text }),
  ]),
);

export const field = {
  ...documented,
  name: text,
  type,
  required: z.boolean(),
  javaName: maybeText,
  dictionaryId: maybeText,
  caveat: maybeText,
  evidence,
  origin: z.optional(origin),
};

const xml = z.optional(
  z.object({
    name: maybeText,
    namespace: maybeText,
    as: z.optional(z.enum(["attribute", "text"])),
    wrapper: maybeText,
  }),
);

const properties: z.ZodMiniType<readonly Property[]> = z.array(
  z.object({
    ...field,
    only: z.optional(z.enum(["request", "response"])),
    aliases: maybeTexts,
    xml,
    mediaType: maybeText,
  }),
);

const schemaBase = {
  ...documented,
  id: text.check(z.regex(/^[\p{L}\p{N}_.-]+$/u)),
  javaName: text,
  title: maybeText,
  caveat: maybeText,
  xml,
  origin: z.optional(origin),
};

export const schema: z.ZodMiniType<Schema> = z.discriminatedUnion("kind", [
  z.object({
    ...schemaBase,
    kind: z.literal("object"),
    properties,
    additional: z.optional(type),
    unknownParents: maybeTexts,
    isEntity: maybeFlag,
  }),
  z.object({
    ...schemaBase,
    kind: z.literal("enum"),
    values: z.array(z.object({ value: json, javaName: text, description: maybeText, deprecated: maybeFlag })),
  }),
  z.object({
    ...schemaBase,
    kind: z.literal("union"),
    variants: z.array(z.object({ tag: maybeText, type })),
    discriminator: maybeText,
    properties,
  }),
  z.object({ ...schemaBase, kind: z.literal("alias"), type }),
]);
