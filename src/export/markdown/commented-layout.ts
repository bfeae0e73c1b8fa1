// The layout of apidoc-generator: each input and output is an example with a comment on each field.
import { exampleOfContent, exampleOfField } from "../../examples";
import type { ApiType, Direction, Field, Json, Operation } from "../../model";
import { inlineText, parseProse, plainText, type ProseBlock } from "../../prose";
import { typeLabel } from "../../wording";
import type { Layout } from "../document";
import { fieldLines, type Context } from "../document/fields";
import { captioned, isSuccess, otherResponses, responseTitle, signatureOf, summaryOf } from "../document/operations";
import { present } from "../shared/collections";
import { bullets, code, inlines, joined, paragraph } from "../shared/inlines";
import { causeNotes, operationNotes } from "../shared/notes";
import { commentedJson, lineComment } from "./commented-json";

interface Sample {
  readonly name: string;
  readonly type: ApiType;
  readonly value: Json;
  readonly comment: string;
}

export const COMMENTED_JSON: Layout = { titleOf: summaryOf, operationBlocks, hasTypes: false };

function operationBlocks(context: Context, operation: Operation): readonly ProseBlock[] {
  const { model, words } = context;
  const { description, responses } = operation;
  const successes = responses.filter(isSuccess);
  return [
    paragraph(code(signatureOf(model, operation))),
    ...(description ? [{ kind: "quote", blocks: parseProse(description) } as const] : []),
    ...bullets(operationNotes(model, operation)),
    ...captioned(words.input, sampleBlocks(context, inputsOf(context, operation), "request")),
    ...captioned(words.output, [
      ...sampleBlocks(context, outputsOf(context, operation), "response"),
      ...bullets(
        successes
          .filter(({ contents }) => contents.length === 0)
          .map((one) =>
            joined([responseTitle(one, words), plainText(one.description ?? ""), ...causeNotes(one)], ": "),
          ),
      ),
    ]),
    ...otherResponses(
      context,
      responses.filter((one) => !isSuccess(one)),
      (_, type) => typeLabel(model, type),
    ),
  ];
}

function fieldSample(context: Context, field: Field, place: string, direction: Direction): Sample {
  return {
    name: place === "argument" ? field.name : `${field.name} (${place})`,
    type: field.type,
    value: exampleOfField(context.model, field, direction),
    comment: commentOf(context, field, direction),
  };
}

function inputsOf(context: Context, { parameters, body }: Operation): readonly Sample[] {
  return [
    ...parameters.map((parameter) => fieldSample(context, parameter, parameter.in, "request")),
    ...(body?.contents ?? []).map((content) => ({
      name: [context.words.requestBody, ...content.mediaTypes].join(" · "),
      type: content.type,
      value: exampleOfContent(context.model, content, "request"),
      comment: payloadComment(context, content.type, body?.description),
    })),
  ];
}

function outputsOf(context: Context, { responses }: Operation): readonly Sample[] {
  return responses.filter(isSuccess).flatMap((response) => [
    ...response.contents.map((content) => ({
      name: response.status === "result" ? "" : [response.status, ...content.mediaTypes].join(" · "),
      type: content.type,
      value: exampleOfContent(context.model, content, "response"),
      comment: payloadComment(context, content.type, response.description),
    })),
    ...(response.headers ?? []).map((header) => fieldSample(context, header, "header", "response")),
  ]);
}

function sampleBlocks(context: Context, samples: readonly Sample[], direction: Direction): readonly ProseBlock[] {
  return samples.flatMap(({ name, type, value, comment }): readonly ProseBlock[] => {
    const json = commentedJson(context.model, type, value, (property) => commentOf(context, property, direction));
    return [
      ...(name ? bullets([{ kind: "emphasis", children: inlines(name) }]) : []),
      { kind: "code", language: "js", text: json + lineComment(comment) },
    ];
  });
}

function commentOf(context: Context, field: Field, direction: Direction): string {
  const [description = "", ...facts] = fieldLines(context, { ...field, example: undefined }, direction).map((line) =>
    inlineText(inlines(line)),
  );
  const required = direction === "request" && field.required && context.words.required;
  return present([description, required, unknownLabel(context, field.type), ...facts]).join(" · ");
}

function payloadComment(context: Context, type: ApiType, description = ""): string {
  return present([plainText(description), unknownLabel(context, type)]).join(" · ");
}

/** An example alone would not show that a type is unknown. */
function unknownLabel(context: Context, type: ApiType): string | undefined {
  if (type.kind === "list") return unknownLabel(context, type.item);
  return type.kind === "unknown" ? typeLabel(context.model, type) : undefined;
}
