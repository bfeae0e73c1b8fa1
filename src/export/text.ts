// A plain listing in the manner of JAXRS-Analyzer: each endpoint with its request and responses.
import { exampleOfContent } from "../examples";
import type { ApiModel, Content, Direction, Field, Operation } from "../model";
import { inlineText, parseProse, plainText, type Inline, type ProseBlock } from "../prose";
import { typeLabel } from "../wording";
import { documentOf, documentOmissions, type Section } from "./document";
import { fieldLines, type Context } from "./document/fields";
import { responseTitle, signatureOf } from "./document/operations";
import type { Write } from "./exporter";
import { present } from "./shared/collections";
import { BREAK, inlines, joined, paragraph, type Piece } from "./shared/inlines";
import { fileName } from "./shared/names";
import { causeNotes, operationNotes } from "./shared/notes";
import { printable } from "./shared/xml";

export const write: Write = (model) => {
  const { title, sections } = documentOf(model, { titleOf: signatureOf, operationBlocks, hasTypes: true });
  const lines = [title, "=".repeat(title.length), ...sections.flatMap(chapterLines)];
  const content = `${printable(lines.map((line) => line.trimEnd()).join("\n"))}\n`;
  return { files: [{ path: fileName(model, "txt"), content }], omissions: documentOmissions(model) };
};

function chapterLines({ title, blocks, sections }: Section): readonly string[] {
  return [
    `\n\n${title}`,
    "-".repeat(title.length),
    ...blocks.flatMap((block) => ["", ...blockLines(block)]),
    ...sections.flatMap((inner) => ["", `${inner.title}:`, ...indented(inner.blocks.flatMap(blockLines))]),
  ];
}

function indented(lines: readonly string[]): readonly string[] {
  return lines.map((line) => `  ${line}`);
}

function blockLines(block: ProseBlock): readonly string[] {
  switch (block.kind) {
    case "paragraph":
      return wordsOf(block.children).split(/\r?\n/);
    case "heading":
      return [`${wordsOf(block.children)}:`];
    case "code":
      return block.text.split(/\r?\n/);
    case "list":
      return block.items.flatMap((item, number) =>
        item
          .flatMap(blockLines)
          .map((line, index) => (index > 0 ? "  " : block.isOrdered ? `${number + 1}. ` : "- ") + line),
      );
    case "quote":
      return indented(block.blocks.flatMap(blockLines));
    case "table":
      return tableLines(block.rows.map((row) => row.map((cell) => oneLine(cell))));
  }
}

function wordsOf(some: readonly Inline[]): string {
  const addressOf = (one: Inline): string =>
    one.kind === "link" && !one.url.startsWith("#") && !one.url.endsWith(inlineText([one])) ? ` (${one.url})` : "";
  return some.map((one) => inlineText([one]) + addressOf(one)).join("");
}

function oneLine(some: readonly Inline[]): string {
  return wordsOf(inlines(some.map((one) => (one.kind === "break" ? " | " : one)))).replace(/\s+/g, " ");
}

function tableLines(rows: readonly (readonly string[])[]): readonly string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  "));
}

function operationBlocks(context: Context, operation: Operation): readonly ProseBlock[] {
  const { model, words } = context;
  const { parameters, body, responses, summary } = operation;
  const fieldLine = (place: string, field: Field): ProseBlock =>
    line(
      `${place} ${field.name}: ${typeLabel(model, field.type)}`,
      field.required ? words.required : "",
      ...fieldLines(context, field),
    );
  const part = (title: string, blocks: readonly ProseBlock[]): readonly ProseBlock[] => [
    paragraph(title, blocks.length > 0 ? ":" : ""),
    { kind: "quote", blocks },
  ];
  const request = [
    ...parameters.map((parameter) => fieldLine(parameter.in, parameter)),
    ...parseProse(body?.description ?? ""),
    ...(body?.contents ?? []).flatMap((content) => contentBlocks(model, content, "request")),
  ];
  return [
    ...(summary ? [paragraph(summary)] : []),
    ...parseProse(operation.description ?? ""),
    ...operationNotes(model, operation).map((one) => line(one)),
    ...(request.length > 0 ? part(words.request, request) : []),
    ...responses.flatMap((response) =>
      part(responseTitle(response, words), [
        ...present([plainText(response.description ?? ""), ...causeNotes(response)]).map((one) => line(one)),
        ...(response.headers ?? []).map((header) => fieldLine("header", header)),
        ...response.contents.flatMap((content) => contentBlocks(model, content, "response")),
      ]),
    ),
  ];
}

function line(...pieces: readonly Piece[]): ProseBlock {
  return paragraph(oneLine(joined(pieces, BREAK)));
}

function contentBlocks(model: ApiModel, content: Content, direction: Direction): readonly ProseBlock[] {
  const { type, mediaTypes } = content;
  const label = paragraph(present([mediaTypes.join(", "), typeLabel(model, type)]).join(": "));
  if (type.kind === "scalar" || type.kind === "unknown" || type.kind === "any") return [label];
  return [
    label,
    { kind: "quote", blocks: [{ kind: "code", text: JSON.stringify(exampleOfContent(model, content, direction)) }] },
  ];
}
