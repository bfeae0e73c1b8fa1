import { isBytes } from "../../frameworks";
import type { Content, Property, RequestBody } from "../../model";
import { BINARY, contentOf, givesShape, isBinary } from "./contents";
import { fieldOf, type DocumentedInput } from "./inputs";
import { given, type Subject } from "./subject";
import { inputUse } from "./uses";

const MULTIPART = "multipart/form-data";
const JSON_TYPE = "application/json";
const FORM = "application/x-www-form-urlencoded";

export function requestBodyOf(inputs: readonly DocumentedInput[], subject: Subject): RequestBody | undefined {
  const declared = subject.facts.body;
  const body = inputs.find((input) => input.in === "body");
  const fields = inputs.filter((input) => input.in === "form" || input.in === "part");
  const isForm = fields.length > 0 && !declared?.contents?.some(givesShape);
  const form = isForm ? formOf(body && fields.some(isPart) ? [...fields, body] : fields, subject) : undefined;
  const contents = form && (!body || fields.some(isPart)) ? [form.content] : wholeBody(body, subject);
  if (contents.length === 0) return undefined;
  return {
    ...given({ description: declared?.description ?? body?.facts.description }),
    required: declared?.required === true || (body ? body.required || body.facts.required === true : !!form?.required),
    contents,
    origin: (body ?? fields[0] ?? subject).origin,
  };
}

function isPart(input: DocumentedInput): boolean {
  return input.in === "part";
}

function wholeBody(body: DocumentedInput | undefined, subject: Subject): readonly Content[] {
  const { handler, facts, origin } = subject;
  const use = body ? inputUse(body, subject) : { origin };
  const payload = { type: body?.type, mediaTypes: handler.consumes, use, direction: "request" as const };
  const declared = facts.body?.contents ?? [];
  if (!body && declared.length === 0) return [];
  const { javaType, wireType, format, item, constraints, example } = body?.facts ?? {};
  const own = given({ javaType, wireType, format, item, constraints });
  const examples = given({ examples: example === undefined ? undefined : [{ value: example }] });
  return (declared.length > 0 ? declared : [{}])
    .flatMap((content) => contentOf(payload, { ...(!givesShape(content) && own), ...examples, ...content }, subject))
    .map((content) => ({ ...content, ...given({ evidence: body?.evidence }) }));
}

function formOf(
  fields: readonly DocumentedInput[],
  subject: Subject,
): { readonly content: Content; readonly required: boolean } {
  const properties = fields.map((field) => propertyOf(field, subject));
  const { consumes, defaultsToJson } = subject.handler;
  const hasFile = fields.some(isPart) || properties.some((property) => isBinary(property.type));
  const listed = consumes.filter((one) => (defaultsToJson && !hasFile) || /^multipart\/|urlencoded/.test(one));
  const mediaTypes = listed.length > 0 ? listed : [hasFile ? MULTIPART : defaultsToJson ? JSON_TYPE : FORM];
  return {
    content: { mediaTypes, type: { kind: "object", properties } },
    required: properties.some((property) => property.required),
  };
}

function propertyOf(input: DocumentedInput, subject: Subject): Property {
  const { schemas } = subject.context;
  const element = schemas.classify(input.type) === "list" ? schemas.elementOf(input.type) : undefined;
  const isDocument = ["bean", "map"].includes(schemas.classify(element ?? input.type));
  const field = fieldOf(input, subject, isDocument ? "json" : "text");
  const mediaType = input.mediaType ?? (isDocument && input.in !== "form" ? JSON_TYPE : undefined);
  const files = element && isBytes(element) ? { kind: "list" as const, item: BINARY } : undefined;
  return { ...field, type: isBytes(input.type) ? BINARY : (files ?? field.type), ...given({ mediaType }) };
}
