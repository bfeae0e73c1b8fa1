import type { Schema } from "../../model";
import { parseProse, type ProseBlock } from "../../prose";
import { constraintWords, valueText } from "../../wording";
import { present } from "../shared/collections";
import { BREAK, bullets, code, joined, paragraph, proseLines, strong, table } from "../shared/inlines";
import { note, schemaNotes } from "../shared/notes";
import { fieldTable, typeCell, type Context } from "./fields";

export function schemaBlocks(context: Context, schema: Schema): readonly ProseBlock[] {
  return [
    paragraph(joined([code(schema.javaName), schema.title ?? ""], " · ")),
    ...parseProse(schema.description ?? ""),
    ...bullets(schemaNotes(schema, context.words)),
    ...shapeBlocks(context, schema),
    ...(schema.example === undefined
      ? []
      : [{ kind: "code", language: "json", text: JSON.stringify(schema.example, undefined, 2) } as const]),
  ];
}

function shapeBlocks(context: Context, schema: Schema): readonly ProseBlock[] {
  const { words, model } = context;
  switch (schema.kind) {
    case "object": {
      const others = schema.additional && {
        name: "*",
        type: schema.additional,
        required: false,
        description: words.otherProperties,
      };
      return fieldTable(context, present([...schema.properties, others]));
    }
    case "enum":
      return table(
        [words.value, words.constant, words.description],
        schema.values.map(({ value, javaName, description, deprecated }) => [
          code(valueText(value)),
          javaName === value ? "" : javaName,
          joined([proseLines(description), deprecated ? strong(words.deprecated) : ""], BREAK),
        ]),
      );
    case "union": {
      const rows = schema.variants.map(({ tag, type }) => [
        tag === undefined ? "" : code(tag),
        typeCell(context, type),
      ]);
      return [
        ...bullets(present([note(words.discriminator, schema.discriminator && code(schema.discriminator))])),
        ...table([words.value, words.oneOf], rows),
        ...fieldTable(context, schema.properties),
      ];
    }
    case "alias":
      return [
        paragraph(
          joined(
            [typeCell(context, schema.type), ...constraintWords(schema.type.constraints, model.info.language)],
            " · ",
          ),
        ),
      ];
  }
}
