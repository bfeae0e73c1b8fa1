import type { AnnotationView } from "../../../java";
import { proseIn } from "../../annotation-text";
import type { DialectContext, ResponseFacts, ValueFacts } from "../../facts";
import { mergeValues, overlay } from "../../merge";
import { listed } from "./annotations";
import { dereferenced } from "./components";
import { containedType, contentsIn, schemaIn } from "./contents";

export function openApiResponse(written: AnnotationView, context: DialectContext): ResponseFacts {
  const view = dereferenced(written, "responses", context);
  const javaType = view.class("value");
  const contents = javaType ? [{ javaType }] : contentsIn(view, context);
  return overlay<ResponseFacts>([
    {
      status: statusOf(written.string("responseCode") ?? view.string("responseCode")),
      description: proseIn(written, "description", "responseDescription") ?? proseIn(view, "description"),
      contents: view.boolean("useReturnTypeSchema") ? undefined : contents,
      headers: listed(view.children("headers").map((header) => openApiHeader(header, context))),
      origin: context.java.origin(written.annotation),
    },
  ]);
}

/** With no code, a response is about whatever the method returns. */
function statusOf(code: string | undefined): string | undefined {
  if (code === undefined) return undefined;
  return /^[1-5](\d\d|XX)\b/i.exec(code.trim())?.[0].toUpperCase() ?? "default";
}

function openApiHeader(written: AnnotationView, context: DialectContext): ValueFacts {
  const view = dereferenced(written, "headers", context);
  return mergeValues<ValueFacts>([
    schemaIn(view, context),
    { name: written.string("name"), description: proseIn(view, "description"), required: view.boolean("required") },
  ]);
}

/** `@ApiResponse` of Swagger 1.5, or the success response that its `@ApiOperation` describes. */
export function swaggerResponse(view: AnnotationView, { java }: DialectContext): ResponseFacts {
  const javaType = containedType(view);
  const headers = view.children("responseHeaders").map((header) => ({
    name: header.string("name"),
    description: proseIn(header, "description"),
    javaType: containedType(header),
  }));
  const code = view.number("code");
  return overlay<ResponseFacts>([
    {
      status: code === undefined ? undefined : statusOf(String(code)),
      description: proseIn(view, "message"),
      contents: javaType && [{ javaType }],
      headers: listed(headers),
      origin: java.origin(view.annotation),
    },
  ]);
}
