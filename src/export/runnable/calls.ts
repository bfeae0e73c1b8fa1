// What Postman, `.http` files and JMeter share: one example request per handler, with variables for what varies.
import { groupBy, servedOperations, type ApiModel, type HttpOperation, type Prose } from "../../model";
import { inlineText, plainText } from "../../prose";
import { buildRequest, defaultConnection, exampleDraft, NO_CREDENTIALS } from "../../requests";
import type { Credentials, HttpRequest } from "../../requests";
import { distinct, present } from "../shared/collections";
import { inlines } from "../shared/inlines";
import { uniqueNames } from "../shared/names";
import { operationNotes } from "../shared/notes";
import { omission, routeLabel } from "../shared/omissions";

export interface Base {
  /** Ends the names of this address's variables. Empty when there is only one address. */
  readonly suffix: string;
  readonly url: string;
}

export interface Credential extends Pick<Credentials, "kind" | "in" | "name"> {
  /** Stands before the variable in the value: `Bearer `. */
  readonly prefix: string;
  readonly variable: string;
}

export interface Call {
  readonly operation: HttpOperation;
  readonly title: string;
  readonly base: Base;
  /** Its URL follows the base's, and it holds no credential. */
  readonly request: HttpRequest;
  readonly credential?: Credential;
}

export interface Calls {
  readonly all: readonly Call[];
  readonly folders: readonly { readonly name: string; readonly description?: Prose; readonly calls: readonly Call[] }[];
  readonly bases: readonly Base[];
  /** The variables that hold credentials. */
  readonly secrets: readonly string[];
}

export function callsOf(model: ApiModel): Calls {
  const connected = servedOperations(model).map((operation) => ({ operation, ...defaultConnection(model, operation) }));
  const byUrl = groupBy(connected, ({ baseUrl }) => baseUrl);
  const unique = uniqueNames();
  const bases = new Map(
    [...byUrl].map(([url, [{ operation }]]) => [
      url,
      { url, suffix: byUrl.size > 1 ? unique(`_${operation.serviceId.replace(/\W+/g, "_")}`) : "" },
    ]),
  );
  const all = connected.map(({ operation, baseUrl, credentials }): Call => {
    const credential = credentialOf(credentials);
    const draft = exampleDraft(model, operation);
    const parameters = operation.parameters.map((one, index) =>
      one.in === credential?.in && one.name.toLowerCase() === credential.name.toLowerCase()
        ? ""
        : (draft.parameters[index] ?? ""),
    );
    return {
      operation,
      title: present([routeLabel(operation), operation.summary])
        .join(" · ")
        .replace(/\s+/g, " "),
      base: bases.get(baseUrl) ?? { url: baseUrl, suffix: "" },
      request: buildRequest(operation, { ...draft, parameters }, { baseUrl: "", credentials: NO_CREDENTIALS }),
      credential,
    };
  });
  const groups = new Map(model.groups.map((group) => [group.id, group]));
  const folders = [...groupBy(all, ({ operation }) => operation.groupId)].map(([id, calls]) => ({
    name: id,
    ...groups.get(id),
    calls,
  }));
  return {
    all,
    folders,
    bases: [...bases.values()],
    secrets: distinct(present(all.map(({ credential }) => credential?.variable))),
  };
}

function credentialOf({ kind, name, in: place }: Credentials): Credential | undefined {
  switch (kind) {
    case "none":
      return undefined;
    case "bearer":
      return { kind, in: "header", name: "Authorization", prefix: "Bearer ", variable: "token" };
    case "basic":
      return { kind, in: "header", name: "Authorization", prefix: "Basic ", variable: "basicCredentials" };
    case "apiKey":
      return { kind, in: place, name, prefix: "", variable: "apiKey" };
  }
}

/** The URL and headers in a format's own words: `escape` for text, and `reference` for the credential's variable. */
export function authorized(
  { request, credential }: Pick<Call, "request" | "credential">,
  escape: (text: string) => string,
  reference: (variable: string) => string,
): Pick<HttpRequest, "url" | "headers"> {
  const url = escape(request.url);
  const headers = request.headers.map(({ name, value }) => ({ name: escape(name), value: escape(value) }));
  if (!credential) return { url, headers };
  const value = credential.prefix + reference(credential.variable);
  if (credential.in === "query")
    return { url: `${url}${url.includes("?") ? "&" : "?"}${encodeURIComponent(credential.name)}=${value}`, headers };
  if (credential.in === "header") return { url, headers: [{ name: escape(credential.name), value }, ...headers] };
  const cookies = [
    `${escape(credential.name)}=${value}`,
    ...headers.filter(({ name }) => name === "Cookie").map((one) => one.value),
  ];
  return {
    url,
    headers: [...headers.filter(({ name }) => name !== "Cookie"), { name: "Cookie", value: cookies.join("; ") }],
  };
}

export function contentTypeOf({ headers }: HttpRequest): string {
  return headers.find(({ name }) => name.toLowerCase() === "content-type")?.value ?? "";
}

/** For formats that hold requests and little else. */
export function documentationOmissions({ dictionaries }: ApiModel): readonly string[] {
  return [
    "Only requests are written: responses, field descriptions and optional parameters with no example are left out.",
    ...omission(
      "Dictionaries and error codes are left out",
      dictionaries.map(({ title }) => title),
    ),
  ];
}

/** The operation's description and notes, a line of plain text each. */
export function remarksOf(model: ApiModel, operation: HttpOperation): readonly string[] {
  const notes = operationNotes(model, operation).map((one) => inlineText(inlines(one)).replace(/\s+/g, " "));
  return present([plainText(operation.description ?? ""), ...notes]);
}
