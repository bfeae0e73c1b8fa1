import { fullPath, groupBy, type ApiModel, type HttpOperation, type Server, type Service } from "../../model";
import { baseUrls } from "../../requests/base-url";
import { omission } from "./omissions";

/** How a description of an API divides each address between its servers and its paths. */
export interface Addresses {
  readonly servers: readonly Server[];
  serversOf(operation: HttpOperation): readonly Server[];
  pathOf(operation: HttpOperation): string;
}

/**
 * Base paths stand in the servers. They move into the paths where they differ between services and either
 * the format has no servers per operation or two services would otherwise claim one route.
 */
export function addressesOf(model: ApiModel, operations: readonly HttpOperation[], hasOwnServers: boolean): Addresses {
  const serviceOf = (operation: HttpOperation): Service | undefined =>
    operation.isCalled ? undefined : model.services.find(({ id }) => id === operation.serviceId);
  const differInBase = (some: readonly HttpOperation[]): boolean =>
    new Set(some.map((operation) => serviceOf(operation)?.basePath ?? "")).size > 1;
  const routes = (): readonly (readonly HttpOperation[])[] => [
    ...groupBy(operations, ({ method, path }) => `${method} ${path.replace(/\{[^}]*\}/g, "{}")}`).values(),
  ];
  const isPrefixed = differInBase(operations) && (!hasOwnServers || routes().some(differInBase));
  const serversOf = (service: Service | undefined): readonly Server[] =>
    baseUrls(model, service && isPrefixed ? { ...service, basePath: "" } : service).map((url, index) => {
      const declared = model.info.servers[index];
      const isRelative = /^\/(?!\/)/.test(declared?.url ?? "");
      return { ...declared, url: isRelative ? splitUrl(url).path || "/" : url };
    });
  const [largest] = [...groupBy(operations, serviceOf)].sort(([, left], [, right]) => right.length - left.length);
  return {
    servers: serversOf(largest?.[0]),
    serversOf: (operation) => serversOf(serviceOf(operation)),
    pathOf: (operation) => (isPrefixed ? fullPath(model, operation) : operation.path),
  };
}

/** Unlike `URL`, this takes addresses with variables: `https://{region}.shop.test`. */
export function splitUrl(url: string): Readonly<Record<"scheme" | "host" | "port" | "path", string>> {
  const [, scheme = "", host = "", port = "", path = ""] =
    /^(?:([^:/]+):\/\/)?([^/]*?)(?::(\d+))?(\/.*)?$/s.exec(url) ?? [];
  return { scheme, host, port, path };
}

/** For formats that hold one server. */
export function serverOmissions(
  { servers, serversOf }: Addresses,
  operations: readonly HttpOperation[],
): readonly string[] {
  const others = operations.flatMap(serversOf).filter(({ url }) => url !== servers[0]?.url);
  return omission(
    "Only one base URL is written, so these are left out",
    others.map(({ url }) => url),
  );
}
