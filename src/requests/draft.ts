import { exampleOfField } from "../examples";
import type { ApiModel, Field, HttpOperation, Json } from "../model";
import { bodyChoices, bodyText, isFile, type BodyChoice } from "./bodies";

/** What the reader has typed. An empty text is a value that is not sent. */
export interface RequestDraft {
  /** In the order of the operation's parameters. */
  readonly parameters: readonly string[];
  readonly body?: BodyDraft;
}

export interface BodyDraft {
  readonly choice: BodyChoice;
  /** The text of the body, or the name of the file that is the body. */
  readonly text: string;
  /** In the order of the choice's parts. For files, their names, one a line. */
  readonly parts: readonly string[];
}

const FILE_NAME = "file.bin";

/** A request that should work as it is: what is required, and what the author gave an example for. */
export function exampleDraft(model: ApiModel, operation: HttpOperation): RequestDraft {
  const [choice] = bodyChoices(model, operation);
  return {
    parameters: operation.parameters.map((one) => (isWorthSending(one) ? exampleText(model, one) : "")),
    body: choice && exampleBodyDraft(model, choice),
  };
}

export function exampleBodyDraft(model: ApiModel, choice: BodyChoice): BodyDraft {
  const { kind, content, mediaType, parts } = choice;
  return {
    choice,
    text: kind === "text" ? bodyText(model, content, mediaType, "request") : FILE_NAME,
    parts: parts.map((part) => (isFile(part.type) ? FILE_NAME : exampleText(model, part))),
  };
}

function isWorthSending(field: Field): boolean {
  return field.required || field.example !== undefined;
}

export function exampleText(model: ApiModel, field: Field): string {
  return typedText(exampleOfField(model, field, "request"));
}

/** A value as a person would type it: a list of plain values with commas, and any other structure as JSON. */
export function typedText(value: Json): string {
  if (value === null) return "";
  if (typeof value !== "object") return String(value);
  const isPlainList = Array.isArray(value) && value.every((item) => typeof item !== "object" && !/,/.test(`${item}`));
  return isPlainList ? value.join(",") : JSON.stringify(value);
}

/** The items of a list that was typed with commas or as JSON. */
export function typedItems(text: string): readonly string[] {
  const value = parseJson(text);
  return Array.isArray(value) ? value.map(typedText) : text.split(",").map((item) => item.trim());
}

export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}
