// The Markdown that OpenAPI, RAML and Postman take as descriptions.
import type { ApiModel, ApiType, Field, Operation, Prose, Response, Schema } from "../../model";
import { documentWords, statusText } from "../../wording";
import { blocksAsMarkdown, escapeMarkdown, portableMarkdown } from "../markdown/blocks";
import { present } from "./collections";
import { topicsOf } from "./front-matter";
import { bullets, code, paragraph, type Piece } from "./inlines";
import { causeNotes, codes, documentedNotes, note, operationNotes, schemaNotes } from "./notes";
import type { Route } from "./routes";

export function describe(prose: Prose | undefined, notes: readonly Piece[] = []): string | undefined {
  if (notes.length === 0) return prose ? portableMarkdown(prose) : undefined;
  return paragraphs([describe(prose), blocksAsMarkdown(notes.length > 1 ? bullets(notes) : [paragraph(notes)])]);
}

function paragraphs(texts: readonly (string | undefined)[]): string | undefined {
  return present(texts).join("\n\n") || undefined;
}

export function describeApi(model: ApiModel): string | undefined {
  const topics = topicsOf(model).map(
    ({ title, blocks }) => `## ${escapeMarkdown(title)}\n\n${blocksAsMarkdown(blocks)}`,
  );
  return paragraphs([describe(model.info.description), ...topics]);
}

export function describeOperation(model: ApiModel, operation: Operation): string | undefined {
  const matrix = operation.parameters.filter((parameter) => parameter.in === "matrix").map(({ name }) => name);
  const matrixNote = note(documentWords(model.info.language).matrixParameters, codes(matrix));
  return describe(operation.description, present([...operationNotes(model, operation), matrixNote]));
}

/** Where handlers share the route, each is described under its own name. */
export function describeRoute(model: ApiModel, { handlers }: Route): string | undefined {
  if (handlers.length === 1) return describeOperation(model, handlers[0]);
  return paragraphs(
    handlers.flatMap((one) => [`### ${escapeMarkdown(one.summary ?? one.name)}`, describeOperation(model, one)]),
  );
}

export function describeResponse(response: Response): string {
  const lead = response.description ?? (statusText(response.status) || response.status);
  return paragraphs([describe(lead), blocksAsMarkdown(bullets(causeNotes(response)))]) ?? response.status;
}

export function describeField(model: ApiModel, field: Field): string | undefined {
  const hasNotes = field.dictionaryId || field.caveat || field.deprecated || field.since || field.attributes;
  if (!hasNotes && !mayHaveNotes(field.type)) return describe(field.description);
  const words = documentWords(model.info.language);
  const dictionary = field.dictionaryId && model.dictionaries.find(({ id }) => id === field.dictionaryId);
  const notes = [
    ...typeNotes(model, field.type),
    field.caveat,
    dictionary && note(words.dictionary, dictionary.title),
    ...documentedNotes(field, words),
  ];
  return describe(field.description, present(notes));
}

export function describeSchema(model: ApiModel, schema: Schema): string | undefined {
  return describe(schema.description, schemaNotes(schema, documentWords(model.info.language)));
}

function mayHaveNotes(type: ApiType): boolean {
  return type.kind === "unknown" || type.kind === "any" || "layout" in type || type.constraints?.notes !== undefined;
}

/** What no schema keyword says about a type. */
export function typeNotes(model: ApiModel, type: ApiType): readonly Piece[] {
  if (!mayHaveNotes(type)) return [];
  const words = documentWords(model.info.language);
  return present([
    type.kind === "unknown" && note(words.unknownType, code(type.qualifiedName)),
    type.kind === "any" && type.label,
    type.kind === "scalar" && note(words.layout, type.layout && code(type.layout)),
    ...(type.constraints?.notes ?? []),
  ]);
}
