import { fullPath, type ApiModel, type Content, type Direction, type Operation, type Response } from "../../model";
import { parseProse, type ProseBlock } from "../../prose";
import { bodyText, curl, exampleRequest, isFile, isJson, isXml, preferredMediaType } from "../../requests";
import { statusText, type DocumentWords } from "../../wording";
import { present } from "../shared/collections";
import { BREAK, bullets, caption, code, joined, paragraph, proseLines, table } from "../shared/inlines";
import { causeNotes, codes, operationNotes } from "../shared/notes";
import { fieldTable, typeCell, unfoldedFields, type Context } from "./fields";

export function operationBlocks(context: Context, operation: Operation): readonly ProseBlock[] {
  const { model, words } = context;
  const { body, parameters, responses } = operation;
  const successes = responses.filter(isSuccess);
  return [
    paragraph(code(signatureOf(model, operation))),
    ...parseProse(operation.description ?? ""),
    ...bullets(operationNotes(model, operation)),
    ...captioned(words.parameters, fieldTable(context, parameters)),
    ...captioned(words.requestBody, [
      ...parseProse(body?.description ?? ""),
      ...(body?.contents ?? []).flatMap((content) => contentBlocks(context, content, "request", body?.required)),
    ]),
    ...captioned(words.requestExample, requestExample(model, operation)),
    ...successes.flatMap((response) => [caption(responseTitle(response, words)), ...responseBlocks(context, response)]),
    ...otherResponses(
      context,
      responses.filter((response) => !isSuccess(response)),
    ),
  ];
}

export function isSuccess({ status }: Response): boolean {
  return status.startsWith("2") || status === "result";
}

export function signatureOf(model: ApiModel, operation: Operation): string {
  return operation.kind === "rpc" ? operation.signature : `${operation.method} ${fullPath(model, operation)}`;
}

export function summaryOf(model: ApiModel, operation: Operation): string {
  return operation.summary?.replace(/(?<!\.)[.。]$/, "") ?? `${operation.method} ${fullPath(model, operation)}`;
}

export function captioned(title: string, blocks: readonly ProseBlock[]): readonly ProseBlock[] {
  return blocks.length > 0 ? [caption(title), ...blocks] : [];
}

export function responseTitle({ status }: Response, words: DocumentWords): string {
  return status === "result" || status === "error"
    ? words[status]
    : `${words.response} ${status} ${statusText(status)}`.trim();
}

function requestExample(model: ApiModel, operation: Operation): readonly ProseBlock[] {
  if (operation.kind === "http")
    return [{ kind: "code", language: "shell", text: curl(exampleRequest(model, operation)) }];
  return (operation.body?.contents ?? []).flatMap((content) => exampleBlocks(model, content, "request"));
}

function responseBlocks(context: Context, response: Response): readonly ProseBlock[] {
  return [
    ...parseProse(response.description ?? ""),
    ...bullets(causeNotes(response)),
    ...response.contents.flatMap((content) => [
      ...contentBlocks(context, content, "response"),
      ...exampleBlocks(context.model, content, "response"),
    ]),
    ...captioned(context.words.headers, fieldTable(context, response.headers ?? [])),
  ];
}

function contentBlocks(
  context: Context,
  content: Content,
  direction: Direction,
  isRequired?: boolean,
): readonly ProseBlock[] {
  const { model, words } = context;
  const facts = [
    typeCell(context, content.type),
    codes(content.mediaTypes),
    isRequired && words.required,
    content.evidence && words.inferred,
  ];
  return [
    paragraph(joined(present(facts), " · ")),
    ...fieldTable(context, unfoldedFields(model, content.type, direction), direction),
  ];
}

function exampleBlocks(model: ApiModel, content: Content, direction: Direction): readonly ProseBlock[] {
  const { type, examples = [] } = content;
  if (examples.length === 0 && (isFile(type) || type.kind === "unknown" || type.kind === "any")) return [];
  const mediaType = preferredMediaType(content);
  const language = isJson(mediaType) ? "json" : isXml(mediaType) ? "xml" : "text";
  return (examples.length > 0 ? examples : [undefined]).flatMap((example): readonly ProseBlock[] => [
    ...present([example?.summary ?? example?.name]).map((title) => paragraph(title)),
    { kind: "code", language, text: bodyText(model, content, mediaType, direction, example?.value) },
  ]);
}

export function otherResponses(
  context: Context,
  responses: readonly Response[],
  cellOf = typeCell,
): readonly ProseBlock[] {
  const { words } = context;
  const rows = responses.map((response) => [
    response.status === "error" ? words.error : `${response.status} ${statusText(response.status)}`.trim(),
    joined(
      response.contents.map(({ type }) => cellOf(context, type)),
      ", ",
    ),
    codes(response.headers?.map(({ name }) => name)),
    joined(
      [
        proseLines(response.description),
        ...causeNotes(response),
        response.basis === "inferred" ? `(${words.inferred})` : "",
      ],
      BREAK,
    ),
  ]);
  return captioned(words.otherResponses, table([words.status, words.type, words.headers, words.description], rows));
}
