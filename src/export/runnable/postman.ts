import type { ApiModel, Parameter, Response } from "../../model";
import { plainText } from "../../prose";
import {
  bodyText,
  encodePairs,
  exampleText,
  isFile,
  isJson,
  isXml,
  preferredMediaType,
  type Payload,
} from "../../requests";
import { statusText } from "../../wording";
import type { Write } from "../exporter";
import { unlessEmpty } from "../shared/collections";
import { asJson, type Data } from "../shared/data";
import { describe, describeApi, describeField, describeOperation } from "../shared/descriptions";
import { fileName } from "../shared/names";
import { omission, routeLabel, unservedOmissions } from "../shared/omissions";
import { BraceGuard, type Escape } from "./braces";
import { authorized, callsOf, contentTypeOf, type Call, type Credential } from "./calls";

const SCHEMA = "https://schema.getpostman.com/json/collection/v2.1.0/collection.json";

export const write: Write = (model) => {
  const { all, folders, bases, secrets } = callsOf(model);
  const guard = new BraceGuard();
  const variables = secrets.flatMap((name) => (name === "basicCredentials" ? ["username", "password"] : [name]));
  const collection = {
    info: { name: model.info.title, description: describeApi(model), schema: SCHEMA },
    variable: [
      ...bases.map(({ suffix, url }) => ({ key: `baseUrl${suffix}`, value: url })),
      ...variables.map((key) => ({ key, value: "" })),
    ],
    item: folders.map(({ name, description, calls }) => ({
      name,
      description: describe(description),
      item: calls.map((call) => itemOf(model, call, guard.of(call))),
    })),
  };
  const withRanges = all
    .filter(({ operation }) => !operation.responses.every(isExact))
    .map(({ operation }) => routeLabel(operation));
  return {
    files: [{ path: fileName(model, "postman_collection.json"), content: asJson(collection) }],
    omissions: [
      ...unservedOmissions(model),
      ...omission("Responses with no exact status are left out", withRanges),
      ...omission(
        "JSON and XML bodies are examples, without the descriptions of their fields",
        model.schemas.map(({ id }) => id),
      ),
      ...guard.omissions(),
    ],
  };
};

function isExact({ status }: Response): boolean {
  return /^\d{3}$/.test(status);
}

function itemOf(model: ApiModel, call: Call, escape: Escape): Data {
  const { operation, request, credential } = call;
  const auth = credential && authOf(credential, escape);
  const sent = authorized(auth ? { request } : call, escape, (name) => `{{${name}}}`);
  const original = {
    method: request.method,
    header: [
      ...sent.headers.map(({ name, value }) => ({
        key: name,
        value,
        description: describeParameter(model, call, "header", name),
      })),
      ...unsent(
        call,
        "header",
        sent.headers.map(({ name }) => name),
      ).map((one) => disabled(model, one, escape(one.name), escape(exampleText(model, one)))),
    ],
    url: urlOf(model, call, sent.url),
    body: request.body && bodyOf(request.body, contentTypeOf(request), escape),
  };
  return {
    name: operation.summary ?? routeLabel(operation),
    // Postman otherwise drops the body of a GET.
    protocolProfileBehavior: request.body && request.method === "GET" ? { disableBodyPruning: true } : undefined,
    request: { ...original, auth, description: describeOperation(model, operation) },
    response: operation.responses.filter(isExact).map((response) => responseOf(model, response, original)),
  };
}

/** Postman has no authorization type for a key in a cookie. */
function authOf({ kind, name, in: place, variable }: Credential, escape: Escape): Data | undefined {
  const auth = (type: string, values: Readonly<Record<string, string>>): Data => ({
    type,
    [type]: Object.entries(values).map(([key, value]) => ({ key, value, type: "string" })),
  });
  if (kind === "bearer") return auth("bearer", { token: `{{${variable}}}` });
  if (kind === "basic") return auth("basic", { username: "{{username}}", password: "{{password}}" });
  return place === "cookie" ? undefined : auth("apikey", { key: escape(name), value: `{{${variable}}}`, in: place });
}

