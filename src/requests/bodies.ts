import { exampleOfContent, xmlExampleOf } from "../examples";
import { findSchema, travelling } from "../model";
import type { ApiModel, ApiType, Content, Direction, Json, Operation, Property } from "../model";

/** One way to send the body: a content in one of its media types. */
export interface BodyChoice {
  readonly kind: "text" | "form" | "multipart" | "file";
  readonly mediaType: string;
  readonly content: Content;
  /** Of a form or a multipart body. */
  readonly parts: readonly Property[];
}

export function isJson(mediaType: string): boolean {
  return /[/+]json\b|^\*\/\*/i.test(mediaType);
}

export function isXml(mediaType: string): boolean {
  return /[/+]xml\b/i.test(mediaType);
}

export function isFile(type: ApiType): boolean {
  return type.kind === "list" ? isFile(type.item) : type.kind === "scalar" && type.name === "binary";
}

/** JSON where it is offered. */
export function preferredMediaType({ mediaTypes }: Content): string {
  return mediaTypes.find(isJson) ?? mediaTypes[0] ?? "application/json";
}

export function bodyChoices(model: ApiModel, operation: Operation): readonly BodyChoice[] {
  return (operation.body?.contents ?? []).flatMap((content) =>
    [...new Set([preferredMediaType(content), ...content.mediaTypes])].map((mediaType) => {
      const kind = kindOf(mediaType, content.type);
      const parts = kind === "form" || kind === "multipart" ? partsOf(model, content.type) : undefined;
      return {
        kind: kind === "form" && !parts ? "text" : kind,
        mediaType: !mediaType.includes("*")
          ? mediaType
          : kind === "file"
            ? "application/octet-stream"
            : "application/json",
        content,
        parts: parts ?? [],
      };
    }),
  );
}

function kindOf(mediaType: string, type: ApiType): BodyChoice["kind"] {
  if (/^multipart\//i.test(mediaType)) return "multipart";
  if (/x-www-form-urlencoded/i.test(mediaType)) return "form";
  return isFile(type) ? "file" : "text";
}

function partsOf(model: ApiModel, type: ApiType): readonly Property[] | undefined {
  const shape = type.kind === "ref" ? findSchema(model, type.id) : type;
  return shape && "properties" in shape ? travelling(shape.properties, "request") : undefined;
}

/** An example body as it goes over the wire. `value` stands in for the content's first example. */
export function bodyText(
  model: ApiModel,
  content: Content,
  mediaType: string,
  direction: Direction,
  value?: Json,
): string {
  const example = value ?? exampleOfContent(model, content, direction);
  if (isXml(mediaType) && typeof example !== "string") return xmlExampleOf(model, content.type, direction);
  // Frameworks write a String as it is, whatever the media type. An enum or a date is JSON, with its quotes.
  const isRaw = !isJson(mediaType) || content.type.kind !== "ref";
  const isQuoted = isJson(mediaType) && content.type.kind === "scalar" && content.type.format !== undefined;
  return typeof example === "string" && isRaw && !isQuoted ? example : JSON.stringify(example, null, 2);
}
