// The shapes of src/model/operation.ts.
import * as z from "zod/mini";
import type { Operation } from "../../model";
import { code, documented, evidence, field, json, namedText, origin, text, type } from "./value-shapes";
import { maybeFlag, maybeList, maybeText, maybeTexts } from "./value-shapes";

const basis = z.enum(["declared", "inferred", "default", "setting"]);

const contents = z.array(
  z.object({
    mediaTypes: z.array(text),
    type,
    examples: maybeList(z.object({ name: maybeText, summary: maybeText, value: json })),
    evidence,
  }),
);

const cause = z.object({
  basis,
  message: maybeText,
  exception: maybeText,
  errorCode: z.optional(z.object({ code, constant: text })),
  evidence,
});

const response = z.object({
  status: text,
  basis,
  description: maybeText,
  contents,
  headers: maybeList(z.object(field)),
  causes: maybeList(cause),
  evidence,
  origin: z.optional(origin),
});

const access = z.object({
  level: z.optional(z.enum(["public", "authenticated", "denied"])),
  roles: maybeTexts,
  needsAllRoles: maybeFlag,
  expression: maybeText,
  scopes: maybeTexts,
  requirements: maybeList(z.array(z.object({ scheme: text, scopes: z.array(text) }))),
});

const handler = z.object({
  framework: text,
  className: text,
  methodName: text,
  returnType: text,
  exceptions: maybeList(z.object({ name: text, ancestors: z.array(text), description: maybeText, status: maybeText })),
  strayParamTags: maybeTexts,
  strayPathVariables: maybeTexts,
  extraBodies: maybeTexts,
  contradictions: maybeTexts,
  mappedTo: maybeTexts,
});

const place = z.enum(["path", "query", "header", "cookie", "matrix", "argument"]);

const base = {
  ...documented,
  id: text,
  name: text,
  method: text,
  path: text,
  serviceId: text,
  apiId: maybeText,
  groupId: text,
  summary: maybeText,
  labels: maybeTexts,
  audiences: maybeTexts,
  traits: maybeTexts,
  authors: maybeTexts,
  access: z.optional(access),
  parameters: z.array(z.object({ ...field, in: place, explode: maybeFlag })),
  body: z.optional(z.object({ description: maybeText, required: z.boolean(), contents, origin: z.optional(origin) })),
  responses: z.array(response),
  handler,
  origin,
};

export const operation: z.ZodMiniType<Operation> = z.discriminatedUnion("kind", [
  z.object({
    ...base,
    kind: z.literal("http"),
    // It goes into commands that readers copy.
    method: text.check(z.regex(/^[A-Z][A-Z_-]*$/)),
    isCalled: maybeFlag,
    template: maybeText,
    isAnyMethod: maybeFlag,
    conditions: maybeList(z.object({ in: z.enum(["query", "header", "version"]), text })),
  }),
  z.object({ ...base, kind: z.literal("rpc"), signature: text, details: maybeList(namedText) }),
  z.object({ ...base, kind: z.literal("message"), destinations: maybeTexts, details: maybeList(namedText) }),
  z.object({
    ...base,
    kind: z.literal("management"),
    member: z.enum(["attribute", "operation"]),
    topic: text,
    isWritable: maybeFlag,
    proxy: maybeText,
    valueType: text,
    argumentTypes: z.array(text),
  }),
]);
