// The request file that IntelliJ, VS Code's REST Client and httpYac run.
import type { ApiModel } from "../../model";
import { encodePairs, type Part, type Payload } from "../../requests";
import type { Write } from "../exporter";
import { fileName } from "../shared/names";
import { omission, routeLabel, unservedOmissions } from "../shared/omissions";
import { BraceGuard, spaceBraces, type Escape } from "./braces";
import { authorized, callsOf, contentTypeOf, documentationOmissions, remarksOf, type Call } from "./calls";

const BOUNDARY = "RestdropBoundary";
/** A line that some client would take for a separator, comment, file, script, variable or request, even when indented. */
const SYNTAX_LINE =
  /^[ \t]*([#>@]|\/[/*]|<(>|@\S*)?[ \t]|\?\?|===|HTTP\/|(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|proto|gql)[ \t])/m;

export const write: Write = (model) => {
  const { all, bases, secrets } = callsOf(model);
  const guard = new BraceGuard();
  const head = [
    comment(model.info.title),
    ...bases.map(({ suffix, url }) => `@baseUrl${suffix} = ${spaceBraces(url).replace(/\s+/g, " ")}`),
    ...secrets.map((name) => `@${name} = CHANGE_ME`),
  ];
  const requests = all.map((call) => requestText(model, call, guard.of(call)));
  const unsafe = all
    .filter(({ request }) => textsOf(request.body).some(readsAsSyntax))
    .map(({ operation }) => routeLabel(operation));
  return {
    files: [{ path: fileName(model, "http"), content: `${[head.join("\n"), ...requests].join("\n\n")}\n` }],
    omissions: [
      ...unservedOmissions(model),
      ...documentationOmissions(model),
      ...guard.omissions(),
      ...omission("Example text that would be read as this file's own syntax is left out", unsafe),
    ],
  };
};

/** A comment that starts with `@` is a directive. */
function comment(text: string): string {
  return `# ${spaceBraces(text)
    .replace(/\s+/g, " ")
    .replace(/^ ?[@#]/, "· $&")}`;
}

function readsAsSyntax(text: string): boolean {
  return SYNTAX_LINE.test(text);
}

function textsOf(body: Payload | undefined): readonly string[] {
  const holders = body?.kind === "multipart" ? body.parts : body ? [body] : [];
  return holders.flatMap((holder) => (holder.kind === "text" ? [holder.text] : []));
}

function requestText(model: ApiModel, call: Call, escape: Escape): string {
  const { request, base, operation, title } = call;
  const { url, headers } = authorized(call, escape, (name) => `{{${name}}}`);
  const text: Escape = (source, mediaType) => (readsAsSyntax(source) ? "text" : escape(source, mediaType));
  return [
    `##${comment(title)}`,
    ...remarksOf(model, operation).map(comment),
    `${request.method} {{baseUrl${base.suffix}}}${url}`,
    ...headers.map(({ name, value }) => `${name.replace(/[^\w.-]/g, "-")}: ${value}`),
    ...(request.body ? bodyLines(request.body, contentTypeOf(request), text) : []),
  ].join("\n");
}

function bodyLines(body: Payload, mediaType: string, escape: Escape): readonly string[] {
  switch (body.kind) {
    case "text":
      return ["", escape(body.text, mediaType)];
    case "form":
      return ["", encodePairs(body.fields)];
    case "file":
      return ["", `< ./${body.fileName}`];
    case "multipart":
      return [
        `Content-Type: multipart/form-data; boundary=${BOUNDARY}`,
        "",
        ...body.parts.flatMap((part) => partLines(part, escape)),
        `--${BOUNDARY}--`,
      ];
  }
}

function partLines(part: Part, escape: Escape): readonly string[] {
  const name = escape(part.name.replace(/["\r\n]/g, (character) => encodeURIComponent(character)));
  return [
    `--${BOUNDARY}`,
    `Content-Disposition: form-data; name="${name}"${part.kind === "file" ? `; filename="${part.fileName}"` : ""}`,
    ...(part.mediaType ? [`Content-Type: ${escape(part.mediaType).replace(/\s+/g, " ")}`] : []),
    "",
    part.kind === "file" ? `< ./${part.fileName}` : escape(part.text, part.mediaType),
  ];
}
