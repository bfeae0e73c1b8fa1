// The shapes of src/model/api.ts.
import * as z from "zod/mini";
import { MODEL_FORMAT, MODEL_VERSION, type ApiModel } from "../../model";
import { operation } from "./operation-shape";
import { code, maybeList, maybeNumber, maybeText, namedText, origin, schema, text } from "./value-shapes";

const info = z.object({
  title: text,
  version: maybeText,
  description: maybeText,
  language: z.enum(["en", "zh"]),
  servers: z.array(z.object({ url: text, description: maybeText })),
  pages: maybeList(z.object({ title: text, text })),
  revisions: maybeList(
    z.object({ version: text, date: maybeText, status: maybeText, author: maybeText, remarks: maybeText }),
  ),
  contact: z.optional(z.object({ name: maybeText, email: maybeText, url: maybeText })),
  license: z.optional(z.object({ name: text, url: maybeText })),
  terms: maybeText,
  // The page puts these two into an image and a style, where any other value could load something.
  logo: z.optional(text.check(z.regex(/^data:image\//))),
  accent: z.optional(text.check(z.regex(/^(#?\w+|(rgb|hsl|oklch)a?\([\d\s.,%/]+\))$/))),
});

const flow = z.object({
  kind: z.enum(["implicit", "password", "clientCredentials", "authorizationCode"]),
  authorizationUrl: maybeText,
  tokenUrl: maybeText,
  refreshUrl: maybeText,
  scopes: z.array(namedText),
});

const described = { id: text, description: maybeText };

const securityScheme = z.discriminatedUnion("kind", [
  z.object({ ...described, kind: z.literal("http"), scheme: text, bearerFormat: maybeText }),
  z.object({ ...described, kind: z.literal("apiKey"), in: z.enum(["header", "query", "cookie"]), name: text }),
  z.object({ ...described, kind: z.literal("oauth2"), flows: z.array(flow) }),
  z.object({ ...described, kind: z.literal("openIdConnect"), url: text }),
  z.object({ ...described, kind: z.literal("mutualTLS") }),
]);

const dictionary = z.object({
  ...described,
  kind: z.enum(["data", "errors"]),
  title: text,
  javaName: maybeText,
  entries: z.array(z.object({ code, text, constant: maybeText })),
  origin: z.optional(origin),
});

const diagnostic = z.object({
  code: text,
  level: z.enum(["error", "warning", "info"]),
  message: text,
  subject: maybeText,
  origin: z.optional(origin),
});

export const modelShape: z.ZodMiniType<ApiModel> = z.object({
  format: z.literal(MODEL_FORMAT),
  version: z.literal(MODEL_VERSION),
  info,
  services: z.array(z.object({ id: text, name: text, basePath: text, port: maybeNumber })),
  apis: z.array(z.object({ ...described, title: maybeText, version: maybeText })),
  groups: z.array(z.object({ ...described, name: text, section: maybeText, origin: z.optional(origin) })),
  operations: z.array(operation),
  schemas: z.array(schema),
  securitySchemes: z.array(securityScheme),
  dictionaries: z.array(dictionary),
  diagnostics: z.array(diagnostic),
  checkLevels: z.array(z.object({ name: text, value: z.enum(["off", "advice", "warning", "error"]) })),
  javaFileCount: z.number(),
});
