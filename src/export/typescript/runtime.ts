export interface ClientOptions {
  baseUrl?: string;
  /** Sent with every request, such as `Authorization`. */
  headers?: { [name: string]: string };
  fetch?: typeof fetch;
}

/** Thrown for every status outside 200 to 299. */
export class ApiError extends Error {
  readonly status: number;
  readonly body: unknown;

  constructor(status: number, body: unknown) {
    super(`HTTP ${status}`);
    this.status = status;
    this.body = body;
  }
}

interface ApiRoute {
  method: string;
  path: string;
  /** The media types of the request's body and of the response's. */
  sends?: string;
  accepts?: string;
  /** How the response is read, when it is not JSON. */
  reads?: "text" | "blob";
  /** A string body goes as it is, even as JSON. */
  isVerbatim?: boolean;
  /** Query parameters whose lists are joined by commas, and those whose entries are parameters themselves. */
  joined?: string[];
  spread?: string[];
  /** Path variables that may hold slashes. */
  tails?: string[];
  /** Values without which the handler is not reached. */
  fixed?: { query?: object; header?: object };
}

type ApiInput = { [place in "path" | "query" | "header" | "cookie" | "matrix"]?: object } & { body?: unknown };

function textOf(value: unknown): string {
  return typeof value === "object" && !Array.isArray(value) ? JSON.stringify(value) : String(value);
}

function entriesOf(values: unknown): [string, unknown][] {
  return Object.entries(values ?? {}).filter(([, value]) => value !== undefined && value !== null);
}

/** A list gives its name once for each item. */
function pairsOf(values: unknown, { joined = [], spread = [] }: ApiRoute): [string, unknown][] {
  return entriesOf(values).flatMap(([name, value]): [string, unknown][] => {
    if (spread.includes(name)) return entriesOf(value);
    return Array.isArray(value) && !joined.includes(name) ? value.map((item) => [name, item]) : [[name, value]];
  });
}

function encodedPairs(values: unknown, route: ApiRoute): string[] {
  return pairsOf(values, route).map(
    ([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(textOf(value))}`,
  );
}

function targetOf(route: ApiRoute, input: ApiInput): string {
  const variables = new Map(entriesOf(input.path));
  const path = route.path.replace(/\{([^{}]+)\}/g, (_, name: string) => {
    const value = encodeURIComponent(textOf(variables.get(name) ?? ""));
    return route.tails?.includes(name) ? value.replace(/%2F/g, "/") : value;
  });
  const query = encodedPairs({ ...route.fixed?.query, ...input.query }, route).join("&");
  return [path, ...encodedPairs(input.matrix, route)].join(";") + (query && `?${query}`);
}

function bodyOf(route: ApiRoute, body: unknown): globalThis.BodyInit | null {
  const { sends = "" } = route;
  if (body === undefined) return null;
  if (body instanceof Blob) return body;
  if (sends.includes("urlencoded") && typeof body === "object") return encodedPairs(body, route).join("&");
  if (!sends.startsWith("multipart/"))
    return sends.includes("json") && !route.isVerbatim ? JSON.stringify(body) : textOf(body);
  const form = new FormData();
  for (const [name, value] of pairsOf(body, route)) {
    if (value instanceof Blob) form.append(name, value);
    else if (typeof value === "object") form.append(name, new Blob([textOf(value)], { type: "application/json" }));
    else form.append(name, String(value));
  }
  return form;
}

function headersOf(options: ClientOptions, route: ApiRoute, input: ApiInput): globalThis.Headers {
  const headers = new Headers(options.headers);
  if (route.accepts) headers.set("Accept", route.accepts);
  if (route.sends && input.body !== undefined && !route.sends.startsWith("multipart/"))
    headers.set("Content-Type", route.sends);
  if (input.cookie) headers.set("Cookie", encodedPairs(input.cookie, route).join("; "));
  for (const [name, value] of entriesOf({ ...route.fixed?.header, ...input.header })) headers.set(name, textOf(value));
  return headers;
}

export async function send<Result>(
  options: ClientOptions,
  route: ApiRoute,
  input: ApiInput = {},
): globalThis.Promise<Result> {
  const request = { method: route.method, headers: headersOf(options, route, input), body: bodyOf(route, input.body) };
  const response = await (options.fetch ?? fetch)((options.baseUrl ?? "") + targetOf(route, input), request);
  if (response.ok && route.reads === "blob") return (await response.blob()) as Result;
  const text = await response.text();
  if (response.ok && route.reads === "text") return text as Result;
  const isJson = text !== "" && response.headers.get("Content-Type")?.includes("json");
  const body: unknown = isJson ? JSON.parse(text) : text || undefined;
  if (!response.ok) throw new ApiError(response.status, body);
  return body as Result;
}