function describeParameter(model: ApiModel, { operation }: Call, place: string, name: string): string | undefined {
  const parameter = operation.parameters.find((one) => one.in === place && one.name === name);
  return parameter && describeField(model, parameter);
}

function unsent({ operation, credential }: Call, place: string, sentNames: readonly string[]): readonly Parameter[] {
  return operation.parameters.filter(
    ({ in: at, name }) => at === place && !sentNames.includes(name) && name !== credential?.name,
  );
}

function disabled(model: ApiModel, parameter: Parameter, key: string, value: string): Data {
  return { key, value, disabled: true, description: describeField(model, parameter) };
}

function urlOf(model: ApiModel, call: Call, url: string): Data {
  const [filledPath = "", queryText] = url.split("?");
  const template = call.operation.path.split("/");
  const filled = filledPath.split("/");
  // Postman knows only variables that are a whole segment.
  const segments = filled.slice(1).map((value, index) => {
    const key = filled.length === template.length ? /^\{([\w-]+)\}$/.exec(template[index + 1] ?? "")?.[1] : undefined;
    return { key, value };
  });
  const path = segments.map(({ key, value }) => (key ? `:${key}` : value));
  const sent = (queryText?.split("&") ?? []).map((pair) => {
    const [key = "", value] = pair.split("=");
    return { key, value, description: describeParameter(model, call, "query", decodeURIComponent(key)) };
  });
  const optional = unsent(
    call,
    "query",
    sent.map(({ key }) => decodeURIComponent(key)),
  ).map((one) => {
    const [key = "", value = ""] = encodePairs([{ name: one.name, value: exampleText(model, one) }]).split("=");
    return disabled(model, one, key, value);
  });
  const host = `{{baseUrl${call.base.suffix}}}`;
  const variables = segments.flatMap(({ key, value }) =>
    key ? [{ key, value, description: describeParameter(model, call, "path", key) }] : [],
  );
  return {
    raw: [host, ...path].join("/") + (queryText ? `?${queryText}` : ""),
    host: [host],
    path,
    query: unlessEmpty([...sent, ...optional]),
    variable: unlessEmpty(variables),
  };
}

function bodyOf(body: Payload, mediaType: string, escape: Escape): Data {
  switch (body.kind) {
    case "text":
      return { mode: "raw", raw: escape(body.text, mediaType), options: { raw: { language: languageOf(mediaType) } } };
    case "form":
      return {
        mode: "urlencoded",
        urlencoded: body.fields.map(({ name, value }) => ({ key: escape(name), value: escape(value) })),
      };
    case "file":
      return { mode: "file", file: { src: body.fileName } };
    case "multipart":
      return {
        mode: "formdata",
        formdata: body.parts.map((part) => ({
          key: escape(part.name),
          type: part.kind,
          ...(part.kind === "file" ? { src: part.fileName } : { value: escape(part.text, part.mediaType) }),
          contentType: part.mediaType,
        })),
      };
  }
}

function languageOf(mediaType: string): string {
  return isJson(mediaType) ? "json" : isXml(mediaType) ? "xml" : "text";
}

function responseOf(
  model: ApiModel,
  { status, contents: [content], description, causes, headers = [] }: Response,
  originalRequest: Data,
): Data {
  const mediaType = content && preferredMediaType(content);
  const reason = plainText(description ?? "") || causes?.[0]?.message || statusText(status);
  return {
    name: `${status} ${reason}`.trim(),
    originalRequest,
    code: Number(status),
    status: statusText(status),
    _postman_previewlanguage: mediaType && languageOf(mediaType),
    header: [
      ...(mediaType ? [{ key: "Content-Type", value: mediaType }] : []),
      ...headers.map((header) => ({ key: header.name, value: exampleText(model, header) })),
    ],
    body: content && mediaType && !isFile(content.type) ? bodyText(model, content, mediaType, "response") : "",
  };
}
